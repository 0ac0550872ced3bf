"""Files that are written from the code must be the code's."""

import doctest
import json
import re
import shutil
import subprocess
import sys
import tomllib
import zipfile

import pytest
from support.shared import PROJECT

from worklife.inputs.scenarios import Assumptions
from worklife.inputs.settings import Settings
from worklife.synthetic.__main__ import write_example


def contents(path):
    if path.suffix != ".zip":
        return path.read_bytes()
    with zipfile.ZipFile(path) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def test_the_json_schema_is_current():
    shipped = json.loads((PROJECT / "docs" / "study.schema.json").read_text("utf-8"))
    assert shipped == Settings.model_json_schema(), "run `make schema`"


def test_every_setting_is_in_the_manual():
    manual = (PROJECT / "docs" / "studies.md").read_text("utf-8")
    assert [name for name in Settings.model_fields if f"`{name}" not in manual] == []
    manual = (PROJECT / "docs" / "scenarios.md").read_text("utf-8")
    assert [name for name in Assumptions.model_fields if f"`{name}`" not in manual] == []


def test_the_notebook_example_prints_what_it_shows():
    outcome = doctest.testfile(str(PROJECT / "docs" / "notebook.md"), module_relative=False)
    assert (outcome.failed, outcome.attempted > 10) == (0, True)


def test_the_synthetic_example_is_what_the_simulator_writes(tmp_path):
    write_example(tmp_path)
    written = [path for path in tmp_path.rglob("*") if path.is_file()]
    assert len(written) == 10
    for path in written:
        shipped = PROJECT / "studies" / "synthetic_enoe" / path.relative_to(tmp_path)
        assert contents(shipped) == contents(path), path.name


def test_every_link_of_the_manual_leads_somewhere():
    broken = []
    for page in [*PROJECT.glob("README*.md"), *(PROJECT / "docs").glob("*.md")]:
        for file, anchor in re.findall(r"\]\(([^):#]*)#?([^):]*)\)", page.read_text("utf-8")):
            target = page.parent / file if file else page
            text = target.read_text("utf-8") if anchor and target.exists() else ""
            titles = [
                re.sub(r"[^\w\- ]", "", title.lower())
                for title in re.findall("^#+ (.*)", text, re.M)
            ]
            if not target.exists() or (
                anchor and anchor not in [title.replace(" ", "-") for title in titles]
            ):
                broken.append(f"{page.name}: {file}#{anchor}")
    assert broken == []


def test_the_newest_python_is_the_same_everywhere():
    project = tomllib.loads((PROJECT / "pyproject.toml").read_text("utf-8"))["project"]
    newest = f"3.{int(project['requires-python'].rpartition('<3.')[2]) - 1}"
    for name in ("Makefile", "README.md", "README.es.md", "docs/install.md"):
        text = (PROJECT / name).read_text("utf-8")
        assert set(re.findall(r"(?:--python|NEWEST_PYTHON :=) (3\.\d+)", text)) == {newest}, name


@pytest.mark.skipif(sys.platform == "win32", reason="it needs a POSIX shell")
def test_make_passes_over_a_python_that_is_too_new(tmp_path):
    def find(**programs):
        for name, minor in programs.items():
            pretend = f"import sys; sys.version_info = (3, {minor}); sys.executable = '{name}'"
            (tmp_path / name).write_text(f'#!/bin/sh\n"{sys.executable}" -c "{pretend}\n$2"')
            (tmp_path / name).chmod(0o755)
        command = [shutil.which("sh"), PROJECT / "tools" / "find_python.sh"]
        environment = {"PATH": str(tmp_path), "HOME": str(tmp_path)}
        return subprocess.run(command, env=environment, capture_output=True, text=True)

    for name in ("sed", "dirname", "cat"):
        (tmp_path / name).symlink_to(shutil.which(name))
    none = find(python3=15, python=10)
    assert (none.returncode, none.stdout) == (1, "")
    assert "uv python install 3." in none.stderr
    assert find(**{"python3.12": 12}).stdout == "python3.12"
