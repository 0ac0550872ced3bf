import zipfile

import pyarrow as pa
import pytest
from support import eph
from support.builds import write_study
from support.person_files import keys

from worklife.inputs.microdata import delimited
from worklife.inputs.microdata.folder import Microdata
from worklife.inputs.study import read_study
from worklife.messages import InputError

Q1 = eph.quarter(2024, 1)
HOUSEHOLDS = Q1[["CODUSU", "NRO_HOGAR", "ANO4", "TRIMESTRE", "PONDERA"]]
CENSUS = """
by: [region]
survey:
  period: {year: 2020}
  weight: peso
  sex: {column: sexo, codes: {male: 1, female: 2}}
  age: edad
  region: lugar
  status: {column: cond, codes: {active: 1, inactive: 2}}
"""


def with_files(tmp_path, settings=None, **files):
    return write_study(tmp_path / "s", settings, **{f"microdata/{n}": t for n, t in files.items()})


def read(folder):
    study = read_study(folder)
    return study, pa.concat_tables(Microdata(study).rows()).to_pandas()


@pytest.mark.parametrize(
    ("second", "message"),
    [
        (
            eph.quarter(2024, 2).drop(columns="ESTADO"),
            "b.csv, column ESTADO: the column is missing",
        ),
        (
            eph.quarter(2024, 2, ESTADO=[1, 7] * 15),
            "b.csv, row 3, column ESTADO: '7' is not a code",
        ),
        (eph.quarter(2024, 2, PONDERA=-1), "b.csv, row 2, column PONDERA: the weight is blank or"),
        (eph.quarter(2024, 5), "b.csv, row 2, column ANO4, TRIMESTRE: '5' is not valid"),
        (Q1, "b.csv: 2024Q1 is given twice: it is also in s/microdata/a.csv"),
        (eph.quarter(2024, 2).to_csv(index=False)[:-9], "b.csv, row 31: the row has"),
        ("<!DOCTYPE html><html>", "b.csv: this is a web page"),
    ],
)
def test_a_fault_names_the_file(tmp_path, second, message):
    with pytest.raises(InputError, match=f"s/microdata/{message}"):
        read(with_files(tmp_path, a=Q1, b=second))


def test_a_quarter_stacked_twice_in_one_file_is_refused(tmp_path):
    with pytest.raises(InputError, match="2024Q1 seems to be in the file twice"):
        read(with_files(tmp_path, a=Q1.loc[[*Q1.index, *Q1.index]]))


def test_a_web_page_under_the_name_of_a_zip_is_refused(tmp_path):
    folder = with_files(tmp_path, a=Q1)
    (folder / "microdata" / "b.zip").write_text("<html>Not found</html>")
    with pytest.raises(InputError, match=r"b\.zip: this is a web page"):
        read(folder)


def test_the_household_file_alone_asks_for_the_person_file(tmp_path):
    with pytest.raises(InputError, match="usu_individual"):
        read(with_files(tmp_path, hogar=HOUSEHOLDS))


def test_the_household_file_beside_the_persons_is_noted(tmp_path):
    study, rows = read(with_files(tmp_path, hogar=HOUSEHOLDS, personas=Q1))
    assert len(rows) == len(Q1)
    assert any("left out: hogar.csv" in note.note for note in study.notes)


def test_keys_are_equal_however_they_are_written_and_packed(tmp_path):
    folder = with_files(tmp_path, a=Q1)
    eph.quarter(2024, 2, COMPONENTE=1.0).to_parquet(folder / "microdata" / "b.parquet")
    with zipfile.ZipFile(folder / "microdata" / "c.zip", "w") as archive:
        padded = eph.quarter(2024, 3, COMPONENTE="01", NEW="x").rename(columns=str.lower)
        archive.writestr("inner/c.txt", padded.to_csv(index=False, sep=";"))
    assert read(folder)[1]["person_key"].value_counts().tolist() == [3] * len(Q1)


def test_the_only_accent_may_be_on_the_last_line_of_a_windows_file(tmp_path):
    folder = with_files(tmp_path, CENSUS, censo="")
    lines = ["sexo;edad;cond;peso;lugar", *["1;30;1;1234,5;Norte"] * 29_999, "2;40;2;1,5;Añatuya"]
    (folder / "microdata" / "censo.csv").write_bytes("\r\n".join(lines).encode("cp1252"))
    study, rows = read(folder)
    assert rows["weight"].sum() == 29_999 * 1234.5 + 1.5
    assert "Añatuya" in study.regions.by_code
    assert study.files[-1].encoding == "windows-1252"


@pytest.mark.parametrize("above", ["", "\r\n", "sep=;\r\n", "Censo, 2020;;;;\r\n;;;;\r\n\r\n"])
def test_titles_and_empty_rows_are_not_people(tmp_path, monkeypatch, above):
    monkeypatch.setattr(delimited, "BLOCK_BYTES", 128)
    text = above + "sexo;edad;cond;peso;lugar\r\n" + "1;30;1;2;Norte\r\n" * 20 + ";;;;\r\n" * 60
    rows = read(with_files(tmp_path, CENSUS, censo=text))[1]
    assert rows["weight"].tolist() == [2] * 20
    assert rows["row_number"][0] == above.count("\n") + 2


def test_keys_as_r_writes_them(tmp_path):
    rows = read(with_files(tmp_path, a=eph.quarter(2024, 1, NRO_HOGAR=["1e+05", "NaN"] * 15)))[1]
    assert rows["person_key"][0] == float(keys("D0|100000|1")[0])  # a float, beside blanks
    assert rows["person_key"].isna().sum() == 15
