"""The files under `microdata/`, zipped or not, as streams of the columns asked for."""

import codecs
import csv
import io
import zipfile
import zlib
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import cached_property, partial
from pathlib import Path, PurePosixPath
from typing import IO, Any

import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.csv as arrow_csv
import pyarrow.parquet as pq

from worklife.inputs.sheets import as_text
from worklife.inputs.study import is_data
from worklife.inputs.text import (
    decode,
    find_delimiter,
    fold,
    is_utf16,
    is_web_page,
    require_table_text,
)
from worklife.messages import InputError

TEXT_SUFFIXES = (".csv", ".txt", ".tsv")
DOCUMENT_SUFFIXES = (".pdf", ".doc", ".docx", ".jpg", ".jpeg", ".png")
DEEPEST_ARCHIVE = 3
HEADER_BYTES = 1 << 16
BLOCK_BYTES = 1 << 25
BATCH_ROWS = 1 << 19
_DAMAGE = (
    zipfile.BadZipFile,
    zlib.error,
    EOFError,
    NotImplementedError,
    pa.ArrowException,
    OSError,
)

Opener = Callable[[], IO[bytes]]


@dataclass(frozen=True)
class Column:
    """A column as its distinct values, in trimmed text, and each row's position among them."""

    values: pa.Array
    positions: pa.Array

    def cells(self) -> pa.Array:
        return self.values.take(self.positions)


@contextmanager
def _reading(file: str) -> Iterator[None]:
    try:
        yield
    except _DAMAGE as error:
        problem = (
            f"the file cannot be read ({str(error).splitlines()[0] if str(error) else 'cut short'})"
        )
        raise InputError(file, problem, "Download or write it again.") from None


class _EncodingWatch(io.RawIOBase):
    """Passes bytes on, and sees whether all of them are UTF-8."""

    def __init__(self, stream: IO[bytes]) -> None:
        self.stream, self.is_utf8 = stream, True
        self._decoder = codecs.getincrementaldecoder("utf-8")()

    def readable(self) -> bool:
        return True

    def read(self, size: int = -1) -> bytes:
        data = self.stream.read(size)
        if self.is_utf8 and not (data.isascii() and not self._decoder.getstate()[0]):
            try:
                self._decoder.decode(data)
            except UnicodeDecodeError:
                self.is_utf8 = False
        return data


