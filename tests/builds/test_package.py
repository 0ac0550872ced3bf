"""The wheel, installed outside the checkout, taken through the tutorial as a new user would."""

import os
import re
import shlex
import shutil
import subprocess
import sys
import sysconfig
import venv
from pathlib import Path

import pytest
from support.builds import write_study
from support.shared import EPH, PROJECT, add_wpp_tables, needs_shared

import worklife

pytestmark = pytest.mark.build
SCRIPTS = "Scripts" if sys.platform == "win32" else "bin"


def run(*command, **options):
    environment = {
        name: value
        for name, value in os.environ.items()
        if not name.startswith(("WORKLIFE", "PYTHONPATH"))
    }
    environment["PYTHONDONTWRITEBYTECODE"] = "1"
    return subprocess.run(
        command, capture_output=True, encoding="utf-8", env=environment, **options
    )


def state_of(folder):
    return {path: path.stat().st_mtime_ns for path in folder.rglob("*")}


@pytest.fixture(scope="module")
def installed(tmp_path_factory):
    """A new environment with the wheel. It borrows the dependencies, so nothing is downloaded."""
    root = tmp_path_factory.mktemp("installation")
    run(
        sys.executable,
        "-m",
        "hatchling",
        "build",
        "-t",
        "wheel",
        "-d",
        root,
        cwd=PROJECT,
        check=True,
    )
    venv.create(root / "env")
    python = root / "env" / SCRIPTS / "python"
    wheel = next(root.glob("*.whl"))
    run(
        sys.executable,
        "-m",
        "pip",
        "--python",
        python,
        "install",
        "--no-deps",
        "--no-index",
        wheel,
        check=True,
    )
    packages = next((root / "env").rglob("site-packages"))
    (packages / "dependencies.pth").write_text(sysconfig.get_path("purelib"))
    found = run(python, "-c", "import worklife.warehouse.paths as p; print(p.PROJECT)", cwd=root)
    assert Path(found.stdout.strip()) == packages / "worklife" / "project"
    before = state_of(root)
    yield python.parent
    assert state_of(root) == before


@needs_shared
def test_the_tutorial_runs_as_written(installed, tmp_path):
    (tmp_path / "eph").mkdir()
    text = (PROJECT / "docs" / "tutorial.md").read_text("utf-8")
    for name in re.findall(r"`(EPH_usu\w+\.zip)`", text):
        shutil.copyfile(EPH / "as_downloaded" / name, tmp_path / "eph" / name)
    printed = []
    for kind, block in re.findall(r"```(sh|python)\n(.*?)```", text, re.S):
        commands = (
            [shlex.split(line) for line in re.split(r"\n(?=worklife)", block)]
            if kind == "sh"
            else [["python", "-c", block]]
        )
        for program, *arguments in commands:
            if arguments[0] == "check":
                add_wpp_tables(tmp_path / "eph", "Argentina")
            result = run(installed / program, *arguments, cwd=tmp_path)
            assert (result.returncode, result.stderr) == (0, ""), result.stdout
            printed.append(result.stdout)
    _, gross, _, net, shown, difference, *_ = printed
    assert re.search(r"\[1/5\].*\n +eph/microdata/EPH_usu_3_Trim_2024_txt.zip \(1 of 2\)", gross)
    gross, net = (" ".join(text.split()) for text in (gross, net))
    assert re.search(
        r"Men, 2024\. A man aged 15 .{,40} 4\d\.\d gross years .{,60}95 % interval", gross
    )
    assert re.search(r"Men, 2024\. A man aged 15 can expect .* a multistate life table", net)
    assert re.search(r"2024 +Men +15 +Multistate table", shown)
    assert "Running with dbt" not in net
    assert all(float(figure) > 0 for figure in difference.split()[-3:])
    results = worklife.open(tmp_path / "results")
    assert set(results.table("projections", is_default=True)["method"]) == {"constant_rates"}
    assert results.report.is_file()
    assert (results.output / "excel" / "eph.xlsx").is_file()
    assert "working_life_expectancies" in (results.output / "docs.html").read_text("utf-8")
    data_docs = (results.output / "data_docs.html").read_text("utf-8")
    assert "These are the checks of the published results" in data_docs
    assert sorted(path.name for path in tmp_path.iterdir()) == ["eph", "results"]


def test_the_wheel_has_the_examples_and_the_whole_project(installed, tmp_path):
    assert run(installed / "worklife", "init", "e", "--examples", cwd=tmp_path).returncode == 0
    project = next(installed.parent.rglob("dbt_project.yml")).parent
    for ours, theirs, pattern in [
        (PROJECT / "studies", tmp_path / "e", "*.*"),
        *((PROJECT / name, project / name, "*.sql") for name in ("models", "macros", "tests")),
    ]:
        assert {path.relative_to(ours) for path in ours.rglob(pattern)} == {
            path.relative_to(theirs) for path in theirs.rglob(pattern)
        }


def test_a_fault_gives_its_message_alone_and_its_exit_code(installed, tmp_path):
    write_study(tmp_path / "s", life_table="age,mx\n0+,-1\n")
    result = run(installed / "worklife", "build", "s", cwd=tmp_path)
    assert result.returncode == 1
    assert re.fullmatch(
        r"s/life_table.csv, row 2, column mx: .*\n\nNothing was published.\n", result.stderr
    )
