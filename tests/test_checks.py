"""The suites, the checkpoint, its stored result and Data Docs, without a build."""

import json
import math
import re
import socket
import subprocess
import sys
from html import escape

import duckdb
import pyarrow as pa
import pytest
from support.shared import PROJECT

from worklife import api, cli
from worklife.checks import standby, suite_files
from worklife.checks.stored_result import read_stored_result
from worklife.checks.verdict import Discrepancy, judge
from worklife.messages import InputError
from worklife.warehouse import ownership
from worklife.warehouse.validation import validate_build

MODELS = PROJECT / "models" / "audit" / "identities"
SHARES = "shares_sum_to_one"
SOUND = [Discrepancy("chile", SHARES, 40, 2e-16, "sullivan national 2020")]
ODD_NAME = "<img src=x> $study {{ 7 * 7 }}"


def test_each_suite_expects_just_the_identities_of_its_model():
    assert {path.stem for path in suite_files.FOLDER.iterdir()} == set(suite_files.SUITES)
    for suite in suite_files.SUITES:
        sql = (MODELS / f"{suite}_identities.sql").read_text("utf-8")
        expectations = suite_files.read_suite(suite)["expectations"]
        assert sorted(expectation["kwargs"]["column"] for expectation in expectations) == sorted(
            [*re.findall(r"identity\('(\w+)'", sql), f"unchecked_{suite}_identities"]
        )
        assert all(expectation["description"].endswith(".") for expectation in expectations)


def test_every_identity_is_owed_by_some_rule():
    rules = (MODELS / "owed_identities.sql").read_text("utf-8")
    assert [name for name in suite_files.identities() if rules.count(f"'{name}'") != 1] == []


def test_only_the_studies_beyond_the_tolerance_fail():
    errors = {"at": 1e-9, "beyond": 1.01e-9, "missing": math.inf, "within": 0.0}
    verdict = judge(Discrepancy(study, SHARES, 1, error, "here") for study, error in errors.items())
    assert [(check.success, check.largest_error_at) for check in verdict.checks] == [
        *((True, None), (False, "here"), (False, "here"), (True, None))
    ]
    failed = [suite["suite_name"] for suite in verdict.suite_results if not suite["success"]]
    assert failed == ["life_table"]


def test_an_owed_identity_without_rows_fails_its_study_alone():
    verdict = judge([*SOUND, Discrepancy("peru", SHARES, 0, None, None)])
    assert {check.study_id: check.success for check in verdict.checks} == {
        "chile": True,
        "peru": False,
    }


def test_studies_with_nothing_to_check_pass():
    assert [suite["success"] for suite in judge([]).suite_results] == [True] * 5


def test_an_identity_without_an_expectation_stops_the_build():
    with pytest.raises(LookupError, match="new_identity"):
        judge([Discrepancy("chile", "new_identity", 1, 0.0, "")])


def test_an_expectation_that_cannot_be_evaluated_stops_the_build(monkeypatch):
    validate = standby.validate
    monkeypatch.setattr(standby, "validate", lambda batch: validate({SHARES: batch[SHARES]}))
    with pytest.raises(RuntimeError, match="could not be evaluated"):
        judge(SOUND)


def test_the_child_gives_the_same_verdict_and_a_dead_one_is_done_without(monkeypatch):
    errors = [*SOUND, Discrepancy("peru", SHARES, 3, math.inf, "here")]
    here = judge(errors).checks
    standby.start()
    with monkeypatch.context() as patch:
        patch.setattr(standby, "make_checkpoint", lambda: pytest.fail("the child gave no answer"))
        assert judge(errors).checks == here
    standby.start()
    standby._waiting[0].kill()
    assert judge(errors).checks == here


def test_the_child_ends_with_a_parent_that_cleans_nothing_up():
    """The child is given the parent's standard error, which closes only when both have ended."""
    parent = """if True:
        import os, subprocess
        from worklife.checks import standby
        subprocess.DEVNULL = None
        standby.start()
        os._exit(len(standby._waiting))
    """
    ended = subprocess.run([sys.executable, "-c", parent], capture_output=True, timeout=300)
    assert ended.returncode == 1
    assert b"Traceback" not in ended.stderr


@pytest.fixture
def folder(tmp_path, monkeypatch):
    """An output folder in which dbt's page is ready, and no connection can be made."""
    for name in ("target", "worklife_scratch"):
        (tmp_path / "work" / name).mkdir(parents=True)
    (tmp_path / "work/target/static_index.html").write_text('"project_name": "worklife"')
    monkeypatch.setenv("WORKLIFE_OUTPUT", str(tmp_path))
    monkeypatch.setenv("WORKLIFE_STUDIES", str(PROJECT / "studies" / "mexico_2010"))
    monkeypatch.setattr(api, "run_dbt", lambda *arguments, **options: None)
    monkeypatch.setattr(socket.socket, "connect", lambda *_: pytest.fail("the network was used"))
    return tmp_path


