"""Taking charge of the output folder at the start of a build."""

import json
import shutil
import tempfile
from functools import cache
from pathlib import Path

import duckdb
from filelock import BaseFileLock, FileLock, Timeout

from worklife.messages import InputError
from worklife.report.files import INDEX
from worklife.warehouse import paths, publish

FORMAT = 2
"""Raise it when a working warehouse of the last release can no longer be built over."""


@cache
def _lock(work: Path) -> BaseFileLock:
    """Held until the process ends, however it ends."""
    return FileLock(work / "build.lock", thread_local=False)


def prepare() -> None:
    """Leave the folder locked, whole and of this format, whatever an earlier build left."""
    output, work = paths.output_folder(), paths.work_folder()
    found = _format_of(output)
    try:
        work.mkdir(parents=True, exist_ok=True)
        _lock(work).acquire(blocking=False)
        publish.recover()
        publish.require_room_for([INDEX])
        if found != FORMAT or not _opens(work / paths.WAREHOUSE):
            for path in work.glob(f"{paths.WAREHOUSE}*"):
                shutil.rmtree(path) if path.is_dir() else path.unlink()
        if found != FORMAT:
            (work / paths.FORMAT).write_text(json.dumps({"format": FORMAT}), "utf-8")
            (work / paths.FORMAT).replace(output / paths.FORMAT)
        # dbt runs each Python model from a temporary file.
        shutil.rmtree(work / "tmp", ignore_errors=True)
        (work / "tmp").mkdir(exist_ok=True)
        tempfile.tempdir = str(work / "tmp")
    except Timeout:
        remedy = "Wait for it to end, or choose another output folder."
        raise InputError(str(output), "another build is writing here", remedy) from None
    except OSError as error:
        raise InputError.of_system(error, output) from None


def _format_of(output: Path) -> int | None:
    try:
        found = int(json.loads((output / paths.FORMAT).read_text("utf-8"))["format"])
    except (OSError, ValueError, KeyError, TypeError):
        found = None
    if found and found > FORMAT:
        problem = f"a later Worklife wrote these results (format {found}; this one has {FORMAT})"
        raise InputError(str(output), problem, "Upgrade, or choose another output folder.")
    is_ours = found or (output / paths.DATABASE).exists()
    if not is_ours and any((output / paths.PARQUET).glob("*")):
        problem = "Worklife did not write this folder, and a build would replace it"
        raise InputError(str(output / paths.PARQUET), problem, "Move it, or choose another output.")
    return found


def _opens(warehouse: Path) -> bool:
    try:
        duckdb.connect(warehouse).close()
    except duckdb.ConnectionException:  # this process has it open, from its last build
        return True
    except duckdb.Error as error:
        if any(
            words in str(error) for words in ("lock on file", "another process", "already open")
        ):
            remedy = (
                f"Close that program. For results, open {paths.DATABASE}, which blocks nothing."
            )
            raise InputError(str(warehouse), "another program has it open", remedy) from None
        return False
    return True
