"""Fetching rows of the published tables, for all studies at once."""

from collections import defaultdict
from pathlib import Path
from typing import Any

Row = dict[str, Any]


def query(name: str) -> str:
    return (Path(__file__).parent / "queries" / f"{name}.sql").read_text("utf-8")


def by_study(connection: Any, sql: str) -> dict[str, list[Row]]:
    """A study without rows gives an empty list."""
    result, rows_of = connection.execute(sql), defaultdict(list)
    names = [column[0] for column in result.description]
    for values in result.fetchall():
        row = dict(zip(names, values, strict=True))
        rows_of[row["study_id"]].append(row)
    return rows_of


def number_regions(connection: Any) -> None:
    """Give each region a `place`, from 1 for the whole area, with wider regions first."""
    connection.execute("""
        create or replace temp table numbered_regions as
        select *, row_number() over (partition by study_id order by region_level, region) as place
        from regions
    """)