def check_build(folder, errors, *, publishes, checksum="a1"):
    """The end of a build that found these errors."""
    with duckdb.connect(folder / "worklife.duckdb" if publishes else ":memory:") as db:
        files = db.sql(f"select 'chile' study_id, 'study.yml' file, '{checksum}' checksum")
        rows = db.from_arrow(pa.Table.from_pylist([vars(error) for error in errors]))
        db.register("results", validate_build(rows, files))
        db.execute("create or replace table checks as select * exclude (failure) from results")
        db.execute(f"create or replace table input_files as {files.sql_query()}")
        db.execute("create or replace table studies as select 'chile' study_id, 'en' as language")


def docs_of(folder, capsys):
    assert cli.main(["docs", "--output", str(folder)]) == 0
    page = folder / "data_docs.html"
    return capsys.readouterr().out, page.read_text("utf-8") if page.exists() else None


def test_data_docs_describe_every_identity_and_refer_to_no_other_file(folder, capsys):
    check_build(folder, SOUND, publishes=True)
    said, page = docs_of(folder, capsys)
    assert str(folder / "data_docs.html") in said
    assert str(folder / "docs.html") in said
    assert all("These are the checks of the published results" in text for text in (said, page))
    assert all(identity.description in page for identity in suite_files.identities().values())
    assert re.findall(r"""https?:|<script|<link|src=|url\(|@import|href=["'][^#]""", page) == []


@pytest.mark.parametrize("has_results", [True, False])
def test_a_failed_check_is_stored_and_shown_as_unpublished(folder, capsys, has_results):
    if has_results:
        check_build(folder, SOUND, publishes=True)
    errors = [
        Discrepancy(ODD_NAME, SHARES, 3, math.inf, ODD_NAME),
        Discrepancy(ODD_NAME, "survivors_sum_to_lx", 0, None, None),
    ]
    check_build(folder, errors, publishes=False)
    stored = (folder / "validation_result.json").read_text("utf-8")
    assert json.loads(stored, parse_constant=pytest.fail)["success"] is False
    said, page = docs_of(folder, capsys)
    assert all("failed them and published nothing" in text for text in (said, page))
    assert f"{SHARES} fails in {escape(ODD_NAME)} at {escape(ODD_NAME)}" in page
    assert f"survivors_sum_to_lx was not checked in {escape(ODD_NAME)}" in page
    assert "<img" not in page


@pytest.mark.parametrize(
    "other", [{"checksum": "b2"}, {"errors": [Discrepancy("chile", SHARES, 41, 2e-16, "")]}]
)
def test_a_sound_build_that_was_not_published_is_not_taken_for_it(folder, capsys, other):
    check_build(folder, SOUND, publishes=True)
    check_build(folder, **{"errors": SOUND, **other}, publishes=False)
    assert all("not those of published results" in text for text in docs_of(folder, capsys))


def test_results_without_a_stored_result_get_the_catalogue_and_a_remedy(folder, capsys):
    check_build(folder, SOUND, publishes=True)
    stored = folder / "validation_result.json"
    whole = stored.read_bytes()
    stored.unlink()
    said, page = docs_of(folder, capsys)
    assert "Run `worklife build`" in said
    assert (page, (folder / "docs.html").exists()) == (None, True)

    stored.write_bytes(whole)
    docs_of(folder, capsys)
    stored.write_bytes(whole[:500])
    assert "no readable validation_result.json" in docs_of(folder, capsys)[1]


def test_a_users_files_under_these_names_are_kept(folder, capsys):
    for name in ("validation_result.json", "data_docs.html"):
        (folder / name).write_text('{"success": true}')
    with pytest.raises(InputError, match=r"validation_result\.json: Worklife did not write this"):
        ownership.require_no_strangers(folder)
    check_build(folder, SOUND, publishes=True)
    assert cli.main(["docs", "--output", str(folder)]) == 4
    assert "data_docs.html: Worklife did not write this" in capsys.readouterr().err
    for name in ("validation_result.json", "data_docs.html"):
        assert (folder / name).read_text() == '{"success": true}'


def test_a_result_that_cannot_be_stored_is_said_and_stops_nothing(folder, caplog):
    (folder / "work" / "worklife_scratch").rmdir()
    check_build(folder, SOUND, publishes=True)
    assert "could not be written" in caplog.text
    assert read_stored_result(folder / "validation_result.json") is None
