"""Where studies are read from and results written to."""

import os
from pathlib import Path

PROJECT = Path(__file__).parents[3]
DATABASE = "worklife.duckdb"
PARQUET = "parquet"
FORMAT = "format.json"
WAREHOUSE = "warehouse.duckdb"


def absolute(path: str | Path) -> Path:
    """Without following links, so that a linked study keeps its own name."""
    return Path(os.path.abspath(path))  # noqa: PTH100


def studies_folder() -> Path:
    return absolute(os.environ.get("WORKLIFE_STUDIES") or "studies")


def output_folder() -> Path:
    return absolute(os.environ.get("WORKLIFE_OUTPUT") or "results")


def work_folder() -> Path:
    """The working warehouse and dbt's own files; `profiles.yml` and `dbt_project.yml` agree."""
    return output_folder() / "work"
