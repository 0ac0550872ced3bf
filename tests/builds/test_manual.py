"""The manual's queries and the Python interface, on the examples."""

import re

import pytest
from support.shared import PROJECT

import worklife
from worklife import cli

pytestmark = pytest.mark.build
QUERIES = [
    pytest.param(query, id=page.stem)
    for page in sorted((PROJECT / "docs").glob("*.md"))
    for query in re.findall(r"```sql\n((?:select|with|from) .*?)```", page.read_text("utf-8"), re.S)
]


@pytest.mark.parametrize("query", QUERIES)
def test_each_query_of_the_manual_gives_rows(examples, query):
    assert len(worklife.open(examples.output).query(query)) > 0


def test_tables_come_as_data_frames(examples):
    results = worklife.open(examples.output)
    rows = results.table(
        "working_life_expectancies", study_id="mexico_2010", age=40, is_default=True
    )
    assert len(rows) == 2 * 3 * 2  # sexes, initial statuses with `all`, and statuses
    assert results.table("studies", title="'; drop table studies; --").empty
    with pytest.raises(KeyError, match="Did you mean 'projections'"):
        results["projection"]


def test_a_query_as_csv_keeps_formulas_as_text_and_a_wrong_one_is_explained(examples, capsys):
    output = ["--output", str(examples.output)]
    assert cli.main(["query", "select '=1+1' as name, -2 as change", "--csv", *output]) == 0
    assert capsys.readouterr().out == "name,change\n'=1+1,-2\n"
    assert cli.main(["query", "from nowhere", *output]) == 1
    assert cli.main(["show", "mexico_201", *output]) == 1
    assert "Did you mean 'mexico_2010" in capsys.readouterr().err
