"""A method added to a copy of the project by following docs/architecture.md, and nothing more."""

import os
import re
import shutil
import subprocess
import sys
import textwrap

import numpy as np
import pytest
from support.builds import Build, write_study
from support.shared import PROJECT

pytestmark = pytest.mark.build
PAGE = (PROJECT / "docs" / "architecture.md").read_text("utf-8")
STEPS = {
    file: textwrap.dedent(code)
    for file, code in re.findall(r"^\d\. [^`]*`(\S+)`.*?```\w+\n(.*?) *```", PAGE, re.M | re.S)
}
MODULE, REGISTRY, ENGLISH, SPANISH = STEPS
# A method of another family, in the same four files.
WORKING_LIFE_TOY = {
    MODULE: """
def half_time(table, shares, is_active):
    active = shares * is_active / 2
    return table.person_years[..., None] * (active + ~is_active * (1 - active.sum(-1)[..., None]))
""",
    REGISTRY: """Method(
    "half_time", Family.SHARES, "projections.participation.rising_rates:half_time",
    needs=(needs.PARTICIPATION, needs.MORTALITY),
),
""",
    ENGLISH: "half_time: Half time\n",
    SPANISH: "half_time: Media jornada\n",
}
AGES, YEARS, DEATH_RATE = range(40, 70, 5), range(2020, 2031), 0.02
SETTINGS = """language: es
projection:
  scenarios:
    reform: {method: rising_rates, pension_age_rise: 2}
"""


def add(project, file, text):
    path = project / file
    if not path.exists():
        path.write_text(text, "utf-8")
        return
    before, mark, indent = path.read_text("utf-8"), "\nmethod_label:\n", "  "
    if file == REGISTRY:
        after = before.replace("\n]\n", f"\n{textwrap.indent(text, '    ')}]\n")
    else:
        after = before.replace(mark, mark + textwrap.indent(text, indent))
    assert after != before
    path.write_text(after, "utf-8")


def table(header, figure, years):
    rows = (
        f"{year},{sex},{age}-{age + 4},{figure(age)}\n"
        for year in years
        for sex in ("female", "male")
        for age in AGES
    )
    return f"year,sex,age,{header}\n{''.join(rows)}"


def participation(age):
    return 0.8 if age < 60 else 0.4


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("new_method")
    project, ignored = folder / "project", shutil.ignore_patterns("__pycache__")
    for name in ("src", "macros", "models", "python_models", "seeds", "tests/generic", "studies"):
        shutil.copytree(PROJECT / name, project / name, ignore=ignored)
    for name in ("dbt_project.yml", "profiles.yml", "tests/every_identity_holds.sql"):
        shutil.copyfile(PROJECT / name, project / name)
    for file, text in STEPS.items():
        add(project, file, text + WORKING_LIFE_TOY[file])
    write_study(
        folder / "studies" / "toy",
        SETTINGS,
        participation=table("rate", participation, [2020]),
        population=table("population", lambda age: 1000, YEARS),
        life_table=table("mx", lambda age: DEATH_RATE, [2020]).replace("65-69", "65+"),
    )
    write_study(folder / "studies" / "bare", participation=table("rate", participation, [2020]))
    return folder


def worklife(folder, *arguments):
    environment = os.environ | {"PYTHONPATH": str(folder / "project" / "src"), "WORKLIFE_CACHE": ""}
    command = [sys.executable, "-m", "worklife", *arguments]
    done = subprocess.run(command, cwd=folder, env=environment, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


@pytest.fixture(scope="module")
def results(folder):
    return Build(folder / "results", 0, worklife(folder, "build"))


def test_the_page_asks_for_at_most_four_files():
    assert 0 < len(STEPS) == len(re.findall(r"^\d\. ", PAGE, re.M)) <= 4


def test_the_projection_is_published_with_its_scenario_and_its_flows(results):
    rows = results.rows("projections", "toy", "method = 'rising_rates' and scenario = 'base'")
    first = rows["age_start"].map(participation)
    assert set(rows["year"]) == set(YEARS)
    assert rows["rate"].to_numpy() == pytest.approx(1 - (1 - first) * 0.99 ** (rows["year"] - 2020))
    assert not rows["is_default"].any()
    flows = results.rows("projection_flow_totals", "toy", "method = 'rising_rates'")
    assert set(flows["scenario"]) == {"base", "reform"}


def test_the_working_life_table_is_published(results):
    of_active = "method = 'half_time' and age = 40 and status = 'active'"
    years = results.rows("working_life_expectancies", "toy", of_active)["years"]
    lived = -np.diff(np.exp(-DEATH_RATE * np.array([0, 20, 30]))) / DEATH_RATE
    assert years.tolist() == pytest.approx([lived @ [0.4, 0.2]] * 2)


def test_method_runs_and_the_labels_know_them(results):
    runs = results.sql("from method_runs where method in ('rising_rates', 'half_time')")
    assert runs.groupby("study_id")["ran"].sum().to_dict() == {"bare": 0, "toy": 2}
    assert "future years" in runs.query("not ran and method == 'rising_rates'")["reason"].item()
    labels = results.sql("from labels where code = 'rising_rates' order by study_id")
    assert labels["label"].tolist() == ["Rising rates", "Tasas crecientes"]
    assert "Tasas crecientes" in (results.output / "report" / "toy.html").read_text("utf-8")


def test_check_knows_them(folder):
    said = worklife(folder, "check", "--quick", "studies/toy")
    assert "rising_rates" in said
    assert "half_time" in said
