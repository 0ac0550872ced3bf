"""The workbook of `worklife export`."""

from pathlib import Path

import openpyxl
import pandas as pd
import pytest
from support.published import altered
from support.shared import PROJECT

from worklife.export.workbook import write_workbook
from worklife.messages import InputError

pytestmark = pytest.mark.build
HOSTILE = ["=1+1", "<script>", "{=1+1}", "<r>&</r>"]


def workbook(build, folder, study, **choice):
    notes = write_workbook(build.output, study, folder / "Año" / "a.xlsx", **choice)
    return openpyxl.load_workbook(folder / "Año" / "a.xlsx"), notes


def texts(sheet):
    return [value for row in sheet.values for value in row if isinstance(value, str)]


def cell(sheet, block, stub, *header):
    """As a reader finds it: the block, the row in it, and the column under the headings."""
    rows = list(sheet.iter_rows())
    frozen = sheet[sheet.freeze_panes].row - 1
    column = 0
    for heading, row in zip(header, rows[frozen - len(header) : frozen], strict=True):
        column = [entry.value for entry in row].index(heading, column)
    start = next(at for at in range(frozen, len(rows)) if block in str(rows[at][0].value))
    return next(row[column] for row in rows[start + 1 :] if row[0].value == stub)


def test_the_workbook_prints_the_books_figures(examples, tmp_path):
    book, notes = workbook(examples, tmp_path, "mexico_2010")
    # Partida (2019), table 3.6.
    for heading, printed in {"Active at that age": 43.60, "Inactive at that age": 43.02}.items():
        found = cell(book["Expectancies"], "Men", 15, f"{heading}: years active", "Years")
        assert (found.value, found.number_format) == (pytest.approx(printed, abs=0.006), "0.00")
    warnings = examples.rows("input_notes", "mexico_2010", "level = 'warning'")
    is_in_contents = warnings["summary"].isin(texts(book["Contents"]))
    assert list(is_in_contents) == list(warnings["affects_answer"])
    assert set(is_in_contents) == {True, False}
    assert set(warnings["message"]) <= set(texts(book["Sources"]))
    assert all(notes[0] in texts(sheet) for sheet in book.worksheets[1:-1])
    links = [row[0].hyperlink.location for row in book["Contents"].rows if row[0].hyperlink]
    assert links == [f"'{name}'!A1" for name in book.sheetnames[1:]]


def test_a_workbook_has_what_its_study_has(examples, tmp_path):
    book, _ = workbook(examples, tmp_path, "synthetic_history")
    assert {"Life table", "Spread", "Labour force by region"}.isdisjoint(book.sheetnames)
    assert "Life expectancy" not in texts(book["Summary"])
    given = pd.read_csv(PROJECT / "studies" / "synthetic_history" / "participation.csv")
    [rate] = given.query("sex == 'female' and year == 2020 and age == '25-29'")["rate"]
    found = cell(book["Participation"], "Women", "25-29", "Participation rate", 2020)
    assert (found.value, found.number_format) == (pytest.approx(rate), "0.0%")
    low, middle, high = (
        cell(book["Projection"], "Ensemble, scenario base (default) · Both", name, 2040).value
        for name in ("Labour force, lower (80 %)", "Labour force", "Labour force, upper (80 %)")
    )
    assert low < middle < high
    by_sex = [cell(book["Labour force by age"], sex, "All ages", 2040) for sex in ("Men", "Women")]
    assert sum(figure.value for figure in by_sex) == pytest.approx(middle)
    assert "Backtests" in book.sheetnames


def test_totals_name_their_last_age_and_an_undated_table_is_written(examples, tmp_path):
    change = "update participation_rates set year = null where year = 2024"
    change += "; delete from participation_rates where year is not null or quarter is not null"
    book, _ = workbook(altered(examples, tmp_path, change), tmp_path, "synthetic_enoe")
    assert any(text.endswith("ages 15 to 89") for text in texts(book["Projection"]))
    assert "25-29" in texts(book["Participation"])


