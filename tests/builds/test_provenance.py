"""What the examples say of their own figures: which are synthetic, and how many agree in print."""

import re
from collections import Counter

import openpyxl
import pytest
from support.published import MARTS
from support.shared import PROJECT

from worklife.commands import show
from worklife.export.workbook import write_workbook
from worklife.methods.analyses.published_comparison import agreement

pytestmark = pytest.mark.build
LABELS = {
    **dict.fromkeys(
        ["andalusia_2009", "mexico_1960_regions", "mexico_2005", "puebla_2000"],
        "synthetic population",
    ),
    **dict.fromkeys(["synthetic_enoe", "synthetic_history"], "synthetic data"),
}
KINDS = ("as_printed", "zero", "within_tolerance", "differs")


def manual(page):
    return " ".join((PROJECT / page).read_text("utf-8").split())


def sheets(results, study, folder):
    write_workbook(results.output, study, folder / f"{study}.xlsx")
    book = openpyxl.load_workbook(folder / f"{study}.xlsx")
    return [str(list(sheet.values)) for sheet in book]


def test_an_example_whose_readme_says_synthetic_declares_it(examples):
    readmes = (PROJECT / "studies").glob("*/README.md")
    said = {
        path.parent.name
        for path in readmes
        if re.search(r"\*\*synthetic\*\*|Invented", path.read_text("utf-8"))
    }
    declared = set(examples.sql("from studies where synthetic != 'none'")["study_id"])
    assert {"mexico_2005", "andalusia_2009"} < said <= declared == set(LABELS)


@pytest.mark.parametrize("study", ["mexico_2005", "synthetic_enoe", "mexico_2010"])
def test_each_heading_and_row_of_figures_in_the_terminal_has_its_label(examples, study):
    text = show.as_text(examples.output, study)
    headings = re.findall(r"^(?:Years of working life|The labour force)(?! by).*", text, re.M)
    rows = re.findall(r"^  20\d\d  .*", text, re.M)
    assert (len(headings), len(rows) > 10) == (2, True)
    for line in headings + rows:
        assert re.findall(r"synthetic \w+", line) == ([LABELS[study]] if study in LABELS else [])


def test_so_have_the_report_the_workbook_and_the_tables(examples, tmp_path):
    for study in ("andalusia_2009", "mexico_2010_census"):
        is_synthetic = study in LABELS
        page = (examples.output / "report" / f"{study}.html").read_text("utf-8")
        assert ('<span class="synthetic">synthetic population' in page) == is_synthetic
        assert ("[synthetic population]" in page) == is_synthetic  # under charts, and in downloads
        *tables, _ = sheets(examples, study, tmp_path)
        assert {"[synthetic population]" in sheet for sheet in tables} == {is_synthetic}
    for table in {*MARTS} - {"projection_parameters"}:
        if table.startswith(("projection", "chart_")):
            rows = examples.sql(f"select distinct study_id, is_synthetic from {table}")
            assert (rows["is_synthetic"] == rows["study_id"].isin(LABELS)).all()


@pytest.mark.parametrize(
    ("published", "computed", "tolerance", "kind"),
    [
        (0.2, 0.249, 0.2, "as_printed"),
        (0.2, 0.015, 0.2, "within_tolerance"),
        (0.2, 0.015, 0.05, "differs"),
        (0.0, 0.04, 0.2, "zero"),
        (0.0, 0.06, 0.2, "within_tolerance"),
        (0.2, float("nan"), 0.2, "differs"),
    ],
)
def test_the_kinds_of_agreement_with_one_printed_decimal(published, computed, tolerance, kind):
    assert agreement(published, computed, 0.05, tolerance) == kind


def test_the_manual_the_terminal_and_the_report_count_each_kind_apart(examples):
    cells = examples.sql("from published_comparison")
    assert (cells["within_tolerance"] == (cells["agreement"] != "differs")).all()
    for name, rows in [*cells.groupby("publication"), ("All", cells)]:
        counts = Counter(rows["agreement"])
        figures = " | ".join(f"{count:,}" for count in (len(rows), *(counts[k] for k in KINDS)))
        assert f"| {name} | {figures} |" in manual("docs/comparison.md")
    book = Counter(cells.query("study_id == 'mexico_2010'")["agreement"])
    sentence = f"last printed digit: {book['as_printed']:,}; equal, but zeros: {book['zero']};"
    assert sentence in " ".join(show.as_text(examples.output).split())
    assert sentence in (examples.output / "report" / "mexico_2010.html").read_text("utf-8")


def test_the_readme_counts_only_what_agrees_as_printed(examples):
    kinds = examples.sql("from published_comparison")["agreement"]
    assert f"{(kinds == 'as_printed').sum():,} of {len(kinds):,}" in manual("README.md")


def test_a_tenfold_slip_is_no_agreement(examples):
    where = "table_name = '6' and column_name = 'to_urban_exits' and age = 55"
    [cell] = examples.rows("published_comparison", "mexico_1960_regions", where).itertuples()
    assert (cell.published, round(cell.computed, 3), cell.agreement) == (0.2, 0.015, "differs")
