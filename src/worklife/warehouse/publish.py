"""Replacing the published results by new ones that are already complete on disk.

Files and folders cannot be swapped in one act. So a mark is left while they move, and a build
that finds the mark finishes the moves.
"""

import os
import shutil
from pathlib import Path

import duckdb

from worklife.messages import InputError
from worklife.report import files
from worklife.warehouse import paths


def _new_results() -> Path:
    return paths.work_folder() / "new_results"


def _mark() -> Path:
    return paths.work_folder() / "publishing"


def begin() -> str:
    """An empty folder to write the new results in."""
    shutil.rmtree(_new_results(), ignore_errors=True)
    (_new_results() / paths.PARQUET).mkdir(parents=True)
    return _new_results().as_posix()


def add_report() -> str:
    """Make the report from the new results. Returns what went wrong, or nothing."""
    # Here, since a command that only opens the output folder should not wait for Arrow.
    from worklife.report.pages import write_report

    new = _new_results()
    settings = {
        "autoinstall_known_extensions": False,
        "memory_limit": os.environ.get("WORKLIFE_MEMORY_LIMIT", "2GB"),
    }
    try:
        with duckdb.connect(new / paths.DATABASE, read_only=True, config=settings) as connection:
            write_report(connection, new / paths.REPORT)
        require_room_for([page.name for page in (new / paths.REPORT).iterdir()])
    except OSError as error:
        return str(InputError.of_system(error, new))
    except InputError as error:
        return str(error)
    return ""


def require_room_for(pages: list[str]) -> None:
    """Nothing of a user's may be where these pages of the report will go."""
    folder = paths.output_folder() / paths.REPORT
    taken = [folder] if folder.is_file() else [folder / name for name in pages]
    for path in taken:
        if path.exists() and not files.is_page(path):
            problem = "Worklife did not write this, and a build would replace it"
            raise InputError(str(path), problem, "Move it, or choose another output.")


def recover() -> None:
    if _mark().exists():
        end()


def _moves_left() -> list[tuple[Path, Path]]:
    """The database goes last: it overwrites the old one, so that move cannot be undone."""
    new, output, moves = _new_results(), paths.output_folder(), _report_moves_left()
    # A log left by a program that wrote to the old file would be replayed into the new one.
    for name, old in ((paths.PARQUET, paths.PARQUET), (paths.DATABASE, f"{paths.DATABASE}.wal")):
        if (new / name).exists():
            moves += [(output / old, new / f"old_{old}")] * (output / old).exists()
            moves.append((new / name, output / name))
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


def end() -> str:
    """Move the new results into place. Returns what went wrong, or nothing."""
    new, done = _new_results(), []
    try:
        for path in filter(Path.is_file, new.rglob("*")):
            with path.open("r+b") as stream:
                os.fsync(stream.fileno())
        _mark().touch()
        for source, target in _moves_left():
            source.replace(target)
            done.append((source, target))
    except OSError as error:
        for source, target in reversed(done):
            target.replace(source)
        _mark().unlink(missing_ok=True)
        return (
            f"The results in {paths.output_folder()} could not be replaced ({error.strerror}) and "
            "are unchanged. Close the programs that use them and build again; "
            f"the new ones are in {new}."
        )
    _mark().unlink()
    shutil.rmtree(new, ignore_errors=True)
    return ""
