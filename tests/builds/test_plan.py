"""`worklife build` passes over what has nothing to do, and publishes what `dbt build` does."""

import json
import shutil

import duckdb
import pandas as pd
import pyarrow.parquet as pq
import pytest
from support.builds import build
from support.shared import PROJECT

from worklife.warehouse import project_cache
from worklife.warehouse.project_cache import CompiledProject


def outcomes(output):
    """By the name of each node: `idle`, `restored`, or what dbt said of running it."""
    runs = json.loads((output / "work" / "target" / "run_results.json").read_text("utf-8"))
    return {run["unique_id"].split(".")[2]: run["message"] for run in runs["results"]}


def described(output):
    with duckdb.connect(output / "worklife.duckdb", read_only=True) as db:
        return db.sql("""
            select table_name, column_name, data_type, is_nullable, comment from duckdb_columns()
            where not internal order by table_name, column_index
        """).fetchall()


def assert_same_tables(planned, plain, study):
    """The plain build may have other studies too."""
    assert described(planned) == described(plain)
    files = sorted((plain / "parquet").iterdir())
    assert [file.name for file in files] == sorted(f.name for f in (planned / "parquet").iterdir())
    for file in files:
        ours, theirs = pq.read_table(planned / "parquet" / file.name), pq.read_table(file)
        assert ours.schema == theirs.schema, file.name
        ours, theirs = ours.to_pandas(), theirs.to_pandas().query(f"study_id == '{study}'")
        if file.stem == "checks":  # the errors are rounding, which the order of a sum changes
            noise = ["largest_error", "largest_error_at"]
            ours, theirs = ours.drop(columns=noise), theirs.drop(columns=noise)
        pd.testing.assert_frame_equal(
            ours,
            theirs.reset_index(drop=True),
            check_dtype=False,
            rtol=1e-9,
            atol=1e-6,
            obj=file.name,
        )


@pytest.mark.build
def test_one_folder_through_a_survey_and_then_tables_alone(examples, tmp_path):
    output = tmp_path / "results"
    build(PROJECT / "studies" / "synthetic_enoe", output)
    assert_same_tables(output, examples.output, "synthetic_enoe")
    assert outcomes(output)["survey_intervals"] != "idle"

    # Nothing of the survey may be left in the tables that are now passed over.
    build(PROJECT / "studies" / "mexico_2010_census", output)
    assert_same_tables(output, examples.output, "mexico_2010_census")
    done = outcomes(output)
    idle = ("pair_counts", "estimated_rates", "survey_intervals", "link_quality", "projections")
    assert {name: done[name] for name in idle} == dict.fromkeys(idle, "idle")
    assert done["stg_population"] == "restored"
    assert sum(outcome not in ("idle", "restored") for outcome in done.values()) < len(done) / 3


@pytest.fixture
def cached(tmp_path, monkeypatch):
    monkeypatch.setenv("WORKLIFE_CACHE", str(tmp_path))
    key = project_cache.key_of_this_code()
    project_cache.save(key, CompiledProject(b"parsed"))
    [file] = tmp_path.iterdir()
    return key, file


def test_the_cache_is_read_back(cached):
    assert project_cache.load(cached[0]) == CompiledProject(b"parsed")


@pytest.mark.parametrize("spoil", [lambda kept: kept[:-9], lambda kept: b""], ids=["cut", "empty"])
def test_a_damaged_cache_is_not_read(cached, spoil):
    key, file = cached
    file.write_bytes(spoil(file.read_bytes()))
    assert project_cache.load(key) is None


def test_the_cache_of_another_installation_is_not_read(cached, tmp_path):
    key, file = cached
    project_cache.save(b"another key", CompiledProject(b"theirs"))
    [theirs] = set(tmp_path.iterdir()) - {file}
    theirs.replace(file)
    assert project_cache.load(key) is None


def test_a_change_to_a_model_changes_the_key(tmp_path, monkeypatch):
    shutil.copytree(PROJECT / "models" / "staging", tmp_path / "models")
    monkeypatch.setattr("worklife.warehouse.paths.PROJECT", tmp_path)
    key = project_cache.key_of_this_code()
    assert project_cache.key_of_this_code() == key
    (tmp_path / "models" / "stg_deaths.sql").write_text("select 1")
    assert project_cache.key_of_this_code() != key


def test_by_default_the_cache_is_in_the_output_folder(tmp_path, monkeypatch):
    monkeypatch.delenv("WORKLIFE_CACHE", raising=False)
    monkeypatch.setenv("WORKLIFE_OUTPUT", str(tmp_path))
    project_cache.save(b"key", CompiledProject(b"parsed"))
    assert len(list((tmp_path / "work" / "target").iterdir())) == 1
