"""Whatever befalls a build, the last results stay whole and the next build works."""

import json
import os
import random
import shutil
import sys
import time

import duckdb
import openpyxl
import pandas as pd
import pyarrow.parquet as pq
import pytest
import xlsxwriter
from filelock import FileLock
from support import eph
from support.builds import Build, build, fingerprint, run_build, run_dbt, start_build, write_study

from worklife import cli

pytestmark = pytest.mark.build

ODD = "=1+1 {{ 1/0 }} d'Año 100% [a]*"
SETTINGS = f'title: "{ODD}"\nby: [region]\n'


def write(folder, settings=SETTINGS, **quarters):
    shutil.rmtree(folder, ignore_errors=True)
    files = {f"microdata/{name}": rows for name, rows in quarters.items()}
    return write_study(folder, settings, life_table="age,mx\n0+,0.02\n", **files)


def quarter(number, **columns):
    return eph.quarter(2024, number, people=300, **{"ESTADO": [1, 1, 3] * 100} | columns)


@pytest.fixture(scope="module")
def first(tmp_path_factory):
    """Built by the command, in this process, into folders that do not exist."""
    root = tmp_path_factory.mktemp("safety")
    name = ODD.replace("/", "").replace("*", "" if sys.platform == "win32" else "*")
    study = write(
        root / "in" / name, a=quarter(1), b=quarter(2), c=quarter(3, PONDERA=50), d=quarter(4)
    )
    write(root / "in" / "other", a=quarter(1))
    output = root / "Año #2" / name
    before = {path: path.read_bytes() for path in study.rglob("*.*")}
    assert cli.main(["build", str(root / "in"), "--output", str(output)]) == 0
    assert before == {path: path.read_bytes() for path in study.rglob("*.*")}
    return study, Build(output, 0, "")


def published(output):
    """Every table, after checking that the database and the Parquet files agree."""
    with duckdb.connect(output / "worklife.duckdb", read_only=True) as db:
        tables = {
            name: db.table(name).to_arrow_table() for (name,) in db.sql("show tables").fetchall()
        }
    assert sorted(tables) == sorted(path.stem for path in (output / "parquet").iterdir())
    frames = {name: table.to_pandas() for name, table in tables.items()}
    for name, frame in frames.items():
        with (output / "parquet" / f"{name}.parquet").open("rb") as stream:
            pd.testing.assert_frame_equal(pd.read_parquet(stream), frame, check_dtype=False)
    return frames


def test_odd_text_stays_text_and_no_persons_are_published(first):
    study, result = first
    tables = published(result.output)
    assert [study.name, ODD] in tables["studies"][["study_id", "title"]].to_numpy().tolist()
    assert not any({"person_key", "link_key", "row_number"} & set(rows) for rows in tables.values())
    assert json.loads((result.output / "format.json").read_text("utf-8")) == {"format": 2}


def test_a_parquet_columns_type_does_not_depend_on_its_rows(first):
    """Or the files of two builds could not be joined."""
    for path in (first[1].output / "parquet").iterdir():
        with path.open("rb") as stream:
            assert [field.name for field in pq.read_schema(stream) if not field.nullable] == []


def test_dbt_itself_refuses_a_users_folder_before_it_writes(first, tmp_path):
    (tmp_path / "work" / "target").mkdir(parents=True)
    (tmp_path / "work" / "target" / "manifest.json").write_text("mine")
    refused = run_dbt(first[0], tmp_path)
    assert refused.exit_code != 0
    assert "target: Worklife did not write this" in refused.log
    assert "Traceback" not in refused.log
    assert [path.read_text() for path in tmp_path.rglob("*") if path.is_file()] == ["mine"]


