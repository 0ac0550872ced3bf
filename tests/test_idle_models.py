"""The promises on which the plan of `worklife build` rests. Nothing here starts dbt."""

from types import SimpleNamespace

import duckdb
import pytest
import yaml
from support.builds import write_study
from support.shared import PROJECT
from support.sparse_studies import STUDIES

from worklife.inputs.study import read_study
from worklife.warehouse.declarations import declared_tables, tables_of
from worklife.warehouse.plan import Plan
from worklife.warehouse.rehearsal import models_of
from worklife.warehouse.tables import NOTES


def conditions():
    """By each model that may be idle, the models that it is idle without."""
    project = yaml.safe_load((PROJECT / "dbt_project.yml").read_text("utf-8"))
    of_panel = project["models"]["worklife"]["panel"]["+meta"]["idle_without"]
    stated = {path.stem: of_panel for path in (PROJECT / "models" / "panel").glob("*.sql")}
    for path in PROJECT.glob("*models/**/*.yml"):
        for model in yaml.load(path.read_text("utf-8"), yaml.CSafeLoader).get("models", []):
            if inputs := model.get("config", {}).get("meta", {}).get("idle_without"):
                stated[model["name"]] = inputs
    return stated


@pytest.mark.parametrize(
    "names", [["nothing_at_all"], ["no_age_in_common", "one_projected_year"], ["one_quarter_alone"]]
)
def test_a_model_that_may_be_idle_has_no_row_and_no_note_when_it_runs(names, tmp_path):
    studies = [read_study(write_study(tmp_path / name, **STUDIES[name])) for name in names]
    with models_of(studies) as models:

        def has_rows(relation, where="true"):
            return bool(models.db.sql(f"from {relation} where {where} limit 1").fetchall())

        stated = conditions()
        idle = [
            name
            for name, inputs in stated.items()
            if not any(has_rows(models.ref(model)) for model in inputs)
        ]
        assert len(idle) == len(stated) if names == ["nothing_at_all"] else idle
        for name in idle:
            further = tables_of(name)[1:] if name in declared_tables() else []
            for table in (name, *(result.name for result in further)):
                assert not has_rows(models.ref(table)), table
            assert not has_rows(NOTES, f"model = '{name}'"), name


def test_a_restored_test_that_finds_a_row_is_left_to_dbt():
    test = SimpleNamespace(
        unique_id="test.worklife.no_negatives",
        relation_name=None,
        config=SimpleNamespace(materialized="test", meta={}),
        depends_on=SimpleNamespace(nodes=[]),
        compiled_code="from figures where figure < 0 -- a comment",
    )
    nodes = {test.unique_id: test}
    with duckdb.connect() as db:
        db.execute("create table figures as select 1 as figure")
        first = Plan(nodes, {}, db)
        assert first.stand_in_for(test) is None
        later = Plan(nodes, first.learnt_from([test]), db)
        assert later.stand_in_for(test) == "restored"
        db.execute("insert into figures values (-1)")
        assert later.stand_in_for(test) is None
