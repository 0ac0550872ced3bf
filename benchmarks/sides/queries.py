"""`queries OUTPUT`: each query once, on a new connection, and checked against the Parquet files."""

import sys
from pathlib import Path

import duckdb

from benchmarks.sides.laps import lap
from worklife.warehouse import paths

# Each is a table, and a query of it.
QUERIES = {
    "a state's series": (
        "working_life_expectancies",
        "select year, sex, years, years_lower, years_upper from {} "
        "where is_default and region = '9' and age = 15",
    ),
    "a map": (
        "working_life_expectancies",
        "select region, sex, round(avg(years), 6) from {} "
        "where is_default and age = 15 group by all",
    ),
    "a pyramid": (
        "projections",
        "select year, sex, age_start, round(sum(population)) from {} "
        "where is_default and region = 'national' group by all",
    ),
    "all flows": (
        "transition_counts",
        "select year, from_status, to_status, sum(weighted) from {} "
        "where region != 'national' group by all",
    ),
}


def main(output: Path) -> None:
    for name, (table, sql) in QUERIES.items():
        with duckdb.connect(output / paths.DATABASE, read_only=True) as connection, lap(name):
            rows = connection.execute(f"{sql.format(table)} order by all").fetchall()
        copy = f"'{output / paths.PARQUET / table}.parquet'"
        if not rows or rows != duckdb.sql(f"{sql.format(copy)} order by all").fetchall():
            sys.exit(f"{name}: no rows, or not those of the Parquet file")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
