"""Running a method for every study, as the body of a Python model."""

import json
from typing import Any

import duckdb
import pandas as pd
import pyarrow as pa

from worklife.inputs.settings import Settings
from worklife.messages import Note
from worklife.methods.core.context import GivenTable, ModelSpec, StudyContext
from worklife.warehouse.declarations import declared, tables_of
from worklife.warehouse.ingest import errors_into
from worklife.warehouse.tables import FurtherTables

MOST_ROWS_HELD = 500_000


class _Results:
    """Gathers the rows of a model's tables. Further ones are stored before they fill the memory."""

    def __init__(self, further: FurtherTables, main: str) -> None:
        self.further, self.main = further, main
        self.held: dict[str, list[pa.Table]] = {main: [declared(further.model).typed([])]}
        for table in tables_of(further.model)[1:]:
            name = table.name.partition("__")[2]
            further.write(name, [])
            self.held[name] = []

    def add(self, name: str, rows: pd.DataFrame) -> None:
        table = declared(self.further.model) if name == self.main else self.further.declared(name)
        self.held[name].append(table.typed([rows]))
        if name != self.main and sum(map(len, self.held[name])) > MOST_ROWS_HELD:
            self._store(name)

    def finish(self) -> pa.Table:
        """Store the rest of the further results, and return the model's table."""
        for name, parts in self.held.items():
            if name != self.main and parts:
                self._store(name)
        return _as_one(self.held[self.main])

    def _store(self, name: str) -> None:
        self.further.append(name, _as_one(self.held[name]))
        self.held[name].clear()


def _as_one(parts: list[pa.Table]) -> pa.Table:
    """DuckDB reads one long chunk much faster than many short ones."""
    return pa.concat_tables(parts).combine_chunks()


def run_step(dbt: Any, session: Any, step: ModelSpec, context: Any, **inputs: Any) -> pa.Table:
    """Run `step` for each study, on that study's rows of the `inputs`: DuckDB relations."""
    studies = [study for study in studies_in(context) if step.only_with in (None, *study.tables)]
    large = {name: inputs.pop(name) for name in step.large}
    frames = {name: _rows_of(studies, relation).df() for name, relation in inputs.items()}
    further = FurtherTables(dbt, session)
    results = _Results(further, step.main_result)
    notes: list[Note] = []
    for study in studies:
        given = {name: rows[rows["study_id"] == study.study_id] for name, rows in frames.items()}
        for name, relation in large.items():
            given[name] = _rows_of([study], relation).select("* exclude (study_id)").df()
        with errors_into(notes, study.study_id):
            for name, rows in step.run(study, **given):
                results.add(name, rows.assign(study_id=study.study_id))
        notes += study.notes
    further.write_notes(notes, {study.study_id: study.settings.language for study in studies})
    return results.finish()


def _rows_of(studies: list[StudyContext], relation: Any) -> Any:
    names = ["", *(study.study_id for study in studies)]  # `isin` takes no empty list
    return relation.filter(
        duckdb.ColumnExpression("study_id").isin(*map(duckdb.ConstantExpression, names))
    )


def studies_in(context: Any) -> list[StudyContext]:
    """Those of the model study_context, given as a DuckDB relation."""
    return [_study(row) for row in context.order("study_id").to_arrow_table().to_pylist()]


def _study(row: dict[str, Any]) -> StudyContext:
    status_sets: dict[str, list[str]] = {}
    for status in row["statuses"]:
        status_sets.setdefault(status["status_set"], []).append(status["status"])
    regions = row["regions"]
    return StudyContext(
        study_id=row["study_id"],
        settings=Settings.model_validate_json(row["settings"]),
        parents={region["region"]: region["parent"] for region in regions},
        region_levels={region["region"]: region["region_level"] for region in regions},
        region_types={region["region"]: region["type"] for region in regions if region["type"]},
        region_names={region["region"]: region["name"] for region in regions if region["name"]},
        status_sets=status_sets,
        tables={name: GivenTable(**table) for name, table in json.loads(row["tables"]).items()},
        years=row["years"] or [],
        partial_years=row["partial_years"] or [],
    )
