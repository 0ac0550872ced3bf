"""The columns are those of the real downloads; the figures are invented."""

import gzip

import pytest
from support.builds import write_study

from worklife.inputs.study import read_study
from worklife.inputs.study_folder import find_studies
from worklife.messages import InputError

WPP = "LocID,ISO3_code,Location,Variant,Time,AgeGrp,AgeGrpStart,AgeGrpSpan,"
POPULATION = f"""\ufeff{WPP}PopMale,PopFemale,PopTotal
901,,"Here, there",Medium,2020,0+,0,-1,9,9,18
902,UTO,Utopia,Medium,2020,0-4,0,5,1.234,2.5,3.734
902,UTO,Utopia,Medium,2020,5+,5,-1,10.001,20,30.001
902,UTO,Utopia,High,2020,0+,0,-1,7,7,14
"""
HMD = """Utopia, Life tables (period 5x1), {}\tLast modified: 01 Jan 2020

  Year   Age     mx      qx    ax      lx     dx      Lx      Tx    ex
  2020    0    0.10    0.10  0.50  100000  10000   95000  275005  2.75
  2020   1-4   0.50    0.99  2.00   90000  89998  180000  180005  2.00
  2020   5-9   0.40    0.50  2.00       2      1       4       5  2.50
  2020  10-14  0.90    0.90  0.40       1      1       0       0  0.40
  2020   15+   0.90    1.00  1.00       0      0       0       0  1.00
"""


def rows(study, name, *columns):
    return study.tables[name].rows[list(columns)].fillna(-1).to_numpy().tolist()


@pytest.mark.parametrize(
    ("file", "location", "delimiter"),
    [
        ("WPP2024_PopulationByAge5GroupSex_Medium.csv.gz", "utopia", ","),
        ("population.csv", "UTO", ","),
        ("population.csv", "902", ";"),
    ],
)
def test_wpp_population_is_one_location_in_persons(tmp_path, file, location, delimiter):
    data = POPULATION.replace(",", delimiter).encode()
    (tmp_path / file).write_bytes(gzip.compress(data) if file.endswith("gz") else data)
    assert find_studies(tmp_path) == [tmp_path]
    study = read_study(write_study(tmp_path, f"wpp_location: {location}"))
    assert rows(study, "population", "sex", "age_start", "age_end", "population") == [
        *(["male", 0, 4, 1234], ["male", 5, -1, 10001]),
        *(["female", 0, 4, 2500], ["female", 5, -1, 20000]),
    ]
    assert [file.rows_left_out for file in study.files if file.kind == "population"] == [2]


@pytest.mark.parametrize(
    ("text", "settings", "message"),
    [
        (POPULATION, None, "several locations.*wpp_location"),
        (POPULATION, "wpp_location: Utopya", "Did you mean 'Utopia'"),
        (POPULATION.replace("2.5", "x"), "wpp_location: UTO", "row 3.*'x' is not a number"),
        (POPULATION[:-9], "wpp_location: UTO", "damaged"),
        (f"{WPP}PopMale,PopFemale\n1,A,A,Medium,2020,0+,0,-1,100,100\n", None, "percentages"),
    ],
)
def test_a_doubtful_wpp_file_is_refused(tmp_path, text, settings, message):
    with pytest.raises(InputError, match=message):
        read_study(write_study(tmp_path, settings, population=text))


def test_wpp_life_tables_are_joined_and_fertility_is_per_woman(tmp_path):
    files = {"WPP2024_Fertility_by_Age5": f"{WPP}ASFR\n1,A,A,Medium,2020,15-19,15,5,61.5\n"}
    for year in (2023, 2024):
        files[f"WPP2024_Life_Table_Abridged_Medium_{year}"] = f"{WPP}Sex,mx,lx,Lx\n" + "".join(
            f"1,A,A,Medium,{year},0+,0,-1,{sex},0.02,100000,5000000\n" for sex in ("Male", "Total")
        )
    study = read_study(write_study(tmp_path, **files))
    assert rows(study, "fertility", "age_start", "age_end", "rate") == [[15, 19, 0.0615]]
    expected = [[2023, "male", 5e6], [2024, "male", 5e6]]
    assert rows(study, "life_table", "year", "sex", "person_years") == expected


def test_hmd_life_tables_take_their_sex_from_the_title_or_name(tmp_path):
    (tmp_path / "UTO.fltper_5x1.txt").write_text(HMD.format("Females"))
    (tmp_path / "mltper_5x1.txt").write_text(HMD.partition("\n")[2])
    ages = [[0, 0, 100000, 95000], [1, 4, 90000, 180000], [5, -1, 2, 5]]
    columns = ("sex", "age_start", "age_end", "lx", "person_years")
    expected = [[sex, *age] for sex in ("female", "male") for age in ages]
    assert rows(read_study(tmp_path), "life_table", *columns) == expected
    (tmp_path / "other.mltper_5x1.txt").write_text(HMD.format("Males"))
    with pytest.raises(InputError, match=r"other\.mltper_5x1\.txt, row 4: another file has"):
        read_study(tmp_path)


def test_conapo_population(tmp_path):
    text = (
        "RENGLON,AÑO,ENTIDAD,CVE_GEO,EDAD,SEXO,POBLACION\n"
        "1,2020,República Mexicana,0,0,Hombres,900\n2,2020,México,15,0,Mujeres,70\n"
    )
    (tmp_path / "00_Pob_Mitad_1950_2070.csv").write_bytes(text.encode("cp1252"))
    found = rows(read_study(tmp_path), "population", "region", "year", "sex", "population")
    assert found == [["national", 2020, "male", 900], ["15", 2020, "female", 70]]
    assert read_study(tmp_path).regions.by_code["15"].name == "México"


@pytest.mark.parametrize(
    ("file", "text"),
    [
        (
            "pobproy_quinq1.csv",
            "CLAVE,CLAVE_ENT,NOM_ENT,NOM_MUN,SEXO,ANO,POB_TOTAL,POB_00_09,POB_010_014,POB_15_mm,"
            "fecha,etiqueta_estado\n6002,6,Colima,Comala,MUJERES,2030,60,10,20,30,2030-01-01,COL\n",
        ),
        (
            "base_municipios_final_datos_01.csv",
            "RENGLON,CLAVE,CLAVE_ENT,NOM_ENT,MUN,SEXO,AÑO,EDAD_QUIN,POB\n"
            + "".join(
                f"1,6002,6,Colima,Comala,Mujeres,2030,pobm_{ages},{count}\n"
                for ages, count in (("00_09", 10), ("10_14", 20), ("15_mm", 30))
            ),
        ),
    ],
)
def test_conapo_municipalities_lie_in_their_states(tmp_path, file, text):
    (tmp_path / file).write_bytes(text.encode("cp1252"))
    study = read_study(tmp_path)
    assert rows(study, "population", "region", "year", "sex", "age_start", "population") == [
        ["6002", 2030, "female", age, count] for age, count in ((0, 10), (10, 20), (15, 30))
    ]
    places = study.regions.frame()[["region", "name", "parent"]][1:].to_numpy().tolist()
    assert places == [["6", "Colima", "national"], ["6002", "Comala", "6"]]
    write_study(tmp_path, regions="region,name\n06002,Mine\n")
    assert read_study(tmp_path).regions.by_code["06002"].name == "Mine"
