"""Taking charge of the output folder at the start of a build."""

import json
import re
import shutil
import tempfile
from functools import cache
from pathlib import Path

import duckdb
from filelock import BaseFileLock, FileLock, Timeout

from worklife.messages import InputError, Message
from worklife.warehouse import ownership, paths, publish
from worklife.warehouse.ownership import FORMAT

_WAREHOUSE_FILES = re.compile(r"warehouse\.duckdb(\.wal(\.checkpoint|\.recovery)?|\.tmp)?")
# In the scratch folder, a file of this name has the longest path that a build needs.
_LONGEST_NAME = "x" * 64


@cache
def _lock(work: Path) -> BaseFileLock:
    """Held until the process ends, however it ends."""
    return FileLock(work / paths.LOCK, thread_local=False)


def look_over(output: Path) -> None:
    """Refuse, without writing anything, a folder that a build could not use or would harm."""
    if odd := re.search(r"[\\\ud800-\udfff]", paths.as_duckdb_reads(output)):
        problem = Message("output.backslash") if odd[0] == "\\" else Message("output.not_utf8")
        raise InputError(str(output), problem)
    ownership.require_no_strangers(output)


def prepare() -> None:
    """Leave the folder locked, whole and of this format, whatever an earlier build left."""
    output, work = paths.output_folder(), paths.work_folder()
    look_over(output)
    try:
        work.mkdir(parents=True, exist_ok=True)
        _lock(work).acquire(blocking=False)
        _renew_scratch(work / paths.SCRATCH)
        is_current = ownership.format_of(output) == FORMAT
        if not is_current or not _opens(paths.writable_database(work / paths.WAREHOUSE)):
            for path in work.iterdir():
                if _WAREHOUSE_FILES.fullmatch(path.name):
                    shutil.rmtree(path) if path.is_dir() else path.unlink()
        if not is_current:
            draft = work / paths.SCRATCH / paths.FORMAT
            draft.write_text(json.dumps({"format": FORMAT}), "utf-8")
            draft.replace(output / paths.FORMAT)
        publish.recover()
    except Timeout:
        raise InputError(str(output), Message("output.busy")) from None
    except OSError as error:
        raise InputError.of_system(error, output) from None


def _renew_scratch(folder: Path) -> None:
    """dbt runs each Python model from a temporary file."""
    shutil.rmtree(folder, ignore_errors=True)
    folder.mkdir(exist_ok=True)
    # Windows limits a path's length: better to hear of it now than after the work.
    (folder / _LONGEST_NAME).touch()
    (folder / _LONGEST_NAME).unlink()
    tempfile.tempdir = str(folder)


def _opens(warehouse: Path) -> bool:
    try:
        duckdb.connect(warehouse).close()
    except duckdb.ConnectionException:  # this process has it open, from its last build
        return True
    except duckdb.Error as error:
        if any(
            words in str(error) for words in ("lock on file", "another process", "already open")
        ):
            problem = Message("output.warehouse_open", database=paths.DATABASE)
            raise InputError(str(warehouse), problem) from None
        return False
    return True
