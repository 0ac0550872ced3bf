"""Results that an earlier release published are shown and exported without a new build."""

from pathlib import Path

import duckdb
import openpyxl
import pytest
import yaml

import worklife
from worklife import cli
from worklife.report.pages import write_report

pytestmark = pytest.mark.build
RELEASES = yaml.safe_load(Path(__file__).with_name("earlier_columns.yml").read_text("utf-8"))
STUDY = "mexico_2010"


@pytest.fixture(scope="module", params=RELEASES)
def earlier(request, examples, tmp_path_factory):
    """One example's results, with only the tables and columns that the release had."""
    output = tmp_path_factory.mktemp(request.param)
    with duckdb.connect(output / "worklife.duckdb") as db:
        today = str(examples.output / "worklife.duckdb").replace("'", "''")
        db.execute(f"attach '{today}' as today (read_only)")
        for table, columns in RELEASES[request.param].items():
            rows = f"select {columns} from today.{table} where study_id = '{STUDY}'"
            db.execute(f"create table {table} as {rows}")
    return output


@pytest.mark.parametrize("named", [[], [STUDY]])
def test_they_are_shown_with_every_warning(earlier, capsys, named):
    assert cli.main(["show", *named, "--output", str(earlier)]) == 0
    text = " ".join(capsys.readouterr().out.split())
    assert "A man aged 12 can expect to spend 43.4 years" in text  # Partida (2019), table 3.6
    warnings = list(worklife.open(earlier).warnings["note"])
    assert [note for note in warnings if " ".join(note.split()) in text] == warnings != []


def test_they_are_exported_and_their_report_is_drawn(earlier):
    assert cli.main(["export", "--output", str(earlier)]) == 0
    book = openpyxl.load_workbook(earlier / "excel" / f"{STUDY}.xlsx")
    assert {"Expectancies", "Projection"} < set(book.sheetnames)
    with duckdb.connect(earlier / "worklife.duckdb", read_only=True) as connection:
        write_report(connection, earlier / "report")
    assert "43.4 years" in (earlier / "report" / f"{STUDY}.html").read_text("utf-8")
