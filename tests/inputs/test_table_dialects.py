"""Tables as people have them. Every figure is invented."""

import contextlib
import csv
import io
import shutil
import zipfile
from datetime import date
from pathlib import Path

import pyarrow as pa
import pytest
import xlsxwriter
from hypothesis import given, settings
from hypothesis import strategies as st
from support.builds import write_study

from worklife.inputs.labels import LabelError
from worklife.inputs.numbers import NumberError, parse_numbers
from worklife.inputs.study import read_study
from worklife.inputs.tables import workbooks
from worklife.inputs.tables.ages import read_age
from worklife.messages import InputError

PEOPLE = {("male", 10): 1200, ("male", 15): 3400, ("female", 10): 1100, ("female", 15): 3500}
SEEDED = settings(derandomize=True, database=None, deadline=None, max_examples=100)


def figures(study, name="population", column="population", keys=("sex", "age_start")):
    rows = study.tables[name].rows
    assert not rows.duplicated(list(keys)).any()
    return rows.set_index(list(keys))[column].to_dict()


def told(study):
    return " ".join(note.note for note in study.notes)


def write_workbook(path, rows):
    with xlsxwriter.Workbook(path, {"default_date_format": "mmm-yy"}) as book:
        sheet = book.add_worksheet()
        for number, row in enumerate(rows):
            sheet.write_row(number, 0, row)
    return path.parent


LONG = "H;10-14;1200\nH;15+;3400\nM;10-14;1100\nM;15+;3500\n"
WIDE = "10-14;1200;1100\n15+;3400;3500\n"


@pytest.mark.parametrize(
    ("text", "note"),
    [
        ("sep=;\r\nSEXO; Grupo de edad ;Población\r\n" + LONG, ""),
        ("Cuadro 1. País, total, 2020\nAño:;2020\n\nsex;age;population\n" + LONG, "2 rows above"),
        (f"sex;age;population\n{LONG}\nFuente: censo; 2020\nDatos provisionales\n", "2 rows below"),
        (f"sex;age;population\n{LONG}1/ Incluye estimaciones\n", "1 row below"),
        (";;;\n;edad;;varones;mujeres;\n;10-14;;1200;1100;\n;;;\n;15+;;3400;3500;\n", "by sex"),
        ("sex,age,population\nM,10-14,1200\nM,15+,3400\nF,10-14,1100\nF,15+,3500\n", ""),
        ("Edad;H;M\n" + WIDE, "by sex"),
        ("Sexo;Edad;Total\n" + LONG, "Total is read as population"),
        ("Miles y porcentajes\nEdad;H;M\n10-14;1,2;1,1\n15+;3,4;3,5\n", "multiplied by 1000"),
        ("Edad;Población;\n;Hombres;Mujeres\n" + WIDE, "by sex"),
        ("age;population_male;population_female\n" + WIDE, "by sex"),
        ("Edad;H;M\noct-14;1 200;1 100\n15 y más;3 400;3 500\n", "oct-14 as 10-14"),
        ("Edad;H (miles);M (miles)\n10-14;1,2;1,1\n15+;3,4;3,5\n", "multiplied by 1000"),
        ("En miles de personas\nEdad;H;M\n10-14;1,2;1,1\n15+;3,4;3,5\n", "multiplied by 1000"),
        ("Edad;H;M\nTotal;4600;4601\n" + WIDE, "2 totals"),
        ("Edad;Total;H;M\nTotal;9200;4600;4600\n10-14;2300;1200;1100\n15+;6900;3400;3500", "5 tot"),
        ("Edad;Población;H;M\n10-14;2300;1200;1100\n15+;6900;3400;3500", "2 totals"),
        (f"sexo;edad;poblacion\n{LONG}Ambos sexos;15+;6900\nTotal;;9200\n", "2 totals"),
        (f"sexo;edad;poblacion\n{LONG};Total;9200\n", "1 total over"),
    ],
)
def test_a_population_is_read_however_it_is_laid_out(tmp_path, text, note):
    study = read_study(write_study(tmp_path, population=text))
    assert figures(study) == PEOPLE
    assert note in told(study)


