"""Replacing the published results by new ones that are already complete on disk.

Files and folders cannot be swapped in one act. So a mark is left while they move, and a build
that finds the mark finishes the moves.
"""

import os
import shutil
import sys
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from itertools import count
from pathlib import Path

import duckdb

from worklife.messages import InputError, Message, listing, system_cause
from worklife.report import files
from worklife.warehouse import ownership, paths
from worklife.warehouse.speech import build_language, worded

# On Windows a virus scanner or the search index holds a new file for a moment.
_PAUSES = (0.1, 0.2, 0.4, 0.8, 1.5) if sys.platform == "win32" else ()
_LOG = f"{paths.DATABASE}.wal"


def _new_results() -> Path:
    return paths.work_folder() / paths.NEW_RESULTS


def _mark() -> Path:
    return paths.work_folder() / "publishing"


def new_database() -> str:
    return paths.writable_database(_new_results() / paths.DATABASE).as_posix()


def begin() -> str:
    """Make an empty folder to write the new results in. Returns what went wrong, or nothing."""
    try:
        ownership.require_no_strangers(paths.output_folder())
        if _new_results().exists():
            shutil.rmtree(_new_results())
        (_new_results() / paths.PARQUET).mkdir(parents=True)
        Path(new_database()).unlink(missing_ok=True)
    except OSError as error:
        return worded(InputError.of_system(error, _new_results()))
    except InputError as error:
        return worded(error)
    return ""


def add_parquet_and_report() -> str:
    """Make both from the new database, side by side. Returns what went wrong, or nothing."""
    # Here, since a command that only opens the output folder should not wait for Arrow.
    from worklife.report.pages import write_report

    new, database = _new_results(), Path(new_database())
    settings = paths.offline_within_memory()
    try:
        with (
            duckdb.connect(database, read_only=True, config=settings) as connection,
            ThreadPoolExecutor(1) as thread,
        ):
            # Or a Parquet column would be nullable only in the builds in which it has a null.
            connection.execute("set disabled_optimizers = 'statistics_propagation'")
            parquet = thread.submit(_write_parquet, connection.cursor(), new / paths.PARQUET)
            write_report(connection, new / paths.REPORT)
            parquet.result()
        if database.parent != new:
            shutil.move(database, new / paths.DATABASE)
    except OSError as error:
        return worded(InputError.of_system(error, new))
    except InputError as error:
        return worded(error)
    pages = [page.name for page in (new / paths.REPORT).iterdir()]
    occupied = next(ownership.taken_pages(paths.output_folder(), pages), None)
    return worded(ownership.not_ours(occupied)) if occupied else ""


def _write_parquet(database: duckdb.DuckDBPyConnection, folder: Path) -> None:
    with database:
        for (table,) in database.execute("select table_name from duckdb_tables()").fetchall():
            file = (folder / f"{table}.parquet").as_posix().replace("'", "''")
            database.execute(f"copy {table} to '{file}' (format parquet)")


def notices() -> list[str]:
    """What a user would miss once the new results have replaced the old."""
    output, messages = paths.output_folder(), []
    if gone := sorted(_studies_in(output) - _studies_in(_new_results())):
        messages.append(Message("publishing.studies_gone", folder=output, studies=gone))
    if reason := _reason_to_keep_database():
        messages.append(reason)
    return [build_language().say(message) for message in messages]


def _studies_in(results: Path) -> set[str]:
    """From the Parquet file, which no program that has the database open can lock."""
    import pyarrow.parquet as pq

    try:
        with (results / paths.PARQUET / "studies.parquet").open("rb") as stream:
            return set(pq.ParquetFile(stream).read(["study_id"])["study_id"].to_pylist())
    except (OSError, ValueError, KeyError):
        pass
    try:
        with duckdb.connect(results / paths.DATABASE, read_only=True, config=paths.OFFLINE) as db:
            return {study for (study,) in db.execute("select study_id from studies").fetchall()}
    except duckdb.Error:
        return set()


