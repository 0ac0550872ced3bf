import gzip

import pandas as pd
import pytest
from support import eph
from support.person_files import csv, keys, read, xlsx, zipped

from worklife.inputs.microdata import fixed_width
from worklife.inputs.settings import BUILT_IN_LAYOUTS, built_in_layout
from worklife.messages import InputError

BRAZIL = pd.DataFrame(
    {
        "Ano": "2024",
        "Trimestre": "1",
        "UF": "35",
        "UPA": "350000016",
        "Estrato": "3510011",
        "V1008": "01",
        "V1014": "11",
        "V1028": "000123.45600000",
        "V2003": ["01", "02", "03", "04", "05", "06"],
        "V2007": list("121212"),
        "V2009": ["040", "038", "019", "070", "005", "025"],
        "V4019": list(" 2   1"),
        "VD3004": list("7531 6"),
        "VD4001": list("1112 1"),
        "VD4002": list("112  1"),
        "VD4009": ["01", "09", "  ", "  ", "  ", "08"],
    }
)
AMERICA = pd.DataFrame(
    [
        (2024, 2, "", 20240100000101, 1500.25, 40, 1, 10, 111),
        (2024, 2, "", 20240100000102, 1400.5, 85, 2, 36, 73),
        (2024, 2, "", 20240100000103, 1300, 22, 1, 1, 73),
        (2024, 3, 2, 20240100000101, 1510, 40, 1, 21, 111),
        (2024, 3, 2, 0, 900, 9, 2, 0, 1),
        (2024, 3, 1, 20240100000101, "", 40, 1, 21, 111),
        (2024, 3, 1, 0, "", 30, 2, 12, 81),
    ],
    columns=["YEAR", "MONTH", "ASECFLAG", "CPSIDP", "WTFINL", "AGE", "SEX", "EMPSTAT", "EDUC"],
).assign(STATEFIP=6)
DICTIONARY = "input_PNADC_trimestral.txt"


def text(frame):
    return "".join("".join(row) + "\r\n" for row in frame.to_numpy()).encode()


def dictionary(frame):
    lines, start = ["/* Posições */", "input"], 1
    for name, cell in frame.iloc[0].items():
        lines.append(f"@{start:04} {name}   ${len(cell)}.   /* Descrição */")
        start += len(cell)
    return "\r\n".join([*lines, ";", "run;"]).encode("latin-1")


@pytest.mark.parametrize(
    "files",
    [
        {"export.csv": csv(BRAZIL)},
        {"PNADC_012024.txt": text(BRAZIL), DICTIONARY: dictionary(BRAZIL)},
        {
            "PNADC_012024.zip": zipped({"PNADC_012024.txt": text(BRAZIL)}),
            "Dicionario_e_input.zip": zipped(
                {DICTIONARY: dictionary(BRAZIL), "dicionario.xlsx": xlsx(a=[["Variáveis"]])}
            ),
        },
    ],
)
def test_pnadc_is_read_as_an_export_or_by_its_dictionary(tmp_path, monkeypatch, files):
    monkeypatch.setattr(fixed_width, "BLOCK_BYTES", 100)
    study, rows = read(tmp_path, files, "by: [region, education]\nstatus_sets: [formality]")
    assert rows["person_key"].tolist() == keys(*(f"350000016|1|11|{n}" for n in range(1, 7)))
    assert set(zip(rows["year"], rows["quarter"], rows["weight"], strict=True)) == {
        (2024, 1, 123.456)
    }
    assert rows["age"].tolist() == ["40", "38", "19", "70", "5", "25"]
    assert rows["status"].tolist() == [*["employed"] * 2, "unemployed", "inactive", "", "employed"]
    assert rows["formality"].tolist() == ["formal", "informal", "", "", "", "formal"]
    assert rows["subgroup"][0] == "education=tertiary"
    assert not [note for note in study.notes if note.level == "warning" and note.topic == "files"]


def test_a_dictionarys_decimals_apply_where_a_number_has_no_point(tmp_path):
    """SAS's rule for `15.8`, which IBGE's earlier dictionaries give the weights."""
    weights = ["000123.45600000", "000012345600000", "12345600000", "5", "7.", "0"]
    frame = BRAZIL.assign(V1028=[weight.rjust(15) for weight in weights])
    files = {"p.txt": text(frame), DICTIONARY: dictionary(frame).replace(b"$15.", b"15.8")}
    assert read(tmp_path, files)[1]["weight"].tolist() == [123.456] * 3 + [5e-8, 7, 0]