@pytest.mark.parametrize(
    "header",
    [
        "Edad;Hombres 2010;Mujeres 2010;Hombres 2020;Mujeres 2020",
        "Edad;2010;;2020;\n;H;M;H;M",
        ";2010;;2020;\nEdad;H;M;H;M",
    ],
)
def test_sexes_and_years_across(tmp_path, header):
    study = read_study(write_study(tmp_path, population=f"{header}\n0+;1;2;3;4\n"))
    expected = {(2010, "male"): 1, (2010, "female"): 2, (2020, "male"): 3, (2020, "female"): 4}
    assert figures(study, keys=("year", "sex")) == expected
    assert (study.files[0].rows_read, study.files[0].rows_left_out) == (1, 0)


@pytest.mark.parametrize(
    "text",
    [
        "edad;tasa\n15-19;45,1%\n20+;0,5 %\n",
        "edad;Tasa de actividad (%)\n15-19;45,1\n20+;0,5\n",
        "Tasas, en porcentaje\nedad;tasa\n15-19;45,1\n20+;0,5\n",
        "edad;tasa (%)\n15-19;0,451\n20+;0,005\n",
        "edad;tasa por mil\n15-19;451\n20+;5\n",
        "edad;2020\n15-19;45,1%\n20+;0,5%\nTotal;12%\n",
    ],
)
def test_rates_become_proportions_with_a_note(tmp_path, text):
    study = read_study(write_study(tmp_path, participation=text))
    assert list(study.tables["participation"].rows["rate"]) == [0.451, 0.005]
    assert "divided by" in told(study) or "as proportions" in told(study)


def test_person_years_are_not_taken_for_survivors(tmp_path):
    study = read_study(write_study(tmp_path, life_table="x,q(x),L(x)\n0,0.1,95\n1,1,80\n"))
    assert "lx" not in study.tables["life_table"].rows


@pytest.mark.parametrize(
    ("group", "spellings"),
    [
        ((15, 19), ["De 15 a 19", "de 15 a 19 años", "Y15T19", "Y15-19", "15 \u2013 19 years"]),
        ((65, None), ["Y_GE65", "65 años y más", "65 y +", ">=65", "De 65 y más años", "65 plus"]),
        ((0, 0), ["Menos de 1", "Menores de un año", "<1", "Y_LT1", "Under 1 year", "Y0", "0.0"]),
        ((0, 4), ["Menos de 5 años", "00-04"]),
        ((10, 14), ["oct-14", "14-Oct", "oct.-14", "2014-10-01", "01/10/2014", "2024-10-14"]),
        ((5, 9), ["05-sep", "May-09", "5-sept", "2024-09-05", "09/05/2024"]),
        ((1, 4), ["01-abr", "4-Jan", "2024-04-01", "2024-01-04 00:00:00"]),
    ],
)
def test_age_labels(group, spellings):
    assert {text: read_age(text) for text in spellings} == dict.fromkeys(spellings, group)


