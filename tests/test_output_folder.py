import os
import shutil
import subprocess
import sys
import tempfile
from itertools import count
from pathlib import Path

import duckdb
import pytest
from support import eph
from support.builds import write_study

import worklife
from worklife import cli
from worklife.messages import InputError
from worklife.report import files
from worklife.warehouse import output, publish


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.setenv("WORKLIFE_OUTPUT", str(tmp_path))
    monkeypatch.setattr(tempfile, "tempdir", tempfile.tempdir)
    monkeypatch.setattr(publish, "_PAUSES", ())
    output.prepare()
    write_results("old")
    publish.end()
    return tmp_path


def write_results(study):
    """With the pages of a study that stays, and of one that only these results have."""
    assert publish.begin() == ""
    new = Path(publish.new_database()).parent
    with duckdb.connect(new / "worklife.duckdb") as db:
        for name in ("studies", "method_runs"):
            db.execute(f"create table {name} as select '{study}' as study_id")
            db.execute(f"comment on table {name} is 'Described.'")
        db.table("studies").write_parquet(str(new / "parquet" / "studies.parquet"))
    (new / "report").mkdir()
    for name in ("index.html", "a.html", f"{study}.html"):
        (new / "report" / name).write_text(f"{files.signature(name)} {study}")


def results(folder):
    pages = list((folder / "report").iterdir())
    assert len(pages) == 3
    with duckdb.connect(folder / "worklife.duckdb", read_only=True) as db:
        rows = db.sql(f"from studies union from '{folder}/parquet/studies.parquet'").fetchall()
    return {*(path.read_text().split()[-1] for path in pages), *(study for (study,) in rows)}


def put(folder, name, content="mine"):
    (folder / name).parent.mkdir(parents=True, exist_ok=True)
    (folder / name).write_bytes(content if isinstance(content, bytes) else content.encode())


def state_of(folder):
    return {path: path.is_file() and path.read_bytes() for path in folder.rglob("*")}


def assert_refused(folder, name):
    before = state_of(folder)
    with pytest.raises(InputError, match="did not write this") as caught:
        output.prepare()
    assert Path(str(caught.value).partition(": ")[0]) in (folder / name, *(folder / name).parents)
    assert state_of(folder) == before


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


def test_a_later_format_is_left_alone(folder):
    (folder / "format.json").write_text('{"format": 99, "more": 1}')
    with pytest.raises(InputError, match="a later Worklife"):
        output.prepare()


@pytest.mark.parametrize(
    ("name", "content"),
    [
        *(("format.json", text) for text in ('{"indent": 2}', '{"format": "2"}', "[2]", "a: 1")),
        ("format.json", '{"format": 1, "indent": 2}'),
        *((name, "mine") for name in ("work", "parquet", "worklife.duckdb", "worklife.duckdb.wal")),
        *((f"work/{name}/a.txt", "mine") for name in ("tmp", "persons", "columns", "new_results")),
        *((f"work/{name}", "mine") for name in ("thesis.docx", "warehouse.duckdb", "publishing")),
        ("work/checksums.json", "{}"),
        ("work/target/manifest.json", "{}"),
        ("work/target/partial_parse.msgpack", b"package_name\xa4shop"),
        ("parquet/studies.parquet", "DuckDB"),
    ],
)
def test_a_users_folder_is_refused_before_anything_is_written(tmp_path, monkeypatch, name, content):
    monkeypatch.setenv("WORKLIFE_OUTPUT", str(tmp_path))
    put(tmp_path, name, content)
    assert_refused(tmp_path, name)


@pytest.mark.parametrize(
    "name",
    [
        *("parquet/notes.txt", "parquet/mine/a.csv", "parquet/studies.parquet", "format.json"),
        *("work/persons/a.parquet", "work/columns/a.json", "work/new_results/parquet/a.xlsx"),
    ],
)
def test_a_users_file_among_the_results_stops_the_build(folder, name):
    put(folder, name)
    assert_refused(folder, name)


def test_a_copy_of_a_table_made_while_the_build_runs_stops_the_publishing(folder):
    shutil.copyfile(folder / "parquet/studies.parquet", folder / "parquet/studies_2023.parquet")
    assert "studies_2023.parquet: Worklife did not write this" in publish.begin()


def test_files_that_are_in_nobodys_way_are_kept(folder):
    kept = ["notes.txt", "work/notes.txt", "work/tmp/a.txt", "work/warehouse.duckdb.bak"]
    for name in [*kept, "parquet/.DS_Store", "work/persons/Thumbs.db"]:
        put(folder, name)
    (folder / "format.json").write_text('{"format": 1}')
    output.prepare()
    write_results("new")
    assert (publish.end(), results(folder)) == ("", {"new"})
    assert [(folder / name).read_text() for name in kept] == ["mine"] * len(kept)