def test_export_overwrites_only_a_workbook_that_is_as_it_left_it(first, tmp_path, capsys):
    command = ["export", "--output", str(first[1].output), "--to", str(tmp_path)]
    assert cli.main(command) == cli.main(command) == 0
    edited = openpyxl.load_workbook(tmp_path / "other.xlsx")
    edited.worksheets[0]["H1"] = "Checked"
    for save in (
        edited.save,
        lambda path: xlsxwriter.Workbook(path).close(),
        lambda path: path.write_text("a"),
    ):
        (tmp_path / f"{first[0].name}.xlsx").unlink(missing_ok=True)
        save(tmp_path / "other.xlsx")
        before = (tmp_path / "other.xlsx").read_bytes()
        assert cli.main(command) == 1
        assert "other.xlsx: Worklife did not write this file" in capsys.readouterr().err
        assert [path.read_bytes() for path in tmp_path.iterdir()] == [before]


def test_a_quarter_unlike_its_neighbours_is_a_warning(first):
    notes = first[1].sql("from input_notes where level = 'warning'")["note"]
    assert notes.str.match(r"The population of national jumps: .*\(2024Q3\)").sum() == 1


def kill_a_build(study, output, *, after_seconds=None):
    """By default when it has read the files and begins to count. Whether it was still running."""
    with start_build(study, output) as process:
        if after_seconds is None:
            assert any(line.startswith("[2/5]") for line in process.stdout)
        else:
            time.sleep(after_seconds)
        was_running = process.poll() is None
        process.kill()
    # The process that runs dbt ends with the command, and only that frees the folder.
    with FileLock(output / "work" / "build.lock", timeout=600):
        return was_running


def cached_columns(output):
    return {path.name: path.stat().st_mtime_ns for path in (output / "work" / "columns").iterdir()}


def test_killed_builds_lose_nothing_and_the_next_is_a_clean_build(first, tmp_path):
    study, result = first
    output = shutil.copytree(result.output, tmp_path / "out")
    # One file is renamed, one replaced, one removed and one added; a study goes, a setting changes.
    changed = write(
        tmp_path / study.name,
        SETTINGS + "age_groups: [20, 40, 60]",
        a=quarter(1),
        renamed=quarter(2),
        c=quarter(3, ESTADO=[3, 1, 1] * 100),
        e=eph.quarter(2025, 1),
    )
    # DuckDB cannot write under a path with a question mark.
    elsewhere = tmp_path / ("clean" if sys.platform == "win32" else "¿clean?")
    start = time.monotonic()
    build(changed, elsewhere)
    seconds = time.monotonic() - start
    old, new, cached = published(output), published(elsewhere), cached_columns(output)

    assert kill_a_build(changed, output)
    assert_same(published(output), old)
    moments, is_old = random.Random(0), True
    for _ in range(int(os.environ.get("WORKLIFE_KILLS", "0"))):
        kill_a_build(changed, output, after_seconds=moments.uniform(0.1, 1) * seconds)
        tables = published(output)
        is_old = is_old and len(tables["studies"]) == len(old["studies"])
        assert_same(tables, old if is_old else new)

    assert (f"No longer published in {output}: other. " in build(changed, output).log) == is_old
    assert_same(published(output), new)
    # The cache is a clean build's, and what it had of the files that stayed was not written again.
    assert cached_columns(output).keys() == cached_columns(elsewhere).keys()
    stayed = {name: moment for name, moment in cached_columns(output).items() if name in cached}
    assert 0 < len(stayed) < len(cached)
    assert stayed.items() <= cached.items()


def assert_same(tables, expected):
    for name, frame in expected.items():
        pd.testing.assert_frame_equal(tables[name], frame, obj=name)


@pytest.mark.skipif(sys.platform == "win32", reason="the limit on a file's size needs POSIX")
def test_a_full_disk_and_a_second_build_leave_the_results_whole(first, tmp_path):
    import resource

    study, result = first
    output = shutil.copytree(result.output, tmp_path / "out")
    with FileLock(output / "work" / "build.lock"):
        second = run_build(study, output)
    assert second.exit_code == 4
    assert "another build is writing here" in second.log
    assert "Traceback" not in second.log

    (output / "work" / "warehouse.duckdb").unlink()
    full = run_build(
        study,
        output,
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (3_000_000,) * 2),
    )
    assert full.exit_code == 4, full.log
    assert "Traceback" not in full.log
    assert "disk" in full.log
    assert fingerprint(output) == fingerprint(result.output)
