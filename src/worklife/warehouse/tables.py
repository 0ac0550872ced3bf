"""Typed tables for the warehouse, and the companions that a Python model writes beside its own.

dbt gives a model one table. Its notes and any further results go in `<model>__<name>`, which SQL
reads with the macro `companion`.
"""

from collections.abc import Iterable, Mapping
from dataclasses import asdict, fields
from typing import Any

import pandas as pd
import pyarrow as pa

from worklife.messages import About, Note, language
from worklife.registry.method import Property

_TEXT = """
    study_id title language settings tables file kind checksum encoding level topic note
    region name parent
    type subgroup sex status status_set from_status to_status initial_status variable code label
    source estimator remedy method mortality scenario life_table_region life_table_subgroup
    identity largest_error_at step publication table_name column_name cell result value formula
    to_region to_subgroup to_sex cohort origin migration flow parameter component
    message_values message summary error_text needs_code needs_values
    version dimension versus measure attrition diagnostic synthetic agreement
"""
_WHOLE_NUMBERS = """
    year base_year life_table_year age age_start age_end link_months region_level position
    period preference quarter pool_years months_between_visits last_visit
    to_age to_age_start step_years horizon origin_year pension_age
"""
# One name has one type everywhere, so that a table keeps its types when it has no rows.
COLUMN_TYPES = {
    **dict.fromkeys(_TEXT.split(), pa.dictionary(pa.int32(), pa.string())),
    **dict.fromkeys(_WHOLE_NUMBERS.split(), pa.int32()),
    **dict.fromkeys(["row_number", "rows_read", "rows_left_out", "rows_checked"], pa.int64()),
    **dict.fromkeys(["success", "within_tolerance", "adds_to_parent"], pa.bool_()),
    **dict.fromkeys(["has_sample_counts", *Property], pa.bool_()),
    **dict.fromkeys(["age_bounds", "intervals", "identifier_breaks"], pa.list_(pa.int32())),
    **dict.fromkeys(["status_sets", "survey_status_sets", "files"], pa.list_(pa.string())),
}
NOTE_COLUMNS = [
    *("study_id", "level", "code", "message_values", "file"),
    *(column.name for column in fields(About)),
    "error_text",
]


def typed(parts: Iterable[pd.DataFrame], columns: list[str]) -> pa.Table:
    """The parts as one table with exactly these columns; one that a part lacks is null."""
    schema = pa.schema(
        (name, COLUMN_TYPES.get(name, pa.bool_() if name.startswith("is_") else pa.float64()))
        for name in columns
    )
    tables = [pa.table([_array(part, own) for own in schema], schema=schema) for part in parts]
    return pa.concat_tables([schema.empty_table(), *tables])


def _array(part: pd.DataFrame, column: pa.Field) -> pa.Array:
    values = pa.array(part[column.name], from_pandas=True) if column.name in part else None
    if values is None or values.null_count == len(part):
        return pa.nulls(len(part), column.type)
    return values.cast(column.type)


def records(rows: Iterable[Any], kind: type) -> pa.Table:
    """Dataclasses of one kind as a table."""
    return typed([pd.DataFrame(map(asdict, rows))], [own.name for own in fields(kind)])


class Companions:
    def __init__(self, dbt: Any, session: Any) -> None:
        self.session, self.prefix = session, f"{dbt.this.schema}.{dbt.this.identifier}__"

    def write(self, name: str, table: pa.Table) -> None:
        self._run(f"create or replace table {self.prefix}{name} as", table)

    def append(self, name: str, table: pa.Table) -> None:
        self._run(f"insert into {self.prefix}{name}", table)

    def view_parquet(self, name: str, patterns: list[str]) -> None:
        """While `by_period` counts a batch, the view opens only that batch's files."""
        quoted = ", ".join("'" + own.replace("'", "''") + "'" for own in patterns)
        wanted = f"coalesce(getvariable('batch_files'), [{quoted}])"
        files = f"read_parquet({wanted}, hive_partitioning = false)"
        self.session.execute(f"create or replace view {self.prefix}{name} as from {files}")

    def write_notes(self, notes: Iterable[Note], languages: Mapping[str, str]) -> None:
        """An error among them stops the build, through the hook `stop_on_input_error`.

        It is put in words here, in the language that `languages` gives for its study.
        """
        rows = [
            note.as_row() | {"error_text": language(languages[note.study_id]).say(note.message)}
            if note.level == "error"
            else note.as_row()
            for note in notes
        ]
        self.write("notes", typed([pd.DataFrame(rows)], NOTE_COLUMNS))

    def _run(self, statement: str, table: pa.Table) -> None:
        self.session.register("companion_rows", table)
        self.session.execute(f"{statement} select * from companion_rows")
        self.session.unregister("companion_rows")
