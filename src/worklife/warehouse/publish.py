"""Replacing the published results by new ones that are already complete on disk."""

import shutil
from pathlib import Path

from worklife.warehouse import paths


def _new_results() -> Path:
    return paths.work_folder() / "new_results"


def begin() -> str:
    """An empty folder to write the new results in."""
    shutil.rmtree(_new_results(), ignore_errors=True)
    (_new_results() / paths.PARQUET).mkdir(parents=True)
    return _new_results().as_posix()


def end() -> str:
    """Move the new results into place. Returns what went wrong, or nothing."""
    new, output = _new_results(), paths.output_folder()
    moves = [
        (new / paths.PARQUET, output / paths.PARQUET),
        (new / paths.DATABASE, output / paths.DATABASE),
    ]
    # A log left by a program that wrote to the old file would be replayed into the new one.
    for name in (paths.PARQUET, f"{paths.DATABASE}.wal"):
        if (output / name).exists():
            moves.insert(0, (output / name, new / f"old_{name}"))
    for done, (source, target) in enumerate(moves):
        try:
            source.replace(target)
        except OSError as error:
            for origin, place in reversed(moves[:done]):
                place.replace(origin)
            return (
                f"The results in {output} could not be replaced ({error.strerror}) and are "
                "unchanged. Close the programs that use them and build again; "
                f"the new ones are in {new}."
            )
    shutil.rmtree(new, ignore_errors=True)
    return ""
