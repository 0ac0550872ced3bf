"""Running a method for every study, as the body of a Python model."""

import json
from typing import Any

import duckdb
import pyarrow as pa

from worklife.inputs.settings import Settings
from worklife.messages import Note
from worklife.methods.core.context import GivenTable, ModelSpec, StudyContext
from worklife.warehouse.ingest import errors_into
from worklife.warehouse.tables import Companions, typed

MOST_ROWS_HELD = 500_000


def run_step(dbt: Any, session: Any, step: ModelSpec, context: Any, **inputs: Any) -> pa.Table:
    """Give each study its own rows of the `inputs`, which are DuckDB relations."""
    studies = [study for study in studies_in(context) if step.only_with in (None, *study.tables)]
    names = [duckdb.ConstantExpression(name) for name in ("", *(own.study_id for own in studies))]
    is_wanted = duckdb.ColumnExpression("study_id").isin(*names)
    large = {name: inputs.pop(name) for name in step.large}
    frames = {name: relation.filter(is_wanted).df() for name, relation in inputs.items()}
    columns = {name: ["study_id", *own] for name, own in step.tables.items()}
    parts = {name: [typed([], own)] for name, own in columns.items()}
    (main, *others), companions = step.tables, Companions(dbt, session)
    for name in others:
        companions.write(name, parts[name][0])

    def store(name: str) -> None:
        companions.append(name, pa.concat_tables(parts[name]))
        del parts[name][1:]

    notes: list[Note] = []
    for study in studies:
        own = {name: rows[rows["study_id"] == study.study_id] for name, rows in frames.items()}
        is_own = duckdb.ColumnExpression("study_id") == duckdb.ConstantExpression(study.study_id)
        for name, relation in large.items():
            own[name] = relation.filter(is_own).select("* exclude (study_id)").df()
        with errors_into(notes, study.study_id):
            for name, rows in step.run(study, **own):
                parts[name].append(typed([rows.assign(study_id=study.study_id)], columns[name]))
                if name != main and sum(map(len, parts[name])) > MOST_ROWS_HELD:
                    store(name)
        notes += study.notes

    for name in others:
        store(name)
    companions.write_notes(notes, {study.study_id: study.settings.language for study in studies})
    return pa.concat_tables(parts[main])


def studies_in(context: Any) -> list[StudyContext]:
    """Those of the model study_context, given as a DuckDB relation."""
    return [_study(row) for row in context.order("study_id").to_arrow_table().to_pylist()]


def _study(row: dict[str, Any]) -> StudyContext:
    status_sets: dict[str, list[str]] = {}
    for own in row["statuses"]:
        status_sets.setdefault(own["status_set"], []).append(own["status"])
    return StudyContext(
        study_id=row["study_id"],
        settings=Settings.model_validate_json(row["settings"]),
        parents={own["region"]: own["parent"] for own in row["regions"]},
        region_levels={own["region"]: own["region_level"] for own in row["regions"]},
        region_types={own["region"]: own["type"] for own in row["regions"] if own["type"]},
        region_names={own["region"]: own["name"] for own in row["regions"] if own["name"]},
        status_sets=status_sets,
        tables={name: GivenTable(**own) for name, own in json.loads(row["tables"]).items()},
        years=row["years"] or [],
        partial_years=row["partial_years"] or [],
    )
