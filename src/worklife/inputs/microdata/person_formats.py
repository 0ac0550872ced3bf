"""What a format of person files must offer, and those with typed columns: Parquet, Stata, SPSS."""

from abc import ABC, abstractmethod
from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import Any

import pyarrow as pa
import pyarrow.parquet as pq

from worklife.inputs.microdata.archives import Member, reading, unreadable
from worklife.inputs.text import decode
from worklife.messages import Message

BATCH_ROWS = 1 << 19
# For readers that make a Python object of each cell.
SMALL_BATCH_ROWS = 1 << 18
HEADER_ROWS = 20


def header_row(filled: list[int]) -> int:
    """The header's index, from the number of filled cells in each row: a title fills few."""
    first = next((index for index, count in enumerate(filled) if count), 0)
    widest = max(filled[first : first + HEADER_ROWS], default=0)
    return next((index for index, count in enumerate(filled) if 2 * count > widest), 0)


class PersonTable(ABC):
    first_row = 1
    """The number of the first row of data, as the format's own programs count."""
    encoding: str | None = None
    """Known once a text file has been read to its end."""

    def __init__(self, member: Member) -> None:
        self.member, self.file = member, member.file

    @cached_property
    def headers(self) -> list[str]:
        return self._headers()

    @abstractmethod
    def _headers(self) -> list[str]: ...

    @abstractmethod
    def batches(self, indices: list[int]) -> Iterator[list[pa.Array]]:
        """The columns at `indices`, a block of rows at a time. Text may be left as bytes."""


def cell_text(cell: Any) -> str:
    """A cell of any type as text, with no exponent or decimals in a whole number."""
    if isinstance(cell, float):
        return "" if cell != cell else str(int(cell)) if cell.is_integer() else repr(cell)
    return "" if cell is None else str(cell)


def mixed_array(cells: Sequence[Any]) -> pa.Array:
    texts = {cell: cell_text(cell) for cell in set(cells)}
    return pa.array([texts[cell] for cell in cells], pa.string())


class Parquet(PersonTable):
    def _headers(self) -> list[str]:
        self.member.refuse_web_page("data")
        with reading(self.file), self.member.open() as stream:
            return list(pq.read_schema(stream).names)

    def batches(self, indices: list[int]) -> Iterator[list[pa.Array]]:
        headers = [self.headers[index] for index in indices]
        with reading(self.file), self.member.open() as stream:
            for batch in pq.ParquetFile(stream).iter_batches(BATCH_ROWS, columns=headers):
                yield [batch[header] for header in headers]


class Statistical(PersonTable):
    """Stata and SPSS: codes and never their labels, with user-defined missing codes kept."""

    def _read(self, **options: Any) -> tuple[dict[str, list[Any]], Any]:
        import pyreadstat  # slow to import, and few studies need it

        read: Any = pyreadstat.read_dta if self.member.suffix == ".dta" else pyreadstat.read_sav
        damage = (pyreadstat.ReadstatError, pyreadstat.PyreadstatError, UnicodeError)
        with reading(self.file, *damage), self.member.open() as stream:
            # Files misstate their encoding. Latin-1 keeps every byte, to be decoded as in a CSV.
            return read(
                stream,
                encoding="iso-8859-1",
                user_missing=True,
                disable_datetime_conversion=True,
                output_format="dict",
                **options,
            )

    @cached_property
    def _about(self) -> Any:
        self.member.refuse_web_page("data")
        return self._read(metadataonly=True)[1]

    def _headers(self) -> list[str]:
        return [decode(name.encode("latin-1"))[0] for name in self._about.column_names]

    def batches(self, indices: list[int]) -> Iterator[list[pa.Array]]:
        names = [self._about.column_names[index] for index in indices]
        # Some programs that write SPSS files leave the number of rows out.
        stated, done = self._about.number_rows, 0
        while done != stated:
            columns = self._read(usecols=names, row_offset=done, row_limit=SMALL_BATCH_ROWS)[0]
            size = len(columns[names[0]])
            done += size
            yield [self._array(name, columns.pop(name)) for name in names]
            if size < SMALL_BATCH_ROWS:
                break
        if done < (stated or 0):
            raise unreadable(
                self.file, Message("files.cut_short_at_row", found=done, stated=stated)
            )

    def _array(self, name: str, cells: list[Any]) -> pa.Array:
        if self._about.readstat_variable_types[name] == "string":
            return pa.array([(cell or "").encode("latin-1") for cell in cells], pa.binary())
        try:
            return pa.array(cells, pa.float64())
        except (pa.ArrowInvalid, pa.ArrowTypeError):  # Stata's missing codes .a to .z
            return mixed_array([f".{cell}" if isinstance(cell, str) else cell for cell in cells])
