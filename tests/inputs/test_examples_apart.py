"""Only an example that is as it came is listed briefly: a user's study is given in full."""

import shutil

import pytest
from support.shared import PROJECT

from worklife.inputs.examples import LEADING_EXAMPLE, is_brief_example

EXAMPLES = PROJECT / "studies"


@pytest.mark.parametrize(
    ("example", "name", "files", "is_brief"),
    [
        ("mexico_2010_census", None, {}, True),
        ("synthetic_enoe", None, {"README.md": "My notes"}, True),
        ("mexico_2010_census", "my_census", {}, False),
        (LEADING_EXAMPLE, None, {}, False),
        ("mexico_2010_census", None, {"study.yml": "title: Mine"}, False),
        ("mexico_2010_census", None, {"life_table.csv": "age,mx\n0+,0.02\n"}, False),
        ("mexico_2010_census", None, {"census_sample.csv": None}, False),
        ("synthetic_enoe", None, {"microdata/mine.csv": "age\n40\n"}, False),
    ],
)
def test_a_study_is_an_example_until_it_is_renamed_or_edited(
    tmp_path, monkeypatch, example, name, files, is_brief
):
    monkeypatch.setattr("worklife.warehouse.paths.PROJECT", tmp_path)  # as in a checkout
    study = shutil.copytree(EXAMPLES / example, tmp_path / "studies" / (name or example))
    for file, text in files.items():
        (study / file).unlink() if text is None else (study / file).write_text(text)
    assert is_brief_example(study) == is_brief
