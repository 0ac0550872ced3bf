"""`check` refuses what only a method can see, and warns of what cannot be true."""

import contextlib
import io
import re

import pytest
from support import eph
from support.builds import write_study
from support.plausible import fertility, life_table, participation, population, times

from worklife import cli
from worklife.warehouse import rehearsal

OVERLAY = {"participation": participation(), "population": population([2020, 2025])}
BY_COMPONENTS = OVERLAY | {
    "population": population([2020]),
    "life_table": life_table(),
    "fertility": fertility(),
}
REFUSED = {
    "horizon": (
        BY_COMPONENTS | {"settings": "projection: {horizon: 2221}"},
        "study.yml: `projection.horizon` is over 200 years after the base year 2020",
    ),
    "base_year_of_a_survey": (
        {
            "settings": "projection: {base_year: 2021}",
            "microdata/a": eph.quarter(2020, 1),
            "population": population([2020, 2025]),
        },
        "`projection.base_year` is 2021, in which participation was not observed",
    ),
    "emigration": (
        BY_COMPONENTS | {"migration": "age,net_migrants\n20-24,-90000\n"},
        "migration.csv: for national .* emigration leaves a negative population in 2025",
    ),
    "more_deaths_than_people": (
        {"population": "age,population\n0+,5\n", "deaths": "age,deaths\n0+,900\n"},
        "deaths.csv: .* has far more deaths than people",
    ),
    "split": (
        {"settings": "split_open_group: true", "participation": "sex,age,rate\nmale,15+,0.7\n"},
        "`split_open_group` needs the population aged 15 and over",
    ),
    "reference": (
        {"reference": "result,value,published\nlife_table,mx,1\n"},
        "reference.csv, row 2: 'life_table' is not a result",
    ),
}


def check(*arguments):
    with contextlib.redirect_stdout(io.StringIO()) as printed:
        return cli.main(["check", *map(str, arguments)]), printed.getvalue()


@pytest.fixture(scope="module")
def root(tmp_path_factory):
    root = tmp_path_factory.mktemp("studies")
    for name, (files, _) in REFUSED.items():
        write_study(root / name, **files)
    write_study(root / "tiny", life_table=times(life_table(), 0.002, "age == '90+'"))
    return root


@pytest.fixture(scope="module")
def told(root):
    """The lines of each study."""
    before = sorted(root.rglob("*"))
    code, text = check(root, "--output", root / "results")
    assert (code, sorted(root.rglob("*"))) == (1, before)
    return dict(re.findall(r"^(\w+):\n((?:  .*\n)*)", text, re.MULTILINE))


@pytest.mark.parametrize("name", REFUSED)
def test_check_refuses_what_a_method_refuses(told, name):
    [error] = re.findall("  error: .*", told[name])
    assert re.search(REFUSED[name][1], error)


def test_check_warns_of_a_cell_beside_studies_that_it_refuses(told):
    assert "error" not in told["tiny"]
    assert "warning: tiny/life_table.csv: In the age group 90+ of national" in told["tiny"]


def test_a_quick_check_runs_no_method(root):
    assert check(root / "horizon", "--quick", "--output", root / "results")[0] == 0


def test_check_refuses_an_output_folder_that_a_build_would(root, tmp_path, capsys):
    (tmp_path / "format.json").write_text("mine")
    assert check(root / "tiny", "--output", tmp_path)[0] == 4
    assert "format.json" in capsys.readouterr().err


def test_a_model_that_breaks_is_not_blamed_on_the_files(root, monkeypatch, capsys):
    monkeypatch.setattr(rehearsal, "write_studies", lambda *_, **__: 1 / 0)
    assert check(root / "tiny", "--output", root / "results")[0] == 3
    assert "not a fault in your files" in capsys.readouterr().err
