"""What a download holds once its zips and gzip files are opened, with nothing written to disk."""

import gzip
import io
import lzma
import zipfile
import zlib
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass, field
from functools import cached_property, partial
from pathlib import Path, PurePosixPath
from typing import IO, Any, Literal

import pyarrow as pa

from worklife.inputs.file_kinds import is_data
from worklife.inputs.text import decode, is_web_page
from worklife.messages import InputError, Message, system_cause

DEEPEST_ARCHIVE = 3
MOST_MEMBERS = 10_000
MOST_BYTES = 64 << 30
# Person files shrink ten to thirty times; the ratio is not asked of small downloads.
MOST_EXPANSION = 250
BYTES_ALWAYS_ALLOWED = 256 << 20
HEADER_BYTES = 1 << 16
_DAMAGE = (
    zipfile.BadZipFile,
    zlib.error,
    lzma.LZMAError,
    EOFError,
    pa.ArrowException,
    OSError,
)

Opener = Callable[[], IO[bytes]]


def unreadable(file: str, reason: Message) -> InputError:
    return InputError(file, Message("files.unreadable", reason=reason))


def _reason(error: Exception) -> Message:
    if not str(error):
        return Message("files.cut_short")
    if isinstance(error, OSError) and error.errno:
        return system_cause(error)
    return Message("files.library_says", said=str(error).splitlines()[0])


@contextmanager
def reading(file: str, *damage: type[Exception]) -> Iterator[None]:
    """Turns what libraries raise for a damaged file into one error."""
    caught: tuple[type[Exception], ...] = (*_DAMAGE, *damage)
    try:
        yield
    except NotImplementedError as error:  # such as a zip's method Deflate64
        raise InputError(file, Message("files.packing_not_read", said=str(error))) from None
    except caught as error:
        raise unreadable(file, _reason(error)) from None


class Allowance:
    """The bytes and files to which one download may unpack."""

    def __init__(self, file: str, size: int) -> None:
        self.file = file
        self.most = min(MOST_BYTES, max(BYTES_ALWAYS_ALLOWED, MOST_EXPANSION * size))
        self._sizes: dict[tuple[str, str], int] = {}

    def spend(self, file: str, packing: str, size: int) -> None:
        """Count what `file` is known to unpack to. Reading it again costs nothing."""
        self._sizes[file, packing] = max(size, self._sizes.get((file, packing), 0))
        if sum(self._sizes.values()) > self.most:
            raise InputError(self.file, Message("files.unpacks_to_too_much", most=self.most >> 20))


@dataclass(frozen=True)
class Member:
    """A file that is no archive, and may lie inside one."""

    file: str
    suffix: str
    """Of the content: `.csv` for `a.csv.gz`."""
    open: Opener = field(repr=False)
    allowance: Allowance

    @cached_property
    def start(self) -> bytes:
        with reading(self.file), self.open() as stream:
            return stream.read(HEADER_BYTES)

    def refuse_web_page(self, expected: Literal["data", "zip", "gzip", "workbook"]) -> None:
        if is_web_page(decode(self.start[:1024])[0]):
            raise InputError(self.file, Message("files.web_page", expected=expected))


class _Gunzipped(io.RawIOBase):
    """A gzip file does not state its size, so its bytes are counted as they come."""

    def __init__(self, packed: Member) -> None:
        self._packed, self._source = packed, packed.open()
        self._stream = gzip.GzipFile(fileobj=self._source, mode="rb")

    def readable(self) -> bool:
        return True

    def seekable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int:
        size = self._stream.readinto(buffer)
        self._packed.allowance.spend(self._packed.file, self._packed.suffix, self._stream.tell())
        return size

    def seek(self, offset: int, whence: int = io.SEEK_SET) -> int:
        if whence == io.SEEK_END:
            while self.read(1 << 22):
                pass
            whence = io.SEEK_CUR
        return self._stream.seek(offset, whence)

    def close(self) -> None:
        self._stream.close()
        self._source.close()
        super().close()


def _gunzip(packed: Member) -> IO[bytes]:
    return io.BufferedReader(_Gunzipped(packed), HEADER_BYTES)


@contextmanager
def members(path: Path, file: str) -> Iterator[list[Member]]:
    """The file at `path`, or everything inside it if it is packed."""
    with reading(file):
        allowance = Allowance(file, path.stat().st_size)
    listed = 0

    def contents(name: str, kind: str, opener: Opener, depth: int) -> list[Member]:
        nonlocal listed
        member = Member(name, PurePosixPath(kind).suffix.lower(), opener, allowance)
        if member.suffix not in (".zip", ".gz"):
            return [member]
        if depth == DEEPEST_ARCHIVE:
            raise InputError(name, Message("files.archives_too_deep", deepest=DEEPEST_ARCHIVE))
        member.refuse_web_page("zip" if member.suffix == ".zip" else "gzip")
        if member.suffix == ".gz":
            return contents(name, kind[: -len(".gz")], partial(_gunzip, member), depth + 1)
        with reading(name, ValueError):
            archive = stack.enter_context(zipfile.ZipFile(stack.enter_context(opener())))
        entries = archive.infolist()
        if any(entry.flag_bits & 1 for entry in entries):
            raise InputError(name, Message("files.zip_with_password"))
        if (listed := listed + len(entries)) > MOST_MEMBERS:
            raise InputError(file, Message("files.too_many_members", most=MOST_MEMBERS))
        # `zipfile` yields no more of a member than the size stated for it.
        allowance.spend(name, ".zip", sum(entry.file_size for entry in entries))
        return [
            inner
            for entry in entries
            if not entry.is_dir() and all(map(is_data, PurePosixPath(entry.filename).parts))
            for inner in contents(
                f"{name}/{entry.filename}", entry.filename, partial(archive.open, entry), depth + 1
            )
        ]

    with ExitStack() as stack:
        yield contents(file, file, lambda: path.open("rb"), 0)
