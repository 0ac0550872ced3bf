"""What a Python model writes beside the one table that dbt gives it: further tables, and notes."""

from collections.abc import Iterable, Mapping
from typing import Any

import pandas as pd
import pyarrow as pa

from worklife.messages import Note, language
from worklife.warehouse.declarations import DeclaredTable, declared

NOTES = "raw.notes"
"""The source `python_models.notes`."""


class FurtherTables:
    """The tables `<model>__<name>`: sources for a raw model, further results for any other."""

    def __init__(self, dbt: Any, session: Any) -> None:
        self.session, self.schema, self.model = session, dbt.this.schema, dbt.this.identifier

    def declared(self, name: str) -> DeclaredTable:
        return declared(f"{self.model}__{name}")

    def write(self, name: str, parts: Iterable[pd.DataFrame]) -> None:
        rows = self.declared(name).typed(parts)
        self._run(f"create or replace table {self._relation(name)} as", rows)

    def append(self, name: str, rows: pa.Table) -> None:
        self._run(f"insert into {self._relation(name)}", rows)

    def view_parquet(self, name: str, patterns: list[str]) -> None:
        """While `by_period` counts a batch, the view opens only that batch's files."""
        quoted = ", ".join("'" + pattern.replace("'", "''") + "'" for pattern in patterns)
        wanted = f"coalesce(getvariable('batch_files'), [{quoted}])"
        files = f"read_parquet({wanted}, hive_partitioning = false)"
        self.session.execute(f"create or replace view {self._relation(name)} as from {files}")

    def clear_notes(self) -> None:
        """For the first model of a build: one that is then passed over leaves no old notes."""
        self._run(f"create or replace table {NOTES} as", declared("notes").typed([]))

    def write_notes(self, notes: Iterable[Note], languages: Mapping[str, str]) -> None:
        """An error among them stops the build, through the macro `stop_on_input_error`.

        It is put in words here, in the language that `languages` gives for its study.
        """
        notes = sorted(notes, key=lambda note: note.study_id)
        rows = pd.DataFrame(note.as_row() | {"model": self.model} for note in notes)
        self.session.execute(f"delete from {NOTES} where model = ?", [self.model])
        self._run(f"insert into {NOTES}", declared("notes").typed([rows]))
        errors = (
            language(languages[note.study_id]).say(note.message)
            for note in notes
            if note.level == "error"
        )
        self.session.execute("set variable input_errors = ?::varchar", ["\n".join(errors) or None])

    def _relation(self, name: str) -> str:
        return f"{self.schema}.{self.model}__{name}"

    def _run(self, statement: str, rows: pa.Table) -> None:
        view = f"rows_of_{self.model}"
        self.session.register(view, rows)
        self.session.execute(f"{statement} select * from {view}")
        self.session.unregister(view)
