"""The published results as text for a terminal."""

import textwrap
from pathlib import Path
from typing import Any

import duckdb

from worklife.messages import InputError
from worklife.warehouse import paths

WORKING_LIFE = """
    select
        study_id, year, sex, age, method,
        round(sum(years) filter (where is_active), 2) as years_active,
        round(sum(years), 2) as years_of_life
    from working_life_expectancies
    inner join statuses using (study_id, status_set, status)
    where is_default and initial_status = 'all' and subgroup = 'all' and region_level = 0
    group by study_id, year, sex, age, method
    qualify rank() over (partition by study_id order by year desc, age) = 1
    order by all
"""
LABOUR_FORCE = """
    select study_id, method, year, cast(active as bigint) as active, round(crude_rate, 3) as rate
    from projection_totals
    where is_default and sex = 'both' and subgroup = 'all' and region_level = 0
    window study as (partition by study_id)
    qualify year in (min(year) over study, max(year) over study)
    order by all
"""
MESSAGES = """
    select study_id || ': warning: ' || note from input_notes where level = 'warning'
    union all
    select
        study_id || ': did not run (see method_runs): ' || string_agg(method, ', ' order by method)
    from method_runs where not ran group by study_id
    union all
    select concat(
        study_id, ': ', count(*) filter (where within_tolerance), ' of ', count(*),
        ' published figures agree (see published_comparison)'
    )
    from published_comparison group by study_id
    order by all
"""


def connect(output: Path) -> Any:
    database = output / paths.DATABASE
    if not database.is_file():
        raise InputError(str(database), "nothing is published here", "Run `dbt build` first.")
    return duckdb.connect(database, read_only=True, config={"autoinstall_known_extensions": False})


def query_as_text(output: Path, sql: str) -> str:
    try:
        with connect(output) as connection:
            return _as_text(connection.execute(sql))
    except duckdb.Error as error:
        raise InputError("query", str(error), "docs/results.md lists the tables.") from None


def headlines(output: Path) -> str:
    with connect(output) as connection:
        messages = [text for (text,) in connection.execute(MESSAGES).fetchall()]
        sections = [
            "Years of working life, whole population\n"
            + _as_text(connection.execute(WORKING_LIFE)),
            "Labour force\n" + _as_text(connection.execute(LABOUR_FORCE)),
            "\n".join(textwrap.fill(text, 100, subsequent_indent="  ") for text in messages),
            f"Database: {output / paths.DATABASE}\nParquet:  {output / paths.PARQUET}",
        ]
    return "\n\n".join(section for section in sections if section)


def _as_text(result: Any) -> str:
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
