"""Codes, rows and keys of person files that are easily mistaken for something else."""

import numpy as np
import pandas as pd
import pyreadstat
import pytest
from support import eph
from support.person_files import cells, csv, dbf, keys, read, xlsx

from worklife.inputs.microdata import delimited
from worklife.messages import InputError

WORDS = ["NA", "NaN", "null", "None", "N/A", "ZA"]


def saved(tmp_path, suffix, frame):
    if suffix in ("dta", "sav"):
        getattr(pyreadstat, f"write_{suffix}")(frame, path := tmp_path / "saved")
        return {f"p.{suffix}": path.read_bytes()}
    write = {"csv": csv, "dbf": dbf, "xlsx": lambda rows: xlsx(p=cells(rows))}
    return {f"p.{suffix}": write.get(suffix, pd.DataFrame.to_parquet)(frame)}


def by_region(region, more=""):
    return f"by: [region]\nsurvey: {{extends: eph, region: {region}, {more}}}"


def with_regions(tmp_path, codes, region, more=""):
    people = eph.quarter(2024, 1, len(codes), REGION=codes)
    return read(tmp_path, {"p.csv": csv(people)}, by_region(region, more))


def told(study, level):
    return [note.note for note in study.notes if (note.level, note.topic) == (level, "regions")]


@pytest.mark.parametrize("suffix", ["csv", "dbf", "dta", "sav", "xlsx", "parquet"])
def test_words_for_a_blank_are_codes_of_regions_in_every_format(tmp_path, suffix):
    people = eph.quarter(2024, 1, REGION=WORDS * 5, CODUSU=np.repeat(range(5), 6))
    settings = by_region("REGION", "person_key: [REGION, CODUSU]")
    study, rows = read(tmp_path, saved(tmp_path, suffix, people), settings)
    assert rows["region"].tolist() == WORDS * 5
    assert rows["person_key"][0] == keys("NA|0")[0]
    assert rows["person_key"].nunique() == 30
    assert not told(study, "warning")


@pytest.mark.parametrize(
    ("region", "expected"),
    [
        ("{column: REGION, names: {NA: Namibia, ZA: South Africa}}", ["NA", "ZA"]),
        ("{column: REGION, codes: {west: NA, south: ZA}}", ["west", "south"]),
        ("{column: REGION, codes: {west: NA, south: ZA, rest: ''}}", ["west", "south"]),
        ("{rules: [{when: {REGION: NA}, then: west}], otherwise: rest}", ["west", "rest"]),
        ("{column: REGION, codes: {south: ZA, rest: ''}}", ["rest", "south"]),
        ("{column: REGION, not_disclosed: NA}", ["national", "ZA"]),
    ],
)
def test_a_mapping_may_list_na(tmp_path, region, expected):
    assert with_regions(tmp_path, ["NA", "ZA"], region)[1]["region"].tolist() == expected


def test_na_is_a_code_of_any_variable_that_lists_it_and_a_blank_elsewhere(tmp_path):
    people = eph.quarter(2024, 1, 2, BORN=["NA", "EU"], CH04=["NA", 2])
    settings = """
by: [born]
survey: {extends: eph, subgroups: {born: {column: BORN, codes: {america: NA, europe: EU}}}}"""
    rows = read(tmp_path, {"p.csv": csv(people)}, settings)[1]
    assert rows["subgroup"].tolist() == ["born=america", "born=europe"]
    assert rows["sex"].tolist() == ["", "female"]


@pytest.mark.parametrize("word", WORDS[:-1])
def test_a_word_for_a_blank_among_numbers_gets_a_warning(tmp_path, word):
    [warning] = told(with_regions(tmp_path, [1, 2, word], "REGION")[0], "warning")
    assert f"'{word}' is read as a region" in warning


def test_a_region_that_is_not_disclosed_is_the_nation(tmp_path):
    region = "{column: REGION, not_disclosed: [0, 97..99, ''], names: {1: North}}"
    study, rows = with_regions(tmp_path, ["00", "01", "98", "", "1"], region)
    assert rows["region"].tolist() == ["national", "1", "national", "national", "1"]
    assert list(study.regions.by_code) == ["national", "1"]
    assert told(study, "note")[0].startswith("3 of 5 rows do not disclose a region")


@pytest.mark.parametrize(
    ("code", "region", "message"),
    [
        ("", "REGION", "the region is blank.*not_disclosed"),
        ("NA", "{column: REGION, names: {1: North}}", "'NA' is not a code.*not_disclosed"),
        ("null", "{column: REGION, codes: {a: 1, b: null}}", '"null" there in quotes'),
        ("null", "{column: REGION, names: {1: a, null: b}}", '"null" in quotes'),
    ],
)
def test_a_region_that_nothing_lists_is_refused_with_the_remedy(tmp_path, code, region, message):
    with pytest.raises(InputError, match=message):
        with_regions(tmp_path, ["1", code], region)


