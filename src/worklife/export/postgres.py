"""Loading the published tables into a schema of PostgreSQL, in one transaction.

Tables are emptied and filled, never made anew, so the views and grants on them live on.
"""

import io
import re
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import psycopg
import pyarrow.csv
from psycopg import errors
from psycopg.conninfo import conninfo_to_dict
from psycopg.sql import SQL, Identifier

from worklife.messages import InputError, Message, listing
from worklife.warehouse import reading

TYPES = {
    "BIGINT": "bigint",
    "BOOLEAN": "boolean",
    "DOUBLE": "double precision",
    "INTEGER": "integer",
    "VARCHAR": "text",
}
LONGEST_NAME = 63  # bytes; PostgreSQL cuts a longer one without an error
SECONDS_TO_CONNECT = 15
SECONDS_FOR_A_LOCK = 60
ADVICE: dict[type[psycopg.Error], Message] = {
    errors.InsufficientPrivilege: Message("postgres.ask_for_rights"),
    errors.DependentObjectsStillExist: Message("postgres.drop_stale_view"),
    errors.FeatureNotSupported: Message("postgres.drop_dependent"),
    errors.LockNotAvailable: Message("postgres.wait"),
    errors.DeadlockDetected: Message("postgres.wait"),
}
PUBLISHED = """
    select
        table_name, tables.comment,
        list((column_name, data_type, columns.comment) order by column_index)
    from duckdb_tables() as tables
    inner join duckdb_columns() as columns using (table_oid, table_name)
    group by all order by table_name
"""
RELATIONS = """
    select relname, coalesce(obj_description(pg_class.oid, 'pg_class'), '')
    from pg_class inner join pg_namespace on relnamespace = pg_namespace.oid
    where nspname = %s
"""
COLUMNS = """
    select attname, format_type(atttypid, atttypmod) from pg_attribute
    where attrelid = %s::regclass and attnum > 0 and not attisdropped
"""


@dataclass(frozen=True)
class Table:
    name: str
    comment: str
    columns: list[tuple[str, str, str]]
    """Name, DuckDB's type and comment."""


def load_postgres(output: Path, url: str, schema: str = "worklife") -> dict[str, int]:
    """Replace the rows of every published table in `schema`. Returns the rows by table."""
    with reading.querying(output) as published:
        if not 0 < len(schema.encode()) <= LONGEST_NAME:
            raise InputError("--schema", Message("postgres.schema_name"))
        tables = [Table(*row) for row in published.execute(PUBLISHED).fetchall()]
        if added := [
            table.name for table in tables if any(kind not in TYPES for _, kind, _ in table.columns)
        ]:
            raise InputError(str(output), Message("postgres.added_tables", tables=listing(added)))
        try:
            with _connect(url) as server:
                _clear(server, schema, [table.name for table in tables])
                rows = {}
                for table in tables:
                    target = Identifier(schema, table.name)
                    _shape(server, target, table)
                    rows[table.name] = _fill(server, target, table, published)
        except psycopg.Error as error:
            parts = [error.diag.message_primary or error, error.diag.message_detail]
            said = _one_line(": ".join(str(part) for part in parts if part))
            advice = ADVICE.get(type(error), Message("postgres.mend"))
            problem = Message("postgres.refused", said=said, advice=advice)
            raise InputError(Message("postgres.schema", schema=schema), problem) from None
    return rows


def _connect(url: str) -> psycopg.Connection:
    try:
        return psycopg.connect(**_settings(url))
    except (psycopg.Error, UnicodeError) as error:  # the second for a host such as `a..b`
        problem = Message("postgres.no_connection", said=_one_line(str(error)))
        raise InputError("PostgreSQL", problem) from None


def _settings(url: str) -> dict[str, Any]:
    """A badly written password ends up in the host, port or database, which errors quote."""
    malformed = InputError("--postgres", Message("postgres.malformed_url"))
    if not re.fullmatch(r"postgres(ql)?://([^@/]*@)?[^@]*", url):
        raise malformed
    try:
        given = conninfo_to_dict(url)
    except (psycopg.Error, UnicodeError):
        raise malformed from None
    if not re.fullmatch(r"[\d,]*", str(given.get("port", ""))):
        raise malformed
    return {"connect_timeout": SECONDS_TO_CONNECT, **given, "client_encoding": "utf8"}


def _one_line(text: str) -> str:
    return " ".join(text.split()).rstrip(".")


def _mark(name: str) -> str:
    """Ends the comment of a table that is ours. One renamed to keep it is ours no longer."""
    return f"Loaded by Worklife as {name}."


def _clear(server: psycopg.Connection, schema: str, names: list[str]) -> None:
    """Leave each of the tables there and empty, and none from an earlier version."""
    if server.execute("show lock_timeout").fetchone() == ("0",):
        server.execute(SQL("set local lock_timeout = {}").format(f"{SECONDS_FOR_A_LOCK}s"))
    server.execute("select pg_advisory_xact_lock(hashtext(%s))", [f"worklife {schema}"])
    # `if not exists` would still ask for the right to create schemas.
    if not server.execute("select from pg_namespace where nspname = %s", [schema]).rowcount:
        server.execute(SQL("create schema {}").format(Identifier(schema)))
    comments: dict[str, str] = dict(server.execute(RELATIONS, [schema]).fetchall())
    ours = {name for name, comment in comments.items() if comment.endswith(_mark(name))}
    if foreign := [name for name in names if name in comments and name not in ours]:
        problem = Message("postgres.foreign_tables", tables=listing(foreign))
        raise InputError(Message("postgres.schema", schema=schema), problem)
    for name in sorted(ours | set(names)):
        if name not in ours:
            statement = SQL("create table {} ()")
        else:
            statement = SQL("truncate only {}") if name in names else SQL("drop table {}")
        server.execute(statement.format(Identifier(schema, name)))


def _shape(server: psycopg.Connection, target: Identifier, table: Table) -> None:
    """Give the table the published columns and comments."""
    existing: dict[str, str] = dict(server.execute(COLUMNS, [target.as_string(server)]).fetchall())
    wanted = {name: TYPES[kind] for name, kind, _ in table.columns}
    statements = [
        SQL("alter table {} drop column {}").format(target, Identifier(name))
        for name, kind in existing.items()
        if wanted.get(name) != kind
    ]
    for name, _, comment in table.columns:
        column = Identifier(name)
        if existing.get(name) != wanted[name]:
            add = SQL("alter table {} add column {} {}")
            statements.append(add.format(target, column, SQL(wanted[name])))
        statements.append(SQL("comment on column {}.{} is {}").format(target, column, comment))
    comment = f"{table.comment} {_mark(table.name)}"
    statements.append(SQL("comment on table {} is {}").format(target, comment))
    server.execute(SQL("; ").join(statements))


def _fill(server: psycopg.Connection, target: Identifier, table: Table, published: Any) -> int:
    columns = SQL(", ").join(Identifier(name) for name, _, _ in table.columns)
    # Arrow quotes all text and no null, and writes every digit of a double.
    options = pyarrow.csv.WriteOptions(include_header=False)
    cursor = server.cursor()
    # Without `freeze`, a reader whose snapshot is older than the load would find the table empty.
    statement = SQL("copy {} ({}) from stdin (format csv, freeze)").format(target, columns)
    with cursor.copy(statement) as copy:
        for batch in published.table(table.name).to_arrow_reader(50_000):
            text = io.BytesIO()
            pyarrow.csv.write_csv(batch, text, options)
            copy.write(text.getvalue())
    server.execute(SQL("analyze {}").format(target))
    return cursor.rowcount
