import shutil
import tempfile
from itertools import count
from pathlib import Path

import duckdb
import pytest
from support import eph
from support.builds import write_study

from worklife import cli
from worklife.messages import InputError
from worklife.report import files
from worklife.warehouse import output, publish


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.setenv("WORKLIFE_OUTPUT", str(tmp_path))
    monkeypatch.setattr(tempfile, "tempdir", tempfile.tempdir)
    output.prepare()
    write_results("old")
    publish.end()
    return tmp_path


def write_results(text):
    """With the pages of a study that stays, and of one that only these results have."""
    new = Path(publish.begin())
    for name in ("worklife.duckdb", "parquet/table.parquet"):
        (new / name).write_text(text)
    (new / "report").mkdir()
    for name in ("index.html", "a.html", f"{text}.html"):
        (new / "report" / name).write_text(f"{files.signature(name)} {text}")


def results(folder):
    pages = list((folder / "report").iterdir())
    assert len(pages) == 3
    paths = [folder / "worklife.duckdb", folder / "parquet/table.parquet", *pages]
    return {path.read_text().split()[-1] for path in paths}


def fail_at(monkeypatch, number, error):
    calls, replace = count(), Path.replace

    def failing(source, target):
        if next(calls) == number:
            raise error
        return replace(source, target)

    monkeypatch.setattr(Path, "replace", failing)


@pytest.mark.parametrize("move", range(9))
def test_a_build_that_dies_between_two_moves_is_finished_by_the_next(folder, monkeypatch, move):
    write_results("new")
    fail_at(monkeypatch, move, KeyboardInterrupt)
    with pytest.raises(KeyboardInterrupt):
        publish.end()
    output.prepare()
    assert results(folder) == {"new"}


@pytest.mark.parametrize("move", range(9))
def test_a_file_that_windows_will_not_replace_keeps_both_results(folder, monkeypatch, move):
    write_results("new")
    fail_at(monkeypatch, move, PermissionError(13, "Access is denied"))
    assert "Close the programs that use them" in publish.end()
    output.prepare()
    assert (results(folder), results(folder / "work" / "new_results")) == ({"old"}, {"new"})


@pytest.mark.parametrize("fault", ["older", "damaged"])
def test_a_warehouse_that_cannot_be_built_over_is_made_anew(folder, fault):
    warehouse = folder / "work" / "warehouse.duckdb"
    with duckdb.connect(warehouse) as db:
        db.execute("create table old as select 1")
    if fault == "older":
        (folder / "format.json").unlink()
    else:
        warehouse.write_bytes(b"x" * 20_000)
    output.prepare()
    with duckdb.connect(warehouse) as db:
        assert db.sql("show tables").fetchall() == []
    assert results(folder) == {"old"}


def test_a_later_format_and_a_strangers_folder_are_left_alone(folder):
    (folder / "format.json").write_text('{"format": 99}')
    with pytest.raises(InputError, match="a later Worklife"):
        output.prepare()
    for name in ("format.json", "worklife.duckdb"):
        (folder / name).unlink()
    with pytest.raises(InputError, match="did not write this folder"):
        output.prepare()


def test_what_a_user_keeps_beside_the_report_survives_a_build(folder):
    kept = {"a - copy.html": (folder / "report/a.html").read_text(), "a.pdf": "printed"}
    for name, text in kept.items():
        (folder / "report" / name).write_text(text)
    write_results("new")
    assert publish.end() == ""
    for name, text in kept.items():
        assert (folder / "report" / name).read_text() == text
        (folder / "report" / name).unlink()
    assert results(folder) == {"new"}


@pytest.mark.parametrize("name", ["report/index.html", "report"])
def test_a_report_that_worklife_did_not_write_stops_the_build_at_its_start(folder, name):
    shutil.rmtree(folder / "report")
    (folder / name).parent.mkdir(exist_ok=True)
    (folder / name).write_text("mine")
    with pytest.raises(InputError, match="did not write this"):
        output.prepare()
    assert (folder / name).read_text() == "mine"


def test_check_reports_the_fault_of_every_file_in_one_pass(tmp_path, capsys):
    files = {
        "life_table": "age,mx\n0+,-1\n",
        "population": "age,population\nyoung,1\n",
        "popul": "",
        "microdata/a": eph.quarter(2024, 1, CH04=3),
        "microdata/b": eph.quarter(2024, 2).drop(columns="ESTADO"),
    }
    assert cli.main(["check", str(write_study(tmp_path / "s", **files))]) == 1
    text = capsys.readouterr().out
    assert [name for name in files if f"error: s/{name}.csv" not in text] == []


def test_check_says_what_a_sound_study_would_run(tmp_path, capsys):
    study = write_study(tmp_path / "s", participation="age,rate\n15+,0.5\n")
    assert cli.main(["check", str(study)]) == 0
    assert "needs mortality: sullivan" in capsys.readouterr().out


def test_aliases_that_multiply_are_refused(tmp_path, capsys):
    lines = ["a0: &a0 [x, x]", *(f"a{n}: &a{n} [{f'*a{n - 1}, ' * 9}]" for n in range(1, 12))]
    assert cli.main(["check", str(write_study(tmp_path / "s", "\n".join(lines)))]) == 1
    assert "over 100,000 values" in capsys.readouterr().out
