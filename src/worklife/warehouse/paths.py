"""Where studies are read from and results written to."""

import os
from pathlib import Path

from worklife.messages import InputError

_INSTALLED = Path(__file__).parents[1] / "project"
PROJECT = _INSTALLED if _INSTALLED.is_dir() else Path(__file__).parents[3]
"""The dbt project: within an installed package, or the checkout."""
DATABASE = "worklife.duckdb"
PARQUET = "parquet"
FORMAT = "format.json"
REPORT = "report"
WAREHOUSE = "warehouse.duckdb"


def absolute(path: str | Path) -> Path:
    """Without following links, so that a linked study keeps its own name."""
    return Path(os.path.abspath(path))  # noqa: PTH100


def published_database(output: Path) -> Path:
    if not (output / DATABASE).is_file():
        remedy = "Run `worklife build`, or name its folder with --output."
        raise InputError(str(output), "nothing is published here", remedy)
    return output / DATABASE


def studies_folder() -> Path:
    return absolute(os.environ.get("WORKLIFE_STUDIES") or "studies")


def output_folder() -> Path:
    return absolute(os.environ.get("WORKLIFE_OUTPUT") or "results")


def work_folder() -> Path:
    """The working warehouse and dbt's own files; `profiles.yml` and `dbt_project.yml` agree."""
    return output_folder() / "work"
