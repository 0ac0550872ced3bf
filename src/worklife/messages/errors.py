"""Faults in a user's files, and the exit codes of the command."""

import errno
import sys
from collections.abc import Sequence
from enum import IntEnum
from typing import Any, Self

from worklife.messages.language import language
from worklife.messages.message import Message

MOST_FAULTS_OF_A_FILE = 20
LONGEST_WINDOWS_PATH = 247  # of a folder; a file may have 12 characters more


class ExitCode(IntEnum):
    SUCCESS = 0
    INPUT = 1
    FAILED = 3  # 2 is argparse's
    OUTPUT = 4
    INTERRUPTED = 130


def system_cause(error: OSError) -> Message:
    """What the operating system said, as a phrase."""
    said = str(error.strerror or error).lower()
    return Message("error.cause", name=errno.errorcode.get(error.errno or 0, ""), said=said)


class MessageError(ValueError):
    """Raised where the file and row are not known. Whoever knows them makes an `InputError`."""

    def __init__(self, message: Message) -> None:
        super().__init__(message)
        self.message = message


class InputError(Exception):
    """A fault in a user's files. The text says where it is and how to mend it.

    Worklife gives a message, whose entry in the catalogue has the remedy. A program of a user's
    may give the problem and the remedy as text.
    """

    def __init__(
        self,
        file: str | Message,
        problem: Message | str,
        remedy: Message | str = "",
        row: int | None = None,
        column: str | None = None,
    ) -> None:
        if remedy or isinstance(problem, str):
            problem = Message("error.as_given", what=problem, how=remedy)
        place: list[object] = [file]
        place += [Message("phrase.row", row=row)] if row else []
        place += [Message("phrase.column", column=column)] if column else []
        self._hold(Message("error.in_place", place=place, fault=problem))

    def _hold(self, message: Message) -> None:
        Exception.__init__(self, str(message))
        self.message = message
        self.faults: list[InputError] = [self]

    def __reduce__(self) -> tuple[Any, ...]:
        return InputError.of_message, (self.message,), {"args": self.args}

    def in_language(self, code: str) -> Self:
        """Change the text, which is in English at first."""
        errors: list[InputError] = [self, *self.faults]
        for error in errors:
            error.args = (language(code).say(error.message),)
        return self

    @classmethod
    def of_message(cls, message: Message) -> "InputError":
        """The error whose `message` this is, as it comes back from a table."""
        error = cls.__new__(cls)
        error._hold(message)
        if message.code == "error.several":
            error.faults = [cls.of_message(fault) for fault in message.values["faults"]]
        return error

    @classmethod
    def of_system(cls, error: OSError, place: object) -> "InputError":
        """For a file that the operating system would not read or write."""
        cause = system_cause(error)
        if error.errno in (errno.ENOSPC, errno.EFBIG):
            problem = Message("error.disk_full", cause=cause)
        elif error.errno in (errno.ENOTDIR, errno.EEXIST):
            problem = Message("error.not_a_folder", cause=cause)
        elif error.errno == errno.ENAMETOOLONG or (
            sys.platform == "win32"
            and error.errno == errno.ENOENT
            and len(str(error.filename)) > LONGEST_WINDOWS_PATH
        ):
            problem = Message("error.path_too_long", cause=cause)
        else:
            problem = Message("error.no_access", cause=cause)
        return cls(str(error.filename or place), problem)


class SeveralErrors(InputError):
    """The faults of one file, a line for each."""

    def __init__(self, file: str, errors: Sequence[InputError]) -> None:
        faults = list({str(fault): fault for error in errors for fault in error.faults}.values())
        if (more := len(faults) - MOST_FAULTS_OF_A_FILE) > 0:
            faults[MOST_FAULTS_OF_A_FILE:] = [InputError(file, Message("error.more", more=more))]
        self._hold(Message("error.several", faults=[fault.message for fault in faults]))
        self.faults = faults
        self.args = ("\n".join(map(str, faults)),)  # each in the language that it has


def raise_any(file: str, faults: Sequence[InputError]) -> None:
    if faults:
        raise SeveralErrors(file, faults)
