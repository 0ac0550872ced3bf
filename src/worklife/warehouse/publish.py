"""Replacing the published results by new ones that are already complete on disk.

A file and a folder cannot be swapped in one act. So a mark is left while they move, and a build
that finds the mark finishes the moves.
"""

import os
import shutil
from pathlib import Path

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


def recover() -> None:
    if _mark().exists():
        end()


def _moves_left() -> list[tuple[Path, Path]]:
    new, output, moves = _new_results(), paths.output_folder(), []
    # A log left by a program that wrote to the old file would be replayed into the new one.
    for name, old in ((paths.PARQUET, paths.PARQUET), (paths.DATABASE, f"{paths.DATABASE}.wal")):
        if (new / name).exists():
            moves += [(output / old, new / f"old_{old}")] * (output / old).exists()
            moves.append((new / name, output / name))
    return moves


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