@pytest.mark.parametrize(
    ("name", "text", "message"),
    [
        ("population", "sex,age,population\nM,0+,5\n", "row 2, column sex: 'M' could be"),
        ("population", "age,M\n0+,5\n", "row 2, column M: .M. could be"),
        ("population", f"Edad;H;M\n{WIDE}Total;4600;4700\n", "row 4, column M: .*add up to 4600"),
        ("population", "Edad;Total;H;M\n0+;9;2;3\n", "row 2, column Total: the total is 9"),
        ("population", "year,age,population\n2010,0+,5\n2020,Total,6\n", "row 3: .*its parts"),
        ("population", "Edad;H;M\n10-14;1;x\n", "row 2, column M: 'x' is not a number"),
        ("population", "Edad;H;M\n10-14;1;2\n\n15 años y más\n", "row 4.*the cell is blank"),
        ("population", "Edad;H (miles);M\n0+;1;2\n", "column M: the column's unit"),
        ("population", "Edad;Población (%)\n0+;100\n", "does not suit population"),
        ("population", "Edad;Población\n0+;7\nNota: en miles\n", "speaks of thousands"),
        ("population", "Edad;Población\n41913;7\n", "row 2.*Excel made a date"),
        ("population", "Edad;Población\nMás de 64;7\n", "'Más de 64' is not an age group"),
        ("population", 'age,population,x\n0,7,"a\n1,8,b\n', "row 2: a cell runs to the end"),
        ("participation", "edad;tasa\n15;45\n", r"row 2.*add \(%\) to the header"),
        ("participation", "edad;tasa\n15;45%\n16;0,5\n", "row 3.*has no % sign"),
        ("participation", "edad,tasa,\n15,0,25\n", "row 2, column 3: a number has no header"),
        ("participation", "edad;pea H;pea M;población\n15;1;2;9\n", "names no sex or year"),
        ("life_table", "edad;hombres;mujeres\n0+;0,1;0,2\n", "does not say what the column"),
    ],
)
def test_what_is_doubtful_is_refused(tmp_path, name, text, message):
    with pytest.raises(InputError, match=message):
        read_study(write_study(tmp_path, **{name: text}))


def test_a_stray_byte_in_utf8_is_refused_at_its_row(tmp_path):
    data = "region,age,population\nMichoacán,0+,5\n".encode() + b"Le\xf3n,0+,6\n"
    (tmp_path / "population.csv").write_bytes(data)
    with pytest.raises(InputError, match="row 3: a character is not in the encoding"):
        read_study(tmp_path)


def test_an_old_workbook(tmp_path):
    shutil.copy(Path(__file__).with_name("population.xls"), tmp_path)
    assert figures(read_study(tmp_path)) == PEOPLE


def test_a_workbook_with_dates_and_numbers_as_text(tmp_path):
    rows = [["Cuadro 2"], [], ["Edad", "H", "M"], [date(2014, 10, 1), "1.200", 1100]]
    write_workbook(tmp_path / "population.xlsx", [*rows, ["15+", 3400, 3500]])
    with pytest.raises(InputError, match=r"row 4, column 2: .*decimals or thousands"):
        read_study(tmp_path)
    assert figures(read_study(write_study(tmp_path, "decimal_mark: comma"))) == PEOPLE


