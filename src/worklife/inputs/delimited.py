"""A person file of delimited text, read a block at a time."""

import codecs
import csv
import io
from collections.abc import Iterator
from functools import cached_property
from typing import IO, Any

import pyarrow as pa
import pyarrow.csv as arrow_csv

from worklife.inputs.archives import reading
from worklife.inputs.person_formats import Table
from worklife.inputs.text import decode, find_delimiter, is_utf16, require_table_text
from worklife.messages import InputError

BLOCK_BYTES = 1 << 25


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


class Delimited(Table):
    first_row = 2

    @cached_property
    def _header_line(self) -> str:
        start = self.member.start
        text = decode((start if is_utf16(start) else start.rpartition(b"\n")[0]) or start)[0]
        require_table_text(text, self.file)
        return text.lstrip("\r\n").splitlines()[0]

    @cached_property
    def delimiter(self) -> str:
        return find_delimiter(self._header_line)

    def _headers(self) -> list[str]:
        return next(csv.reader([self._header_line], delimiter=self.delimiter))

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

        watch, utf16 = _EncodingWatch(stream), is_utf16(self.member.start)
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