def test_each_release_of_pnadc_is_read_by_its_own_dictionary(tmp_path):
    later = BRAZIL.assign(Trimestre="2")
    later.insert(8, "V1033", "111")
    files = {"a.txt": text(BRAZIL), "b.txt": text(later)}
    files |= {DICTIONARY: dictionary(BRAZIL), "input_PNADC_new.txt": dictionary(later)}
    assert read(tmp_path, files)[1]["age"].tolist() == ["40", "38", "19", "70", "5", "25"] * 2


@pytest.mark.parametrize("settings", [None, "survey: pnadc"])
@pytest.mark.parametrize(
    ("files", "message"),
    [
        ({}, f"nothing says where its columns are.*{DICTIONARY}"),
        ({DICTIONARY: dictionary(BRAZIL.assign(NEW="1"))}, "lines of 54 .* for lines of 55"),
        (
            {DICTIONARY: dictionary(BRAZIL), "input_pnadc2.txt": dictionary(BRAZIL.iloc[:, ::-1])},
            "two dictionaries",
        ),
        ({DICTIONARY: dictionary(BRAZIL), "p.txt": text(BRAZIL)[:-9]}, "row 6: the row has 47"),
        ({DICTIONARY: b"input\n@0001 Ano PD4.\n"}, "row 2: the line does not give"),
    ],
)
def test_fixed_width_text_is_refused_rather_than_misread(tmp_path, files, message, settings):
    with pytest.raises(InputError, match=message):
        read(tmp_path, {"p.txt": text(BRAZIL)} | files, settings)


def test_a_mapping_may_give_positions(tmp_path):
    settings = """
survey:
  period: {year: 2020}
  sex: {column: sexo, codes: {male: 1, female: 2}}
  age: edad
  status: {column: cond, codes: {active: 1, inactive: 2}}
  fixed_width: [{length: 9, columns: {sexo: 1, edad: 2..4, cond: 9}}]
"""
    rows = read(tmp_path, {"c.dat": b"1 30a,b 1\n2  .c,d 2\n"}, settings)[1]
    assert rows[["sex", "age", "status"]].to_numpy().tolist() == [
        ["male", "30", "active"],
        ["female", "", "inactive"],
    ]


def test_the_cps_keeps_civilians_of_the_basic_samples(tmp_path):
    files = {"cps_00001.csv.gz": gzip.compress(csv(AMERICA)), "cps_00001.xml": b"<?xml"}
    rows = read(tmp_path, files, "by: [region, education]")[1]
    assert rows["universe"].value_counts().to_dict() == {
        "keep": 4,
        "annual_supplement": 2,
        "armed_forces": 1,
    }
    kept = rows[rows["universe"] == "keep"]
    assert kept["status"].tolist() == ["employed", "inactive", "unemployed", ""]
    assert kept["weight"].tolist() == [1500.25, 1400.5, 1510, 900]
    assert (kept["period"] - 2024 * 12).tolist() == [1, 1, 2, 2]
    assert kept["person_key"].factorize()[0].tolist() == [0, 1, 0, -1]


@pytest.mark.parametrize(("last_age", "is_warned"), [(80, False), (85, True)])
def test_top_coded_ages_get_a_warning_if_the_study_reaches_them(tmp_path, last_age, is_warned):
    february = AMERICA[:3].drop(columns="ASECFLAG")
    study = read(tmp_path, {"p.csv": csv(february)}, f"age_groups: [15, {last_age}]")[0]
    assert any("top-codes" in note.note for note in study.notes) == is_warned


@pytest.mark.parametrize("name", BUILT_IN_LAYOUTS)
def test_no_layout_claims_the_columns_of_another(tmp_path, name):
    layout = built_in_layout(name)
    common = ["year", "month", "sex", "age", "ano", "trimestre", "upa", "estrato"]
    header = ",".join(dict.fromkeys([*map(str.lower, layout.core_columns), *common]))
    with pytest.raises(InputError, match="a header and no rows"):
        read(tmp_path / "header", {"p.csv": f"{header}\n".encode()})
    with pytest.raises(InputError, match="file here has the columns of"):
        read(tmp_path / "common", {"p.csv": f"{','.join(common)}\n".encode()})


def test_a_note_of_one_line_is_not_taken_for_fixed_width_text(tmp_path):
    files = {"a.txt": b"Base usuaria\n", "b.dat": b"\0\1", "p.csv": csv(eph.quarter(2024, 1))}
    assert len(read(tmp_path, {"p.zip": zipped(files)})[1]) == 30
