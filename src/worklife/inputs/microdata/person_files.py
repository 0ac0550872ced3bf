"""The files under `microdata/`, packed or not, as streams of the columns asked for."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from unicodedata import normalize

import pyarrow as pa
import pyarrow.compute as pc

from worklife.inputs.file_kinds import DOCUMENT_SUFFIXES, format_not_read, is_prose
from worklife.inputs.layout import Layout
from worklife.inputs.microdata.archives import Member, members
from worklife.inputs.microdata.delimited import Delimited
from worklife.inputs.microdata.fixed_width import Dbf, FixedText, record_length
from worklife.inputs.microdata.person_formats import Parquet, PersonTable, Statistical, cell_text
from worklife.inputs.microdata.person_workbooks import WORKBOOK_SUFFIXES, Worksheet, worksheets
from worklife.inputs.tables.sheets import as_text
from worklife.inputs.text import decode, fold
from worklife.messages import InputError, Message, listing

FORMATS = ("CSV", "TXT", "DBF", "Stata", "SPSS", "Excel", "Parquet")
_READERS: dict[str, Callable[[Member], PersonTable]] = {
    **dict.fromkeys((".csv", ".txt", ".tsv", ".tab", ".dat"), Delimited),
    **dict.fromkeys((".dta", ".sav", ".zsav"), Statistical),
    ".dbf": Dbf,
    ".parquet": Parquet,
}


@dataclass(frozen=True)
class Column:
    """A column as its distinct values, in trimmed text, and each row's position among them."""

    values: pa.Array
    positions: pa.Array

    def cells(self) -> pa.Array:
        return self.values.take(self.positions)

    @classmethod
    def of_cells(cls, cells: pa.Array) -> "Column":
        encoded = cells.dictionary_encode()
        return cls(encoded.dictionary, encoded.indices)

    def with_blanks(self, words: list[str]) -> "Column":
        is_blank = pc.is_in(self.values, pa.array(words, pa.string()))
        return Column(pc.if_else(is_blank, "", self.values), self.positions)


class DataFile:
    """One table or document, which may lie inside a zip or a workbook."""

    def __init__(
        self, member: Member, table: PersonTable | None, fault: InputError | None = None
    ) -> None:
        self.file, self.suffix = table.file if table else member.file, member.suffix
        self.member, self._table = member, table
        self.fault = fault
        """Why a workbook could not be opened."""
        self.is_table = bool(table or fault)

    @property
    def table(self) -> PersonTable:
        if self._table is None:
            raise self.not_a_table()
        return self._table

    def not_a_table(self) -> InputError:
        advice = Message("files.formats_of_persons", formats=FORMATS)
        return self.fault or format_not_read(self.file, self.suffix, advice)

    @property
    def is_document(self) -> bool:
        return self.suffix in DOCUMENT_SUFFIXES or (
            self.suffix == ".txt" and is_prose(self.member.start)
        )

    @property
    def first_row(self) -> int:
        """The number of the first row of data, counting a header line as an editor does."""
        return self.table.first_row

    @property
    def encoding(self) -> str | None:
        return self.table.encoding

    @property
    def delimiter(self) -> str | None:
        return self.table.delimiter if isinstance(self.table, Delimited) else None

    @property
    def headers(self) -> list[str]:
        return self.table.headers

    @cached_property
    def names(self) -> list[str]:
        """The headers, folded."""
        return [fold(header) for header in self.headers]

    @property
    def listed(self) -> list[set[str]]:
        """The folded words down each of a sheet's first columns."""
        return self._table.listed if isinstance(self._table, Worksheet) else []

    @property
    def lacks_positions(self) -> bool:
        """Whether this is fixed-width text that nothing has divided into columns."""
        if not isinstance(self._table, Delimited) or len(self.headers) > 1:
            return False
        line = self.headers[0]
        # A note of one line has lines of one length too.
        is_digits = sum(map(str.isdigit, line)) > sum(map(str.isalpha, line))
        return is_digits and bool(record_length(self.member.start))

    def place_columns(self, layout: Layout) -> None:
        """Read fixed-width text by the layout's positions for lines of its length."""
        if not (layout.fixed_width or layout.position_files):
            return
        if not isinstance(self._table, Delimited):
            return
        length = record_length(self.member.start)
        fitting = [positions for positions in layout.fixed_width if positions.length == length]
        if any(positions != fitting[0] for positions in fitting):
            raise InputError(self.file, Message("files.dictionaries_differ", length=length))
        if fitting and not set(map(fold, fitting[0].columns)) & set(self.names):
            self._table = FixedText(self.member, fitting[0])
            del self.names
        elif self.lacks_positions:
            raise self.positions_wanted(layout)

    def positions_wanted(self, layout: Layout) -> InputError:
        lengths = sorted({str(positions.length) for positions in layout.fixed_width})
        length = record_length(self.member.start)
        if lengths:
            fault = Message("files.other_positions", length=length, known=listing(lengths))
            return InputError(self.file, fault)
        return InputError(self.file, Message("files.no_positions", length=length))

    def batches(self, names: list[str]) -> Iterator[dict[str, Column]]:
        """The named columns, a block of rows at a time."""
        for name in names:
            if self.names.count(name) > 1:
                raise InputError(self.file, Message("tables.column_twice"), column=name)
        for arrays in self.table.batches([self.names.index(name) for name in names]):
            if len(arrays[0]):
                yield dict(zip(names, map(_as_column, arrays), strict=True))


def _as_column(array: pa.Array) -> Column:
    if pa.types.is_dictionary(array.type):
        array = array.dictionary_decode()
    encoded = array.dictionary_encode(null_encoding="encode")
    distinct = encoded.dictionary
    try:
        values = as_text(distinct)
    except pa.ArrowInvalid:
        values = as_text(pa.array([decode(value or b"")[0] for value in distinct.to_pylist()]))
    # Arrow writes a long key that is stored as a float with an exponent, or rounds it.
    long = r"e\+|^[0-9]{8}" if pa.types.is_float32(array.type) else r"e\+"
    if pa.types.is_floating(array.type) and pc.match_substring_regex(values, long).true_count:
        values = pa.array(map(cell_text, distinct.to_pylist()), pa.string())
    # macOS may store an accent apart from its letter.
    if pc.string_is_ascii(values).false_count:
        values = pa.array([normalize("NFC", text) for text in values.to_pylist()], pa.string())
    return Column(values, encoded.indices)


def _tables(member: Member) -> list[DataFile]:
    if member.suffix not in WORKBOOK_SUFFIXES:
        is_binary = member.suffix == ".dat" and b"\0" in member.start
        reader = None if is_binary else _READERS.get(member.suffix)
        return [DataFile(member, reader(member) if reader else None)]
    try:
        return [DataFile(member, sheet) for sheet in worksheets(member)]
    except InputError as fault:
        return [DataFile(member, None, fault)]


@contextmanager
def unpack(path: Path, file: str) -> Iterator[list[DataFile]]:
    """The file at `path`, or everything inside it if it is packed or has several sheets."""
    with members(path, file) as contents:
        sources = [source for member in contents for source in _tables(member)]
        # Beside tables of another format a workbook is documentation, and need not open.
        if any(member.suffix in _READERS for member in contents):
            for source in sources:
                source.is_table &= source.fault is None
        yield sources
