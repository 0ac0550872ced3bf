import gzip
import struct

import pandas as pd
import pyreadstat
import pytest
from support import eph
from support.person_files import cells, csv, dbf, keys, read, xls, xlsx, zipped
from support.shared import DATA, needs_shared

from worklife.inputs.microdata import archives, fixed_width, person_formats, person_workbooks
from worklife.messages import InputError

PEOPLE = eph.quarter(
    2024,
    1,
    CODUSU=[f"Ñandú{index}" for index in range(30)],
    NRO_HOGAR=20240100000101.0,
    PONDERA=[100.125, 7.0, 1234.5] * 10,
    ESTADO=[1, 2, 3] * 10,
)
KEYS = keys(*(f"Ñandú{index}|20240100000101|1" for index in range(30)))
SUFFIXES = ["csv", "dbf", "dta", "sav", "zsav", "xlsx", "xls", "parquet"]


def written(tmp_path, suffix, frame=PEOPLE, **options):
    if suffix in ("dta", "sav", "zsav"):
        write = pyreadstat.write_dta if suffix == "dta" else pyreadstat.write_sav
        options |= {"compress": True} if suffix == "zsav" else {}
        labels = {"ESTADO": {1: "Ocupado", 2: "Desocupado"}}
        write(frame, path := tmp_path / "written", variable_value_labels=labels, **options)
        return path.read_bytes()
    return {
        "csv": lambda: csv(frame, "latin-1"),
        "dbf": lambda: dbf(frame),
        "xlsx": lambda: xlsx(personas=cells(frame), empty=[]),
        "xls": lambda: xls(cells(frame)),
        "parquet": frame.to_parquet,
    }[suffix]()


DOCUMENTS = {
    "hogar.dbf": dbf(PEOPLE[["CODUSU", "NRO_HOGAR", "ANO4", "TRIMESTRE", "PONDERA"]]),
    "registro.xlsx": xlsx(campos=[["Diseño"], ["Campo", "Tipo"], *([n, "N"] for n in PEOPLE)]),
    "nota.pdf": b"%PDF",
}


@pytest.mark.parametrize("packing", ["alone", "gzip", "zip"])
@pytest.mark.parametrize("suffix", SUFFIXES)
def test_every_format_gives_the_same_persons(tmp_path, monkeypatch, suffix, packing):
    monkeypatch.setattr(person_formats, "SMALL_BATCH_ROWS", 7)
    monkeypatch.setattr(person_workbooks, "BATCH_ROWS", 7)
    monkeypatch.setattr(fixed_width, "BLOCK_BYTES", 1500)
    name, data = f"p.{suffix}", written(tmp_path, suffix)
    files = {
        "alone": {name.upper(): data},
        "gzip": {f"{name}.gz": gzip.compress(data)},
        "zip": {"p.zip": zipped({**DOCUMENTS, name: data})},
    }
    study, rows = read(tmp_path, files[packing])
    assert rows["person_key"].tolist() == KEYS
    assert rows["weight"].tolist() == [100.125, 7.0, 1234.5] * 10
    assert rows["status"].tolist() == ["employed", "unemployed", "inactive"] * 10
    assert {note.level for note in study.notes} == {"note"}


@pytest.mark.parametrize("share", [0, 0.02, 0.5, 0.9])
@pytest.mark.parametrize("suffix", [*SUFFIXES[1:], "csv.gz", "zip"])
def test_a_truncated_file_is_refused(tmp_path, suffix, share):
    packed = {"csv.gz": gzip.compress(csv(PEOPLE)), "zip": zipped({"p.csv": csv(PEOPLE)})}
    data = packed.get(suffix) or written(tmp_path, suffix)
    files = {"a.csv": csv(eph.quarter(2023, 4)), f"p.{suffix}": data[: int(len(data) * share)]}
    with pytest.raises(InputError, match=rf"p\.{suffix}: the file (cannot be read|is empty)"):
        read(tmp_path, files)


@pytest.mark.parametrize("suffix", [*SUFFIXES, "csv.gz"])
def test_a_web_page_is_named_under_any_suffix(tmp_path, suffix):
    with pytest.raises(InputError, match="this is a web page"):
        read(tmp_path, {f"p.{suffix}": b"<html>Not found</html>"})


@needs_shared
def test_the_four_formats_of_an_enoe_extract_give_identical_persons(tmp_path):
    settings = "by: [region, education]\nstatus_sets: [formality]"
    found = []
    for suffix in ("csv", "dbf", "dta", "sav"):
        path = DATA / "mexico" / "enoe" / "sdem" / f"sdem_2015q2_mexico_city_{suffix}.zip"
        rows = read(tmp_path / suffix, {path.name: path.read_bytes()}, settings)[1]
        found.append(rows.drop(columns=["file", "row_number"]))
        pd.testing.assert_frame_equal(found[0], found[-1], check_exact=True)
    assert found[0]["person_key"].nunique() == len(found[0]) > 5000
    assert {"employed", "unemployed", "inactive"} <= set(found[0]["status"])


def test_deleted_records_of_a_dbf_are_not_persons(tmp_path):
    rows = read(tmp_path, {"p.dbf": dbf(PEOPLE, deleted={0, 29})})[1]
    assert rows["person_key"].tolist() == KEYS[1:29]


def test_a_dbf_may_state_a_dos_code_page(tmp_path):
    rows = read(tmp_path, {"p.dbf": dbf(PEOPLE, encoding="cp850", language=2)})[1]
    assert rows["person_key"].tolist() == KEYS


