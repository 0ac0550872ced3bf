"""Reading the published database, and showing rows as text."""

import csv
import io
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import duckdb

from worklife.messages import InputError
from worklife.warehouse import paths


def connect(output: Path) -> Any:
    database = paths.published_database(output)
    return duckdb.connect(database, read_only=True, config=paths.OFFLINE)


@contextmanager
def querying(output: Path) -> Iterator[Any]:
    """A connection on which a wrong query is an InputError."""
    try:
        with connect(output) as connection:
            yield connection
    except duckdb.Error as error:
        raise InputError("query", str(error), "`show tables` lists the tables.") from None


def run(connection: Any, sql: str, parameters: Sequence[Any] = ()) -> Any:
    """The result of a user's query."""
    if not connection.extract_statements(sql):
        remedy = "Give a query, such as `show tables`."
        raise InputError("query", "it is empty, or only a comment", remedy)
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
        align = str.ljust if any(isinstance(value, str) for value in values) else str.rjust
        width = max(map(len, cells))
        columns.append([align(cell, width) for cell in cells])
    return "\n".join("  ".join(line).rstrip() for line in zip(*columns, strict=True))