def _reason_to_keep_database() -> Message | None:
    """Why the published database may hold a user's work, or nothing."""
    database = paths.output_folder() / paths.DATABASE
    if not database.exists():
        return None
    spare = _spare_name()
    unreadable = Message("publishing.unreadable_database", database=paths.DATABASE, spare=spare)
    contents = ownership.contents_of(database)
    if contents is None:  # a program that may write to it keeps other readers out
        with tempfile.TemporaryDirectory() as copies:
            try:
                for path in filter(Path.exists, (database, database.with_name(_LOG))):
                    shutil.copyfile(path, Path(copies, path.name))
            except OSError:
                return unreadable
            contents = ownership.contents_of(Path(copies, paths.DATABASE))
    if contents is None:
        return unreadable
    added = sorted(name for name, is_ours in contents.items() if not is_ours)
    if not added:
        return None
    return Message(
        "publishing.database_with_additions",
        database=paths.DATABASE,
        tables=listing(added),
        spare=spare,
    )


def _spare_name() -> Path:
    names = (paths.output_folder() / f"worklife_kept_{number}.duckdb" for number in count(1))
    return next(path for path in names if not path.exists())


def recover() -> None:
    if _mark().exists():
        end()


def _moves_left() -> list[tuple[Path, Path]]:
    """The database goes last: it overwrites the old one, so that move cannot be undone."""
    new, output, moves = _new_results(), paths.output_folder(), _report_moves_left()
    if (new / paths.PARQUET).exists():
        if (output / paths.PARQUET).exists():
            moves.append((output / paths.PARQUET, new / f"old_{paths.PARQUET}"))
        moves.append((new / paths.PARQUET, output / paths.PARQUET))
    if (new / paths.DATABASE).exists():
        # A log left by a program that wrote to the old file would be replayed into the new one.
        aside = {_LOG: new / f"old_{_LOG}"}
        if _reason_to_keep_database():
            aside = {paths.DATABASE: _spare_name(), _LOG: Path(f"{_spare_name()}.wal")}
        moves += [(output / name, to) for name, to in aside.items() if (output / name).exists()]
        moves.append((new / paths.DATABASE, output / paths.DATABASE))
    return moves


def _report_moves_left() -> list[tuple[Path, Path]]:
    """Page by page, since users keep their PDFs and copies in that folder."""
    new, folder = _new_results() / paths.REPORT, paths.output_folder() / paths.REPORT
    pages = sorted(new.glob("*.html"), key=lambda page: page.name != files.INDEX)
    moves = []
    # The index is the first to arrive: while it waits, every page in the folder is an old one.
    if (new / files.INDEX).exists():
        folder.mkdir(exist_ok=True)
        old = filter(files.is_page, folder.iterdir())
        moves = [(page, new.parent / f"old_{page.name}") for page in old]
    return moves + [(page, folder / page.name) for page in pages]


def _move(source: Path, target: Path) -> None:
    for seconds in _PAUSES:
        try:
            source.replace(target)
            return
        except PermissionError:
            time.sleep(seconds)
    source.replace(target)


def end() -> str:
    """Move the new results into place. Returns what went wrong, or nothing."""
    new, done = _new_results(), []
    try:
        if not _mark().exists():
            for path in filter(Path.is_file, new.rglob("*")):
                with path.open("r+b") as stream:
                    os.fsync(stream.fileno())
            _mark().touch()
        for source, target in _moves_left():
            _move(source, target)
            done.append((source, target))
    except OSError as error:
        words, output, cause = build_language(), paths.output_folder(), system_cause(error)
        try:
            for source, target in reversed(done):
                _move(target, source)
        except OSError:  # the mark stays, so the next build finishes the moves
            return words("publishing.partly_replaced", folder=output, cause=cause)
        _mark().unlink(missing_ok=True)
        return words("publishing.not_replaced", folder=output, cause=cause, new=new)
    _mark().unlink()
    shutil.rmtree(new, ignore_errors=True)
    return ""