def test_a_table_too_large_is_refused(tmp_path, monkeypatch):
    with xlsxwriter.Workbook(tmp_path / "population.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write("A1", "age")
        sheet.write("XFD1048576", 1)
    with pytest.raises(InputError, match="over 30,000,000 cells"):
        read_study(tmp_path)
    with zipfile.ZipFile(tmp_path / "population.xlsx", "w", zipfile.ZIP_DEFLATED) as package:
        package.writestr("xl/sharedStrings.xml", " " * 20_000)
    monkeypatch.setattr(workbooks, "MOST_BYTES", 10_000)
    with pytest.raises(InputError, match="unpacks to over 10,000 bytes"):
        read_study(tmp_path)
    monkeypatch.setattr(workbooks, "MOST_CELLS", 10)
    with pytest.raises(InputError, match="over 10 cells"):
        read_study(write_study(tmp_path / "text", population="sex;age;population\n" + LONG))


@SEEDED
@given(
    tenths=st.lists(st.integers(0, 10**9), min_size=6, max_size=6),
    delimiter=st.sampled_from(",;\t|"),
    marks=st.sampled_from([("", "."), ("", ","), (",", "."), (".", ","), (" ", ",")]),
    encoding=st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "cp1252", "xlsx"]),
    newline=st.sampled_from(["\n", "\r\n", "\r"]),
    sexes=st.sampled_from([("H", "M"), ("M", "F"), ("Varones", " MUJERES"), ("males", "Females")]),
    ages=st.sampled_from(
        [("5-9", "10-14", "15+"), ("05-sep", "oct-14", "15 y más"), ("Y5T9", "Y10T14", "Y_GE15")]
    ),
    extras=st.sets(st.sampled_from(["wide", "total", "title", "source", "margin", "sep"])),
)
def test_any_dialect_gives_the_same_numbers(
    tmp_path_factory, tenths, delimiter, marks, encoding, newline, sexes, ages, extras
):
    def written(number):
        return f"{number // 10:,}".replace(",", marks[0]) + f"{marks[1]}{number % 10}"

    pairs = list(zip(ages, tenths[:3], tenths[3:], strict=True))
    pairs += [("Total", sum(tenths[:3]), sum(tenths[3:]))] * ("total" in extras)
    rows = [["Edad", *sexes], *([age, *map(written, both)] for age, *both in pairs)]
    if "wide" not in extras:
        body = [[sexes[at], row[0], row[at + 1]] for at in (0, 1) for row in rows[1:]]
        rows = [["Sexo", "EDAD", "Población"], *body]
    rows = [["Población; por edad, y sexo"], []] * ("title" in extras) + rows
    rows += [[], ["Fuente: censo, 2020."]] * ("source" in extras)
    rows = [["", *row, ""] for row in rows] if "margin" in extras else rows
    folder = tmp_path_factory.mktemp("study")
    if encoding == "xlsx":
        write_workbook(folder / "population.xlsx", rows)
    else:
        text = io.StringIO(newline="")
        text.write(f"sep={delimiter}{newline}" * ("sep" in extras))
        csv.writer(text, delimiter=delimiter, lineterminator=newline).writerows(rows)
        (folder / "population.csv").write_bytes(text.getvalue().encode(encoding))
    keys = [(sex, age) for sex in ("male", "female") for age in (5, 10, 15)]
    assert figures(read_study(folder)) == {key: n / 10 for key, n in zip(keys, tenths, strict=True)}


def scraps(*pieces):
    return st.lists(st.sampled_from(pieces) | st.text(max_size=2), max_size=5).map("".join)


@settings(SEEDED, max_examples=500)
@given(scraps("de ", "Y", "_GE", "T", "-", "/", "oct", "0", "14", "2014", "<", "+", " a ", "años"))
def test_an_age_is_read_or_refused(text):
    with contextlib.suppress(LabelError):
        first, last = read_age(text)
        assert 0 <= first <= 130 and (last is None or 0 <= last <= 130)


@settings(SEEDED, max_examples=500)
@given(scraps("1", "000", ".", ",", " ", "e", "999", "-", "+"), st.sampled_from(["point", "comma"]))
def test_a_number_is_read_or_refused(text, mark):
    with contextlib.suppress(NumberError):
        parse_numbers(pa.array([text]), mark, ";")


HEADERS = ("edad", "age_start", "sexo", "año", "H", "M", "Total", "2020", "población", "tasa", "")
HEADERS += ("tasa (%)", "qx H", "Lx", "lx", "status", "region", "pea M 2020", "miles", "row")
CELLS = ("", "0+", "15", "0,5", "1", "5%", "Total", "H", "M", "2020", "oct-14", "Fuente:", '"', "*")


@settings(SEEDED, max_examples=400)
@given(
    st.sampled_from(["population", "participation", "life_table", "migration", "fertility"]),
    st.lists(st.sampled_from(HEADERS) | st.text(max_size=3), min_size=1, max_size=3),
    st.lists(st.lists(st.sampled_from(CELLS), min_size=4, max_size=4), max_size=3),
)
def test_any_header_is_read_or_refused(tmp_path_factory, name, header, rows):
    lines = [["edad", *header], *(row[: len(header) + 1] for row in rows)]
    folder = write_study(tmp_path_factory.mktemp("s"), **{name: "\n".join(map(";".join, lines))})
    with contextlib.suppress(InputError):
        read_study(folder)
