"""The parts of the command and of the Python interface that need no build."""

import platform
import re
import subprocess
import sys
from types import SimpleNamespace

import pytest
import yaml
from filelock import FileLock
from support import eph
from support.builds import write_study

import worklife
from worklife import cli
from worklife.commands import runner
from worklife.inputs.settings import Settings
from worklife.inputs.study import read_study
from worklife.synthetic.__main__ import write_example

POSIX = pytest.mark.skipif(sys.platform == "win32", reason="Windows has no signals")


def test_help_imports_nothing_heavy():
    code = (
        "import sys, worklife.cli; print(*{'numpy', 'duckdb', 'dbt', 'pydantic'} & {*sys.modules})"
    )
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == ""


def test_init_moves_only_the_surveys_files_and_reads_its_periods(tmp_path, capsys):
    quarters = {f"q{n}": eph.quarter(2024 + n // 4, n % 4 + 1) for n in (0, 1, 4)}
    folder = write_study(tmp_path / "Año {{ x }} #1", notes="a,b\n1,2\n", **quarters)
    assert cli.main(["init", str(folder), "--language", "es"]) == 0
    assert "No se reconoce: notes.csv" in capsys.readouterr().out
    assert sorted(path.stem for path in (folder / "microdata").iterdir()) == list(quarters)
    (folder / "notes.csv").unlink()
    settings = read_study(folder).settings
    assert (settings.title, settings.language, settings.survey.name) == (folder.name, "es", "eph")
    assert (settings.link_months, settings.by) == ([3, 12], ["region"])
    assert cli.main(["init", str(folder)]) == 1


def test_every_commented_setting_of_a_new_study_is_valid(tmp_path):
    assert cli.main(["init", str(tmp_path / "new")]) == 0
    assert read_study(tmp_path / "new").settings.title == "new"
    text = (tmp_path / "new" / "study.yml").read_text("utf-8")
    lines = re.findall(r"^# ((?:  )?[a-z_]+:.*)", text, re.M)
    assert len(lines) > 15
    assert Settings.model_validate(yaml.safe_load("\n".join(lines))).survey.weight == "WEIGHT"


def test_a_busy_folder_and_an_empty_one_say_so(tmp_path):
    (tmp_path / "work").mkdir()
    with pytest.raises(worklife.BuildError, match="no such folder") as caught:
        worklife.build(tmp_path / "typo", tmp_path / "new")
    assert caught.value.exit_code == 1
    assert not (tmp_path / "new").exists()
    study = write_study(tmp_path / "study", "title: a")
    (tmp_path / "file").touch()
    with pytest.raises(worklife.BuildError, match="name a folder"):
        worklife.build(study, tmp_path / "file")
    with (
        FileLock(tmp_path / "work" / "build.lock"),
        pytest.raises(worklife.BuildError, match="another build") as caught,
    ):
        worklife.build(study, tmp_path)
    assert caught.value.exit_code == 4
    with pytest.raises(worklife.InputError, match="nothing is published"):
        worklife.open(tmp_path)


@pytest.mark.parametrize("options", [["--postgres", ""], ["--schema", "labour"]])
def test_half_a_request_for_postgres_writes_no_workbook(tmp_path, capsys, options):
    assert cli.main(["export", "--output", str(tmp_path), *options]) == 1
    assert capsys.readouterr().err.startswith(options[0])


@pytest.mark.parametrize(
    ("ending", "words"),
    [
        ("import absent", "ModuleNotFoundError.*not a fault in your files"),
        ("raise MemoryError", "lack of memory"),
        pytest.param("os.kill(os.getpid(), 9)", "lack of memory", marks=POSIX),
        pytest.param("os.kill(os.getpid(), 15)", "stopped from outside", marks=POSIX),
    ],
)
def test_lack_of_memory_is_blamed_only_where_it_fits(tmp_path, monkeypatch, ending, words):
    start = subprocess.Popen
    program = [sys.executable, "-c", f"import os; {ending}"]
    monkeypatch.setattr(subprocess, "Popen", lambda _, **options: start(program, **options))
    with pytest.raises(worklife.BuildError, match=f"(?s){words}") as caught:
        worklife.build(tmp_path, tmp_path)
    assert ("lack of memory" in str(caught.value)) == (words == "lack of memory")
    monkeypatch.setattr(platform, "python_version", lambda: "3.10.0")
    with pytest.raises(worklife.BuildError, match=r"needs Python .*3\.11.*, and this is 3\.10\.0"):
        worklife.build(tmp_path, tmp_path)


def test_a_failure_to_publish_is_told_without_dbts_wrapping():
    raised = RuntimeError("Runtime Error\n  Invalid Input Error: Close the programs.")
    assert runner._failure(SimpleNamespace(exception=raised)) == ("Close the programs.", 4)


def test_the_simulator_does_not_overwrite_a_users_table(tmp_path):
    write_study(tmp_path, population="age,population\n15+,7\n")
    with pytest.raises(worklife.InputError, match="would be overwritten"):
        write_example(tmp_path)
    assert [path.name for path in tmp_path.iterdir()] == ["population.csv"]
