"""A person file of delimited text, read a block at a time."""

import codecs
import csv
import io
import re
from collections.abc import Iterator
from functools import cached_property
from itertools import chain
from typing import IO, Any

import pyarrow as pa
import pyarrow.csv as arrow_csv

from worklife.inputs.file_kinds import is_failed_download
from worklife.inputs.microdata.archives import reading
from worklife.inputs.microdata.person_formats import (
    BATCH_ROWS,
    HEADER_ROWS,
    PersonTable,
    header_row,
)
from worklife.inputs.text import (
    decode,
    find_delimiter,
    is_utf16,
    require_table_text,
    stated_delimiter,
)
from worklife.messages import InputError, Message

# Small enough to stay in the processor's cache. No row may be longer.
BLOCK_BYTES = 1 << 20


class _Source(io.RawIOBase):
    """Passes bytes on without the rows of empty cells, and sees whether they are UTF-8."""

    def __init__(self, stream: IO[bytes], empty_row: bytes) -> None:
        self.stream, self.is_utf8 = stream, True
        self._empty_row, self._rest = empty_row, b""
        self._decoder = codecs.getincrementaldecoder("utf-8")()

    def readable(self) -> bool:
        return True

    def read(self, size: int = -1) -> bytes:
        content = self._rest + self.stream.read(size - len(self._rest) if size > 0 else size)
        end = (len(content) == size and content.rfind(b"\n") + 1) or len(content)
        content, self._rest = content[:end], content[end:]
        if self._empty_row and (
            b"\n" + self._empty_row in content or content.startswith(self._empty_row)
        ):
            content = re.sub(rb"(?m)^" + re.escape(self._empty_row) + rb"\r?$", b"", content)
        if self.is_utf8 and not (content.isascii() and not self._decoder.getstate()[0]):
            try:
                self._decoder.decode(content)
            except UnicodeDecodeError:
                self.is_utf8 = False
        return content


class Delimited(PersonTable):
    @cached_property
    def _header(self) -> tuple[int, str, list[str]]:
        """The number of lines above it, the delimiter and the names."""
        start = self.member.start
        text = decode((start if is_utf16(start) else start.rpartition(b"\n")[0]) or start)[0]
        require_table_text(text, self.file)
        if is_failed_download(start):
            raise InputError(
                self.file, Message("files.servers_message", said=text.strip().splitlines()[0][:60])
            )
        stated = stated_delimiter(text)
        lines = re.split(r"\r\n|\r|\n", text, maxsplit=HEADER_ROWS)[:HEADER_ROWS]
        lines[0] = "" if stated else lines[0]
        marks = [stated[1] if stated else find_delimiter(line) for line in lines]
        rows = [
            next(csv.reader([line], delimiter=mark), [])
            for line, mark in zip(lines, marks, strict=True)
        ]
        above = header_row([sum(map(bool, row)) for row in rows])
        return above, marks[above], rows[above]

    @property
    def first_row(self) -> int:  # type: ignore[override]
        return self._header[0] + 2

    @property
    def delimiter(self) -> str:
        return self._header[1]

    def _headers(self) -> list[str]:
        return self._header[2]

    def batches(self, indices: list[int]) -> Iterator[list[pa.Array]]:
        with reading(self.file), self.member.open() as stream:
            yield from self._batches(stream, indices)

    def _batches(self, stream: IO[bytes], indices: list[int]) -> Iterator[list[pa.Array]]:
        wanted = [str(index) for index in indices]
        faults: list[Any] = []

        def stop_at(row: Any) -> str:
            if not row.text.strip(" \t\x1a"):  # a DOS end-of-file mark, or spaces alone
                return "skip"
            faults.append(row)
            return "error"

        utf16 = is_utf16(self.member.start)
        # Excel saves such rows below a table; in a census they would count as people.
        empty_row = "" if utf16 else self.delimiter * (len(self.headers) - 1)
        watch = _Source(stream, empty_row.encode())
        try:
            # Cells stay bytes: only the distinct values of these columns are ever decoded.
            reader = arrow_csv.open_csv(
                watch,
                arrow_csv.ReadOptions(
                    use_threads=False,
                    block_size=BLOCK_BYTES,
                    column_names=[str(index) for index in range(len(self.headers))],
                    skip_rows=self.first_row - 1,
                    encoding="utf-16" if utf16 else "utf8",
                ),
                arrow_csv.ParseOptions(
                    delimiter=self.delimiter, newlines_in_values=True, invalid_row_handler=stop_at
                ),
                arrow_csv.ConvertOptions(
                    include_columns=wanted, column_types=dict.fromkeys(wanted, pa.binary())
                ),
            )
            held: list[pa.RecordBatch] = []
            for batch in chain(reader, [None]):
                held += [] if batch is None else [batch]
                if held and (batch is None or sum(map(len, held)) >= BATCH_ROWS):
                    yield pa.concat_batches(held).columns
                    held = []
        except pa.ArrowInvalid:
            if not faults:
                raise
            row = faults[0]
            raise InputError(self.file, self._wrong_width(row), row=row.number) from None
        self.encoding = "utf-16" if utf16 else "utf-8" if watch.is_utf8 else "windows-1252"

    def _wrong_width(self, row: arrow_csv.InvalidRow) -> Message:
        cells, headers = row.actual_columns, row.expected_columns
        if cells < headers:
            return Message("files.row_too_short", cells=cells, headers=headers)
        return Message(
            "files.row_too_long",
            cells=cells,
            headers=headers,
            delimiter=repr(self.delimiter),
            may_be_row_names=(row.number, cells) == (self.first_row, headers + 1),
        )