@dataclass(eq=False)
class DataFile:
    """One table or document, which may lie inside a zip."""

    file: str
    open: Opener = field(repr=False)
    encoding: str | None = None
    """Known once a text file has been read to its end."""

    @property
    def suffix(self) -> str:
        return PurePosixPath(self.file).suffix.lower()

    @property
    def is_table(self) -> bool:
        return self.suffix in (*TEXT_SUFFIXES, ".parquet")

    @property
    def first_row(self) -> int:
        """The number of the first row of data, counting a header line as an editor does."""
        return 1 if self.suffix == ".parquet" else 2

    @cached_property
    def _start(self) -> bytes:
        with _reading(self.file), self.open() as stream:
            return stream.read(HEADER_BYTES)

    @cached_property
    def _header_line(self) -> str:
        start = self._start if is_utf16(self._start) else self._start.rpartition(b"\n")[0]
        text = decode(start or self._start)[0]
        require_table_text(text, self.file)
        return text.lstrip("\r\n").splitlines()[0]

    @cached_property
    def delimiter(self) -> str | None:
        return None if self.suffix == ".parquet" else find_delimiter(self._header_line)

    @cached_property
    def headers(self) -> list[str]:
        if self.delimiter:
            return next(csv.reader([self._header_line], delimiter=self.delimiter))
        with _reading(self.file), self.open() as stream:
            return list(pq.read_schema(stream).names)

    @cached_property
    def names(self) -> list[str]:
        """The headers, folded."""
        return [fold(header) for header in self.headers]

    def batches(self, names: list[str]) -> Iterator[dict[str, Column]]:
        """The named columns, a block of rows at a time."""
        for name in names:
            if self.names.count(name) > 1:
                raise InputError(self.file, "the column is there twice", "Keep one.", column=name)
        indices = [self.names.index(name) for name in names]
        read = self._text_batches if self.delimiter else self._parquet_batches
        with _reading(self.file), self.open() as stream:
            for arrays in read(stream, indices):
                if len(arrays[0]):
                    yield dict(zip(names, map(_as_column, arrays), strict=True))

    def _parquet_batches(self, stream: IO[bytes], indices: list[int]) -> Iterator[list[pa.Array]]:
        headers = [self.headers[index] for index in indices]
        for batch in pq.ParquetFile(stream).iter_batches(BATCH_ROWS, columns=headers):
            yield [batch[header] for header in headers]

    def _text_batches(self, stream: IO[bytes], indices: list[int]) -> Iterator[list[pa.Array]]:
        wanted = [str(index) for index in indices]
        faults: list[Any] = []

        def stop_at(row: Any) -> str:
            if not row.text.strip(" \t\x1a"):  # a DOS end-of-file mark, or spaces alone
                return "skip"
            faults.append(row)
            return "error"

        watch, utf16 = _EncodingWatch(stream), is_utf16(self._start)
        try:
            # Cells stay bytes: only the distinct values of these columns are ever decoded.
            reader = arrow_csv.open_csv(
                watch,
                arrow_csv.ReadOptions(
                    use_threads=False,
                    block_size=BLOCK_BYTES,
                    column_names=[str(index) for index in range(len(self.headers))],
                    skip_rows_after_names=1,
                    encoding="utf-16" if utf16 else "utf8",
                ),
                arrow_csv.ParseOptions(
                    delimiter=self.delimiter, newlines_in_values=True, invalid_row_handler=stop_at
                ),
                arrow_csv.ConvertOptions(
                    include_columns=wanted, column_types=dict.fromkeys(wanted, pa.binary())
                ),
            )
            for batch in reader:
                yield batch.columns
        except pa.ArrowInvalid:
            if not faults:
                raise
            row = faults[0]
            raise InputError(
                self.file,
                f"the row has {row.actual_columns} cells and the header {row.expected_columns}",
                "If the download was cut short, get it again; otherwise correct the row.",
                row=row.number,
            ) from None
        self.encoding = "utf-16" if utf16 else "utf-8" if watch.is_utf8 else "windows-1252"


def _as_column(array: pa.Array) -> Column:
    if pa.types.is_dictionary(array.type):
        array = array.dictionary_decode()
    encoded = array.dictionary_encode(null_encoding="encode")
    try:
        values = as_text(encoded.dictionary)
    except pa.ArrowInvalid:
        values = as_text(pa.array([decode(value)[0] for value in encoded.dictionary.to_pylist()]))
    # R's word for a blank.
    return Column(pc.replace_substring_regex(values, "^NA$", ""), encoded.indices)


@contextmanager
def unpack(path: Path, file: str) -> Iterator[list[DataFile]]:
    """The file at `path`, or everything inside it if it is a zip."""
    archives: list[zipfile.ZipFile | IO[bytes]] = []

    def contents(name: str, opener: Opener, depth: int) -> list[DataFile]:
        if not name.lower().endswith(".zip"):
            return [DataFile(name, opener)]
        if depth == DEEPEST_ARCHIVE:
            raise InputError(name, "zips are nested too deeply", "Unpack the outer ones.")
        with _reading(name):
            archives.append(stream := opener())
            if is_web_page(decode(stream.read(1024))[0]):
                raise InputError(name, "this is a web page, not a zip", "Download the file again.")
            archives.append(archive := zipfile.ZipFile(stream))
        if any(member.flag_bits & 1 for member in archive.infolist()):
            raise InputError(name, "the zip has a password", "Unpack it first.")
        return [
            inner
            for member in archive.infolist()
            if not member.is_dir() and all(map(is_data, PurePosixPath(member.filename).parts))
            for inner in contents(
                f"{name}/{member.filename}", partial(archive.open, member), depth + 1
            )
        ]

    try:
        yield contents(file, lambda: path.open("rb"), 0)
    finally:
        for archive in reversed(archives):
            archive.close()