def test_subgroups_get_their_own_blocks(examples, tmp_path):
    book, _ = workbook(examples, tmp_path, "mexico_1960")
    whole, rural, urban = (
        cell(book["Labour force by age"], f"Whole area · {prefix}Men", "20-24", 1970).value
        for prefix in ("", "rural · ", "urban · ")
    )
    assert whole == pytest.approx(rural + urban)


def test_regions_and_years_are_chosen_and_the_rest_is_named(examples, tmp_path):
    code, name = examples.rows("regions", "synthetic_enoe").iloc[0][["region", "name"]]
    book, notes = workbook(
        examples, tmp_path, "synthetic_enoe", regions=[name.upper()], years=[2023]
    )
    blocks = [text for text in texts(book["Working life table"]) if " · " in text]
    assert [text.split(" · ")[:3] for text in blocks] == [
        [name, "2023", sex] for sex in ("Men", "Women")
    ]
    assert any("Regions left out: 3." in note for note in notes)
    assert any("Years left out: 2024." in note for note in notes)
    assert any(
        "nothing for the regions and years chosen" in note and "Flows" in note for note in notes
    )
    assert set(notes[1:]) <= set(texts(book["Contents"]))
    assert "Life table" in book.sheetnames, "the nation's, which the region used"
    where = f"region = '{code}' and year = 2023 and sex = 'female' and is_default and is_borrowed"
    borrowed = examples.rows("transition_rates", "synthetic_enoe", where)
    ages = [f"{start}-{start + 4}" for start in range(15, 90, 5)]
    rates = [
        cell(book["Transition rates"], "Women", age, "Active → Inactive", "Rate") for age in ages
    ]
    shaded = [int(age[:2]) for age, rate in zip(ages, rates, strict=True) if rate.font.i]
    assert shaded == list(borrowed.query("from_status == 'active'")["age_start"]) != []


def test_names_stay_text_in_a_spanish_workbook(examples, tmp_path):
    change = f"""
        update studies set language = 'es', title = '=2+2';
        update regions set name = {HOSTILE}[place] from (
            select region as code, row_number() over (order by region) as place from regions
            where study_id = 'puebla_2000' and region_level = 1
        ) where region = code"""
    book, notes = workbook(altered(examples, tmp_path, change, ["labels"]), tmp_path, "puebla_2000")
    assert set(HOSTILE) <= {text.strip() for text in texts(book["PEA por región"])}
    assert any(text.startswith("=1+1 · Mujeres") for text in texts(book["PEA por edad"]))
    assert book["Índice"]["A1"].value == "=2+2 [población sintética]"
    assert {entry.data_type for sheet in book for row in sheet.rows for entry in row} == {"s", "n"}
    assert notes[0].startswith("Advertencias")


@pytest.mark.parametrize(
    ("study", "choice", "message"),
    [
        ("mexico_201", {}, "no such study.*Did you mean 'mexico_2010'"),
        ("puebla_2000", {"regions": ["Pueblo"]}, "no region 'Pueblo'.*Did you mean 'Puebla'"),
        ("puebla_2000", {"years": [2000, 1999]}, "no results for 1999.*2000-2015"),
    ],
)
def test_a_wrong_choice_writes_nothing(examples, tmp_path, study, choice, message):
    with pytest.raises(InputError, match=message):
        workbook(examples, tmp_path, study, **choice)
    assert list(tmp_path.iterdir()) == []


def test_a_workbook_open_in_excel_is_left_whole(examples, tmp_path, monkeypatch):
    def refuse(*_):
        raise PermissionError(13, "Access is denied")

    write_workbook(examples.output, "mexico_2010_census", target := tmp_path / "a.xlsx")
    old = target.read_bytes()
    monkeypatch.setattr(Path, "replace", refuse)
    with pytest.raises(InputError, match="Close it if it is open in Excel"):
        write_workbook(examples.output, "mexico_2010_census", target)
    assert [path.read_bytes() for path in tmp_path.iterdir()] == [old]
