"""Where studies are read from and results written to."""

import os
from pathlib import Path

DATABASE = "worklife.duckdb"
PARQUET = "parquet"


def studies_folder() -> Path:
    return Path(os.path.abspath(os.environ.get("WORKLIFE_STUDIES") or "studies"))  # noqa: PTH100


def output_folder() -> Path:
    return Path(os.path.abspath(os.environ.get("WORKLIFE_OUTPUT") or "results"))  # noqa: PTH100


def work_folder() -> Path:
    """The working warehouse and dbt's own files; `profiles.yml` and `dbt_project.yml` agree."""
    return output_folder() / "work"
