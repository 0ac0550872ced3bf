"""Reading the published database, and showing rows as text."""

import csv
import io
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from typing import Any

import duckdb

from worklife.messages import ENGLISH, InputError, Message, shared_language
from worklife.warehouse import paths
from worklife.warehouse.speech import errors_in


def connect(output: Path) -> Any:
    database = paths.published_database(output)
    return duckdb.connect(database, read_only=True, config=paths.OFFLINE)


def published_language(output: Path, study_id: str | None = None) -> str:
    """That of the named study if it is published, or else the one that all the studies share."""
    try:
        with connect(output) as connection:
            spoken = dict(connection.execute("select study_id, language from studies").fetchall())
    except (duckdb.Error, InputError, OSError):
        return ENGLISH
    return spoken.get(study_id) or shared_language(spoken.values())


@contextmanager
def querying(output: Path, study_id: str | None = None) -> Iterator[Any]:
    """A connection on which a wrong query is an InputError. Errors are in the results' language."""
    with errors_in(partial(published_language, output, study_id)):
        try:
            with connect(output) as connection:
                yield connection
        except duckdb.Error as error:
            problem = Message("query.failed", said=str(error))
            raise InputError(Message("query.place"), problem) from None


def run(connection: Any, sql: str, parameters: Sequence[Any] = ()) -> Any:
    """The result of a user's query."""
    if not connection.extract_statements(sql):
        raise InputError(Message("query.place"), Message("query.empty"))
    return connection.execute(sql, list(parameters))


def as_csv(result: Any) -> str:
    text = io.StringIO()
    names = [column[0] for column in result.description]
    rows = ([_as_cell(value) for value in row] for row in [names, *result.fetchall()])
    csv.writer(text, lineterminator="\n").writerows(rows)
    return text.getvalue().removesuffix("\n")


def _as_cell(value: Any) -> Any:
    """A spreadsheet would run text that starts like a formula."""
    return f"'{value}" if isinstance(value, str) and value.startswith(tuple("=+-@")) else value


def as_text(result: Any) -> str:
    """Every row, with numbers to the right."""
    names, rows = [column[0] for column in result.description], result.fetchall()
    columns = []
    for index, name in enumerate(names):
        values = [row[index] for row in rows]
        cells = [name, *("" if value is None else str(value) for value in values)]
        columns.append((cells, not any(isinstance(value, str) for value in values)))
    return "\n".join(aligned(columns))


def aligned(columns: Sequence[tuple[Sequence[str], bool]]) -> list[str]:
    """The lines of a table, from the cells of each column and whether they are numbers."""
    padded = []
    for cells, are_numbers in columns:
        width = max(map(len, cells))
        padded.append([cell.rjust(width) if are_numbers else cell.ljust(width) for cell in cells])
    return ["  ".join(line).rstrip() for line in zip(*padded, strict=True)]