def test_a_dbf_with_more_records_than_it_states_is_refused(tmp_path):
    data = dbf(PEOPLE)
    with pytest.raises(InputError, match="more than the 20 rows"):
        read(tmp_path, {"p.dbf": data[:4] + struct.pack("<I", 20) + data[8:]})


def test_the_missing_codes_of_spss_stay_codes(tmp_path):
    data = written(tmp_path, "sav", PEOPLE.assign(ESTADO=0), missing_ranges={"ESTADO": [0]})
    assert set(read(tmp_path, {"p.sav": data})[1]["universe"]) == {"incomplete_interview"}


def test_the_missing_codes_of_stata_stay_codes(tmp_path):
    frame = PEOPLE.assign(CH04=[1, "a"] * 15)
    data = written(tmp_path, "dta", frame, missing_user_values={"CH04": ["a"]})
    with pytest.raises(InputError, match=r"row 2, column CH04: '\.a' is not a code"):
        read(tmp_path, {"p.dta": data})


@pytest.mark.parametrize("suffix", ["dta", "sav"])
def test_latin_1_is_read_in_a_file_that_claims_utf_8(tmp_path, suffix):
    data = written(tmp_path, suffix, PEOPLE.assign(CODUSU=[f"{n}Paranx" for n in range(30)]))
    rows = read(tmp_path, {f"p.{suffix}": data.replace(b"Paranx", b"Paran\xe1")})[1]
    assert rows["unit_code"][0] == keys("0Paraná")[0]


def test_each_sheet_of_persons_is_read_below_its_title(tmp_path):
    later = [["Segundo trimestre"], [], *cells(PEOPLE.assign(TRIMESTRE=2))]
    rows = read(tmp_path, {"p.xlsx": xlsx((2, 1), t1=cells(PEOPLE), t2=later)})[1]
    assert rows["person_key"].tolist() == KEYS * 2
    assert rows.groupby("file")["row_number"].min().to_dict() == {
        "s/microdata/p.xlsx/t1": 4,
        "s/microdata/p.xlsx/t2": 6,
    }


def test_a_sheet_that_is_full_is_refused(tmp_path, monkeypatch):
    monkeypatch.setitem(person_workbooks.FULL_SHEETS, ".xlsx", 31)
    with pytest.raises(InputError, match="later rows were probably lost"):
        read(tmp_path, {"p.xlsx": xlsx(p=cells(PEOPLE))})


def test_a_weight_typed_with_a_comma_does_not_change_the_numbers_beside_it(tmp_path):
    frame = PEOPLE.assign(PONDERA=[100.125, "1,5"] * 15)
    with pytest.raises(InputError, match="row 3, column PONDERA: '1,5' is not a number"):
        read(tmp_path, {"p.xlsx": xlsx(p=cells(frame))})


def test_documentation_that_does_not_open_is_left_out_with_a_warning(tmp_path):
    files = {"doc.xls": b"old", "notes.xlsx": xlsx(a=[["Notas"]]), "p.csv": csv(PEOPLE)}
    study, rows = read(tmp_path, {"p.zip": zipped(files)})
    assert len(rows) == 30
    assert any(note.level == "warning" and "doc.xls" in note.note for note in study.notes)


@pytest.mark.parametrize("name", ["p.zip", "p.csv.gz", "p.xlsx"])
def test_what_unpacks_to_too_much_is_refused(tmp_path, monkeypatch, name):
    monkeypatch.setattr(archives, "MOST_BYTES", 1 << 20)
    data = csv(PEOPLE) + b"\n" * (2 << 20)
    packed = gzip.compress(data) if name.endswith("gz") else zipped({"p.csv": data})
    with pytest.raises(InputError, match=f"{name}: it unpacks to more than 1 MiB"):
        read(tmp_path, {name: packed})


def test_archives_may_be_nested_three_deep(tmp_path):
    data = zipped({"b.zip": zipped({"p.csv.gz": gzip.compress(csv(PEOPLE))})})
    assert len(read(tmp_path / "three", {"a.zip": data})[1]) == 30
    with pytest.raises(InputError, match="nested more than 3 deep"):
        read(tmp_path / "four", {"a.zip.gz": gzip.compress(data)})


def test_one_file_may_hold_several_quarters_with_blanks_as_spaces(tmp_path):
    frame = pd.concat([eph.quarter(2023, 4), eph.quarter(2024, 1, CH04=" ", COMPONENTE=" ")])
    rows = read(tmp_path, {"p.csv": csv(frame)})[1]
    assert rows.groupby(["year", "quarter", "sex"])["person_key"].count().to_dict() == {
        (2023, 4, "male"): 30,
        (2024, 1, ""): 0,
    }


def test_columns_are_followed_through_their_renaming(tmp_path):
    same = dict.fromkeys(["cd_a", "con", "v_sel", "n_hog", "n_ren", "c_res", "sex", "clase2"], 1)
    same |= {"h_mud": 0, "r_def": "00", "eda": 30}
    old = pd.DataFrame([same | {"per": 419, "n_ent": 1, "ent": "09", "fac": 10}])
    new = pd.DataFrame([same | {"per": 120, "n_ent": 2, "cve_ent": 9, "fac_tri": 20, "fac_men": 7}])
    rows = read(tmp_path, {"a.dbf": dbf(old.rename(columns=str.upper)), "b.csv": csv(new)})[1]
    assert rows["weight"].tolist() == [10, 20]
    assert rows["person_key"].nunique() == 1
