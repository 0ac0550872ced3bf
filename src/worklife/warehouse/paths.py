"""Where studies are read from and results written to."""

import atexit
import os
import shutil
import sys
import tempfile
from functools import cache
from pathlib import Path
from typing import Any

from worklife.messages import InputError, Message

_INSTALLED = Path(__file__).parents[1] / "project"
PROJECT = _INSTALLED if _INSTALLED.is_dir() else Path(__file__).parents[3]
"""The dbt project: within an installed package, or the checkout."""
DATABASE = "worklife.duckdb"
PARQUET = "parquet"
FORMAT = "format.json"
REPORT = "report"
DOCS = "docs.html"
DATA_DOCS = "data_docs.html"
VALIDATION_RESULT = "validation_result.json"
# In the work folder.
WAREHOUSE = "warehouse.duckdb"
LOCK = "build.lock"
NEW_RESULTS = "new_results"
SCRATCH = "worklife_scratch"
COUNT = "count"
OFFLINE: dict[str, Any] = {"autoinstall_known_extensions": False}
"""DuckDB's settings for every connection."""


def absolute(path: str | Path) -> Path:
    """Without following links, so that a linked study keeps its own name."""
    return Path(os.path.abspath(path))  # noqa: PTH100


def published_database(output: Path) -> Path:
    if not (output / DATABASE).is_file():
        raise InputError(str(output), Message("output.nothing_published"))
    return output / DATABASE


def studies_folder() -> Path:
    return absolute(os.environ.get("WORKLIFE_STUDIES") or "studies")


def output_folder() -> Path:
    return absolute(os.environ.get("WORKLIFE_OUTPUT") or "results")


def work_folder() -> Path:
    """The working warehouse and dbt's own files; `dbt_project.yml` agrees."""
    return output_folder() / "work"


def dbt_target(output: Path) -> Path:
    """The `target-path` of `dbt_project.yml`."""
    return output / "work" / "target"


def offline_within_memory() -> dict[str, Any]:
    """DuckDB's settings for a connection that does a build's work; `profiles.yml` agrees."""
    return OFFLINE | {"memory_limit": os.environ.get("WORKLIFE_MEMORY_LIMIT") or "2GB"}


def as_duckdb_reads(path: Path) -> str:
    """It follows links. Windows may fail to, but allows none of the characters that matter."""
    return path.as_posix() if sys.platform == "win32" else os.path.realpath(path)


def duckdb_can_write_in(folder: Path) -> bool:
    """It takes a `?` for the start of a URL's query, and looks for its log in another folder."""
    return "?" not in as_duckdb_reads(folder) or sys.platform == "win32"


def writable_database(path: Path) -> Path:
    """`path`, or where DuckDB cannot write, a stand-in that lasts as long as this process."""
    return path if duckdb_can_write_in(path.parent) else _private_folder() / path.name


@cache
def _private_folder() -> Path:
    # Not tempfile's own choice, which a build points at its work folder.
    folder = tempfile.mkdtemp(prefix="worklife_", dir=os.environ.get("TMPDIR") or "/tmp")
    atexit.register(shutil.rmtree, folder, ignore_errors=True)
    return Path(folder)
