"""What `make build` prints after installing."""

import re

import pytest
from support.published import altered
from support.shared import PROJECT

from worklife import api, cli
from worklife.commands import runner, show

pytestmark = pytest.mark.build


@pytest.fixture
def printed(examples, monkeypatch, capsys):
    """The examples are built already, so the build only says that its stages pass."""

    def pass_stages(*_, progress, **__):
        for stage in runner.STAGES:
            progress(stage)
            progress("  the first file of a stage")

    monkeypatch.setattr(api, "build", pass_stages)
    assert cli.main(["build", "--output", str(examples.output)]) == 0
    return capsys.readouterr().out


def test_one_example_is_given_in_full_and_the_others_are_named(examples, printed):
    assert len(printed.splitlines()) <= 60
    assert re.findall(r"^(\w+): .*\n=+$", printed, re.M) == ["mexico_2010"]
    assert "A man aged 12 can expect to spend 43.4 years" in printed  # Partida (2019), table 3.6
    assert f"Report: {examples.output / 'report' / 'mexico_2010.html'}" in printed
    assert "aged 20" not in printed
    named = set(re.findall(r"\w+", printed))
    assert set(examples.sql("from studies")["study_id"]) <= named


def test_the_readme_quotes_it(printed):
    [quoted] = re.findall(r"```text\n(.*?)```", (PROJECT / "README.md").read_text("utf-8"), re.S)
    assert quoted in printed


def test_only_the_warnings_on_its_answers_are_printed(examples, printed):
    warnings = examples.rows("input_notes", "mexico_2010", "level = 'warning'")
    is_printed = [
        " ".join(text.split()) in " ".join(printed.split()) for text in warnings["summary"]
    ]
    assert is_printed == list(warnings["affects_answer"])
    assert set(is_printed) == {True, False}


def test_a_lesser_example_is_given_in_full_when_it_is_alone(examples, tmp_path):
    alone = altered(examples, tmp_path, "delete from studies where study_id != 'synthetic_enoe'")
    assert "The data are synthetic" in show.as_text(alone.output)