def hierarchical(households=40):
    """As IPUMS lays it out: only the year and the serial number are in both kinds of row."""
    rows = []
    for serial in range(1, households + 1):
        both = {"YEAR": 2024, "SERIAL": serial}
        place = {"MONTH": 1 + serial % 2, "STATEFIP": (6, 36, 99)[serial % 3], "CPSID": serial}
        rows.append({"RECTYPE": "H"} | both | place)
        for number in range(1, 1 + serial % 4):
            person = {"CPSIDP": 100 * serial + number, "WTFINL": 10 + serial, "AGE": 20 + serial}
            rows.append({"RECTYPE": "P", "SEX": 1, "EMPSTAT": 10} | both | person)
    return pd.DataFrame(rows)


@pytest.mark.parametrize("blank", ["", "NA"])
def test_a_hierarchical_extract_gives_the_persons_of_a_rectangular_one(
    tmp_path, monkeypatch, blank
):
    monkeypatch.setattr(delimited, "BLOCK_BYTES", 256)
    monkeypatch.setattr(delimited, "BATCH_ROWS", 3)
    extract = hierarchical()
    households, persons = (rows.dropna(axis=1) for _, rows in extract.groupby("RECTYPE"))
    rectangular = persons.merge(households.drop(columns="RECTYPE")).drop(columns="RECTYPE")
    expected = read(tmp_path / "a", {"p.csv": csv(rectangular)}, "by: [region]")[1]
    data = extract.to_csv(index=False, na_rep=blank).encode()
    rows = read(tmp_path / "b", {"p.csv": data}, "by: [region]")[1]
    assert rows["universe"].value_counts().to_dict() == {"keep": 60, "household_row": 40}
    kept = rows[rows["universe"] == "keep"].reset_index(drop=True)
    pd.testing.assert_frame_equal(
        *(each.drop(columns=["row_number", "study_id"]) for each in (kept, expected)),
        check_dtype=False,
    )
    assert set(kept["region"]) == {"6", "36", "national"}


@pytest.mark.parametrize(
    "extract", [hierarchical().sort_values("RECTYPE"), hierarchical().drop(columns="SERIAL")]
)
def test_persons_take_nothing_from_a_household_that_may_not_be_theirs(tmp_path, extract):
    with pytest.raises(InputError, match=r"row \d+: the file is hierarchical, and no SERIAL"):
        read(tmp_path, {"p.csv": csv(extract)})


ANNUAL = pd.DataFrame({"Trimestre": [1, 2, 3, 4], "UPA": [1, 2, 3, 4]}).assign(
    Ano=2023, V1008=1, V1014=9, V1032=250.5, V2003=1, V2007=1, V2009=40, VD4001=1, VD4002=1
)


def test_the_annual_file_of_pnadc_is_named_and_its_remedy_works(tmp_path):
    with pytest.raises(InputError, match="the annual file of one visit") as refusal:
        read(tmp_path / "a", {"p.csv": csv(ANNUAL)})
    rows = read(tmp_path / "b", {"p.csv": csv(ANNUAL)}, str(refusal.value).split("`")[1])[1]
    assert rows.groupby("period")["weight"].sum().tolist() == [1002]


def test_the_annual_weight_is_not_taken_for_a_quarters(tmp_path):
    with pytest.raises(InputError, match="V1032 adds up to the population over a whole year"):
        read(tmp_path, {"p.csv": csv(ANNUAL)}, "survey: {extends: pnadc, weight: V1032}")


def test_an_extract_of_the_annual_supplement_is_named(tmp_path):
    extract = hierarchical().rename(columns={"WTFINL": "ASECWT"})
    with pytest.raises(InputError, match=r"lacks WTFINL. This is an extract of the annual supp"):
        read(tmp_path, {"p.csv": csv(extract)})


def with_keys(codes):
    return eph.quarter(2024, 1, len(codes), CODUSU=codes, CH06=20 + np.arange(len(codes)) % 50)


def numbers(digits, step=7):
    return [10 ** (digits - 1) + 234_567 * 10 ** (digits - 7) + step * n for n in range(200)]


