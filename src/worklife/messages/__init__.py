"""What Worklife tells a user: errors in their files, and notes on what it assumed."""

import errno
import io
import sys
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from difflib import get_close_matches
from enum import IntEnum
from typing import Literal

MOST_FAULTS_OF_A_FILE = 20
LONGEST_WINDOWS_PATH = 247  # of a folder; a file may have 12 characters more


class ExitCode(IntEnum):
    SUCCESS = 0
    INPUT = 1
    FAILED = 3  # 2 is argparse's
    OUTPUT = 4
    INTERRUPTED = 130


class InputError(Exception):
    """A fault in a user's files. The text says where it is and how to mend it."""

    def __init__(
        self,
        file: str,
        problem: str,
        remedy: str,
        row: int | None = None,
        column: str | None = None,
    ) -> None:
        place = [file, *([f"row {row}"] if row else []), *([f"column {column}"] if column else [])]
        super().__init__(f"{', '.join(place)}: {problem}. {remedy}")
        self.faults: list[InputError] = [self]

    @classmethod
    def of_system(cls, error: OSError, place: object) -> "InputError":
        """For a file that the operating system would not read or write."""
        remedy = "Close it, or allow access."
        if error.errno in (errno.ENOSPC, errno.EFBIG):
            remedy = "Free some space on the disk."
        elif error.errno in (errno.ENOTDIR, errno.EEXIST):
            remedy = "A file stands where a folder is needed: name a folder."
        elif error.errno == errno.ENAMETOOLONG or (
            sys.platform == "win32"
            and error.errno == errno.ENOENT
            and len(str(error.filename)) > LONGEST_WINDOWS_PATH
        ):
            remedy = "The path is longer than the system allows: use a folder with a shorter one."
        return cls(str(error.filename or place), str(error.strerror or error).lower(), remedy)


class SeveralErrors(InputError):
    """The faults of one file, a line for each."""

    def __init__(self, file: str, faults: Sequence[InputError]) -> None:
        self.faults = list({str(own): own for fault in faults for own in fault.faults}.values())
        if (more := len(self.faults) - MOST_FAULTS_OF_A_FILE) > 0:
            rest = InputError(file, f"and {more} more", "Mend those above, and check again.")
            self.faults[MOST_FAULTS_OF_A_FILE:] = [rest]
        Exception.__init__(self, "\n".join(map(str, self.faults)))


def raise_any(file: str, faults: Sequence[InputError]) -> None:
    if faults:
        raise SeveralErrors(file, faults)


Level = Literal["note", "warning", "error", "not_run"]


@dataclass(frozen=True)
class Note:
    """A row of `input_notes`, an error that stops the build, or why method `topic` did not run."""

    study_id: str
    level: Level
    topic: str
    note: str
    file: str | None = None


def write_utf8() -> None:
    """Text sent to a pipe or a file is UTF-8 on every system; a terminal gets what it can show."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding=None if stream.isatty() else "utf-8", errors="replace")


def listing(items: Iterable[object], most: int = 6) -> str:
    """The first few distinct items, and how many more there are."""
    distinct = list(dict.fromkeys(str(item) for item in items))
    more = f" and {len(distinct) - most} more" if len(distinct) > most else ""
    return ", ".join(distinct[:most]) + more


def nearest(name: str, known: Iterable[str], cutoff: float = 0.6) -> str | None:
    return next(iter(get_close_matches(name, list(known), n=1, cutoff=cutoff)), None)


def suggestion(name: str, known: Iterable[str]) -> str:
    """A remedy for a name that is not one of those known."""
    choices = list(known)
    if guess := nearest(name, choices):
        return f"Did you mean '{guess}'?"
    return f"Use one of: {listing(choices, 20)}."


def spans(numbers: Iterable[int]) -> str:
    """Whole numbers with each run shortened: `2003-2007, 2010`."""
    distinct = {int(number) for number in numbers}
    firsts = sorted(number for number in distinct if number - 1 not in distinct)
    lasts = sorted(number for number in distinct if number + 1 not in distinct)
    return listing(f"{a}" if a == b else f"{a}-{b}" for a, b in zip(firsts, lasts, strict=True))