@pytest.mark.parametrize(
    "left",
    [
        {"work/target/partial_parse.msgpack": b""},
        {
            "work/target/partial_parse.msgpack": b"package_name\xa8worklife",
            "work/target/a.json": "",
        },
        {"work/build.lock": "", "work/format.json": '{"format": 2}'},
        {"work/build.lock": "", "format.json": ""},
        {"work/count/count.lock": ""},
        {
            "format.json": '{"format": 1}',
            f"work/columns/{'0' * 32}.arrows": "",
            "work/tmp/t.py": "",
        },
        {"format.json": '{"format": 2}', "work/new_results/parquet/checks.parquet": "half"},
    ],
)
def test_what_a_killed_first_build_left_is_built_over(tmp_path, monkeypatch, left):
    monkeypatch.setenv("WORKLIFE_OUTPUT", str(tmp_path))
    monkeypatch.setattr(tempfile, "tempdir", tempfile.tempdir)
    for name, content in left.items():
        put(tmp_path, name, content)
    output.prepare()
    write_results("new")
    assert (publish.end(), results(tmp_path)) == ("", {"new"})


def test_results_copied_without_their_work_and_format_are_built_over(folder, monkeypatch):
    unwanted = shutil.ignore_patterns("work", "format.json", "copy")
    copy = shutil.copytree(folder, folder / "copy", ignore=unwanted)
    monkeypatch.setenv("WORKLIFE_OUTPUT", str(copy))
    output.prepare()
    write_results("new")
    assert (publish.end(), results(copy)) == ("", {"new"})


def test_a_study_that_goes_is_named(folder):
    write_results("old")
    assert publish.notices() == []
    write_results("new")
    assert publish.notices()[0].startswith(f"No longer published in {folder}: old. ")


@pytest.mark.parametrize("kind", ["table", "view"])
def test_a_database_that_a_user_added_to_is_kept_aside(folder, kind):
    put(folder, "worklife_kept_1.duckdb")
    with duckdb.connect(folder / "worklife.duckdb") as db:
        db.execute(f"create {kind} wages as select 7")
        write_results("old")
        (notice,) = publish.notices()  # while the user's program still has it open
    assert "holds wages" in notice
    assert publish.end() == ""
    with duckdb.connect(folder / "worklife_kept_2.duckdb") as db:
        assert db.sql("from wages").fetchall() == [(7,)]
    assert (folder / "worklife_kept_1.duckdb").read_text() == "mine"


def test_a_move_that_cannot_be_undone_is_finished_by_the_next_build(folder, monkeypatch):
    write_results("new")
    with monkeypatch.context() as patch:
        fail_at(patch, 3, PermissionError(13, "Access is denied"))
        fail_at(patch, 4, PermissionError(13, "Access is denied"))
        assert "part old and part new" in publish.end()
    output.prepare()
    assert results(folder) == {"new"}


def test_a_file_held_for_a_moment_is_waited_for(folder, monkeypatch):
    write_results("new")
    monkeypatch.setattr(publish, "_PAUSES", (0,))
    fail_at(monkeypatch, 7, PermissionError(13, "Access is denied"))
    assert (publish.end(), results(folder)) == ("", {"new"})


def test_docs_does_not_overwrite_a_users_page(folder, capsys):
    put(folder, "docs.html")
    assert cli.main(["docs", "--output", str(folder)]) == 4
    assert "docs.html: Worklife did not write this" in capsys.readouterr().err
    assert (folder / "docs.html").read_text() == "mine"


@pytest.mark.parametrize("sql", ["", " ;", "-- a comment", "/* another */"])
def test_a_query_with_nothing_in_it_says_so(folder, capsys, sql):
    assert cli.main(["query", "--output", str(folder), "--", sql]) == 1
    assert "it is empty, or only a comment" in capsys.readouterr().err
    with pytest.raises(InputError, match="it is empty"):
        worklife.open(folder).query(sql)


def test_piped_text_is_utf8_whatever_the_systems_code_page(folder):
    command = [sys.executable, "-m", "worklife", "query", "--csv", "select 'Año 東京' as a"]
    printed = subprocess.check_output(command, env=os.environ | {"PYTHONIOENCODING": "cp1252"})
    assert printed.decode("utf-8").splitlines() == ["a", "Año 東京"]


@pytest.mark.skipif(sys.platform == "win32", reason="Windows has no such names")
@pytest.mark.parametrize(
    ("name", "words"),
    [("a\\b", "a backslash"), ("a\udcf1o", "not UTF-8"), ("x" * 300, "a shorter one")],
)
def test_a_path_that_cannot_hold_results_is_refused(tmp_path, monkeypatch, name, words):
    monkeypatch.setenv("WORKLIFE_OUTPUT", str(tmp_path / name))
    with pytest.raises(InputError, match=words):
        output.prepare()
    assert list(tmp_path.iterdir()) == []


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
    assert "needs mortality: multistate, sullivan" in capsys.readouterr().out


def test_aliases_that_multiply_are_refused(tmp_path, capsys):
    lines = ["a0: &a0 [x, x]", *(f"a{n}: &a{n} [{f'*a{n - 1}, ' * 9}]" for n in range(1, 12))]
    assert cli.main(["check", str(write_study(tmp_path / "s", "\n".join(lines)))]) == 1
    assert "over 100,000 values" in capsys.readouterr().out
