"""Only an example that is as it came is listed briefly: a user's study is given in full."""

import shutil

import pytest
from support.shared import PROJECT

from worklife.inputs.examples import LEADING_EXAMPLE, is_brief_example
from worklife.inputs.study import read_study

EXAMPLES = PROJECT / "studies"


@pytest.mark.parametrize(
    ("name", "files", "is_brief"),
    [
        ("mexico_2010_census", {}, True),
        ("my_census", {}, False),
        (LEADING_EXAMPLE, {}, False),
        ("mexico_2010_census", {"study.yml": "title: Mine"}, False),
        ("mexico_2010_census", {"life_table.csv": "age,mx\n0+,0.02\n"}, False),
    ],
)
def test_a_copy_is_an_example_until_it_is_renamed_or_edited(tmp_path, name, files, is_brief):
    source = name if name == LEADING_EXAMPLE else "mexico_2010_census"
    copy = shutil.copytree(EXAMPLES / source, tmp_path / name)
    for file, text in files.items():
        (copy / file).write_text(text)
    assert is_brief_example(read_study(copy), EXAMPLES) == is_brief
