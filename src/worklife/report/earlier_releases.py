"""Reading results that an earlier release published, and that have not been built again.

The terminal, the report and the workbook are written for today's tables. What they read and
earlier results lack has a stand-in here, and nowhere else.
"""

from typing import Any

_NO_TEXT, _NO_NUMBER, _NO_WHOLE_NUMBER = "null::varchar", "null::double", "null::integer"
_PLACE = dict.fromkeys(["study_id", "region", "subgroup"], _NO_TEXT)

STAND_INS = {
    "input_notes": {
        "code": _NO_TEXT,
        "affects_answer": "true",
        "methods": _NO_TEXT,
        "message": "note",
        "summary": "if(level = 'warning', note, null)",
    },
    "method_runs": {"message": "reason"},
    "studies": {"language": "'en'", "synthetic": "'none'", "is_brief_example": "false"},
    "published_comparison": {"agreement": "if(within_tolerance, 'within_tolerance', 'differs')"},
    "participation_rates": dict.fromkeys(["rate_lower", "rate_upper"], _NO_NUMBER),
    "transition_rates": dict.fromkeys(["rate_lower", "rate_upper"], _NO_NUMBER),
    "projections": dict.fromkeys(["rate_lower", "rate_upper"], _NO_NUMBER),
    "projection_totals": {
        "last_age": """(
            select arg_max_null(age_end, age_start) from projections as cells
            where (cells.study_id, cells.method, cells.scenario)
                = (published.study_id, published.method, published.scenario)
        )""",
        **dict.fromkeys(["active_lower", "active_upper"], _NO_NUMBER),
        **dict.fromkeys(["crude_rate_lower", "crude_rate_upper"], _NO_NUMBER),
    },
    "labels": dict.fromkeys(["study_id", "kind", "code", "label"], _NO_TEXT),
    "backtests": {
        **_PLACE,
        "method": _NO_TEXT,
        **dict.fromkeys(["region_level", "origin_year", "horizon", "year"], _NO_WHOLE_NUMBER),
        **dict.fromkeys(["mean_absolute_error", "coverage"], _NO_NUMBER),
    },
    "working_life_prospects": {
        **_PLACE,
        **dict.fromkeys(["sex", "source", "mortality", "initial_status"], _NO_TEXT),
        **dict.fromkeys(["present_value_unit", "earning_statuses"], _NO_TEXT),
        **dict.fromkeys(["year", "age", "link_months"], _NO_WHOLE_NUMBER),
        **dict.fromkeys(["discount_rate", "growth_rate"], _NO_NUMBER),
        "is_default": "false",
    },
}
"""For each table, SQL for the columns that it may lack. An absent table is given no rows."""
_COLUMNS = """
    select database_name, table_name, list(column_name) from duckdb_columns()
    where database_name = current_database() and schema_name = 'main' and not internal
    group by all
"""


def todays_tables(connection: Any) -> dict[str, str]:
    """For each published table, a query that gives its rows with today's columns."""
    queries, columns_of = {}, {}
    for database, table, columns in connection.execute(_COLUMNS).fetchall():
        queries[table] = f"from {_quoted(database)}.main.{_quoted(table)} as published"
        columns_of[table] = columns
    for table, stand_ins in STAND_INS.items():
        present = columns_of.get(table, [])
        added = ", ".join(
            f"{sql} as {name}" for name, sql in stand_ins.items() if name not in present
        )
        if not present:
            queries[table] = f"select {added} where false"
        elif added:
            queries[table] = f"select *, {added} {queries[table]}"
    return queries


def bring_up_to_date(connection: Any) -> None:
    """For this connection only, hide each table that lacks something behind a complete view."""
    for table, sql in todays_tables(connection).items():
        if sql.startswith("select"):
            connection.execute(f"create or replace temp view {table} as {sql}")


def _quoted(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'