@pytest.mark.parametrize(
    ("suffix", "codes", "message"),
    [
        ("csv", [f"{n:.5E}" for n in numbers(14)], "Excel has rounded the keys, as to '1.23457E"),
        ("csv", [f"{n:.5E}".replace(".", ",") for n in numbers(12)], "Excel has rounded"),
        ("csv", [f"{n:.5E}" for n in numbers(14, 10**9)], "Excel has rounded"),
        ("csv", [f"{n:.2e}" for n in numbers(9)], "seem to have been rounded"),
        ("csv", [str(n // 1000 * 1000) for n in numbers(18, 70)], "seem to have been rounded"),
        ("xlsx", [float(n // 1000 * 1000) for n in numbers(18, 70)], "seem to have been rounded"),
        ("sav", list(map(float, numbers(18))), "seem to have been rounded"),
        ("parquet", np.array(numbers(9, 3), "float32"), "seem to have been rounded"),
    ],
)
def test_rounded_keys_are_named(tmp_path, suffix, codes, message):
    with pytest.raises(InputError, match=rf"row \d+, column CODUSU: .*{message}"):
        read(tmp_path, saved(tmp_path, suffix, with_keys(codes)))


@pytest.mark.parametrize(
    "written", [str, "{:.13e}".format, "{:.13E}".format, np.format_float_scientific]
)
def test_long_keys_that_are_whole_are_read(tmp_path, written):
    whole = [2 * 10**13 + 50_000 * n for n in range(200)]
    rows = read(tmp_path, {"p.csv": csv(with_keys(list(map(written, whole))))})[1]
    assert rows["person_key"].tolist() == keys(*(f"{n}|1|1" for n in whole))


def test_rounding_that_joins_few_keys_is_a_warning(tmp_path):
    apart = [2**57 + 1024 * n for n in range(401)]
    people = with_keys([float(n) for n in (*apart, *(n + 1 for n in apart[:12]))])
    study = read(tmp_path, saved(tmp_path, "dta", people))[0]
    [warning] = [note.note for note in study.notes if note.level == "warning"]
    assert warning.startswith("CODUSU seems to have been rounded")


def test_a_file_given_twice_is_not_blamed_on_rounding(tmp_path):
    people = with_keys([str(n * 1000) for n in numbers(15)])
    with pytest.raises(InputError, match="seems to be in the file twice"):
        read(tmp_path, {"p.csv": csv(pd.concat([people, people]))})


def test_a_surveys_own_clashes_are_not_blamed_on_a_key_that_r_wrote(tmp_path):
    codes = ["1e+05", *(str(100_001 + n // 2) for n in range(40)), *map(str, range(100))]
    assert len(read(tmp_path, {"p.csv": csv(with_keys(codes))})[1]) == 141


@pytest.mark.parametrize("mark", [",", ".", "\u00a0"])
def test_keys_are_the_same_with_a_mark_between_thousands(tmp_path, mark):
    whole = [1, 1000, 12_345, 20_240_100_000_101]
    people = with_keys([f"{n:,}".replace(",", mark) for n in whole]).assign(COMPONENTE="2.000")
    rows = read(tmp_path, {"p.csv": csv(people)})[1]
    assert rows["person_key"].tolist() == keys(*(f"{n}|1|2" for n in whole))


CENSUS = """
by: [school]
survey:
  period: {year: 2020}
  weight: weight
  sex: sex
  age: age
  status: status
  subgroups: {school: school}
"""
COUNTED = pd.DataFrame({"weight": np.arange(30) + 10.25}).assign(
    sex="female", age=30, status="active", school="básica"
)


def test_an_accent_is_the_same_apart_from_its_letter(tmp_path):
    people = COUNTED.assign(school=["básica", "ba\u0301sica"] * 15)
    assert set(read(tmp_path, {"p.csv": csv(people)}, CENSUS)[1]["subgroup"]) == {"school=básica"}


def test_a_subgroup_that_nobody_has_gets_a_warning(tmp_path):
    study = read(tmp_path, {"p.csv": csv(COUNTED.assign(school=""))}, CENSUS)[0]
    [warning] = [note.note for note in study.notes if note.level == "warning"]
    assert warning.startswith("No row has a known school")


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (csv(COUNTED) + b"742.5,,,,\n", "row 32: the last row is a total"),
        (csv(COUNTED) + b"742.5,Total,900,,\n", "row 32: the last row is a total"),
        (csv(COUNTED.assign(sex=2)), "'2' is not a code of sex.*list the code in a column mapping"),
        (COUNTED.to_csv().encode()[1:], "row 2: the row has 6 cells.*row.names = FALSE"),
        (
            csv(COUNTED).replace(b"11.25", b"11,25"),
            "row 3: .*Put in quotes any cell that has a ','",
        ),
    ],
)
def test_slips_in_saving_a_file_are_named(tmp_path, data, message):
    with pytest.raises(InputError, match=message):
        read(tmp_path, {"p.csv": data}, CENSUS)
