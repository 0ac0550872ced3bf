"""A table file of any format as cells of text, with the row numbers that its author sees."""

import csv
import gzip
import io
import re
import zlib
from dataclasses import dataclass
from itertools import islice
from pathlib import Path

import pandas as pd
import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.parquet as pq

from worklife.inputs.numbers import DecimalMark
from worklife.inputs.tables.grids import TITLE_ROWS, find_table
from worklife.inputs.tables.headers import likeness
from worklife.inputs.tables.workbooks import MOST_BYTES, limit_bytes, limit_cells, read_workbook
from worklife.inputs.text import (
    DELIMITERS,
    decode_table,
    find_delimiter,
    require_table_text,
    stated_delimiter,
)
from worklife.messages import InputError, Message

TABLE_SUFFIXES = (".csv", ".tsv", ".txt", ".gz", ".xlsx", ".xls", ".parquet")
# The Human Mortality Database aligns its columns with spaces.
_ALIGNED_HEADER = re.compile(r"^ *Year +Age +\w", re.MULTILINE)


@dataclass(frozen=True)
class Sheet:
    cells: pd.DataFrame
    """Trimmed text under the header's names, indexed by row number. Blank rows are gone."""
    encoding: str | None = None
    delimiter: str | None = None
    """None for a format that stores numbers as numbers."""
    decimal_mark: DecimalMark | None = None
    """Given where the format settles it."""
    title: str = ""
    footer: str = ""
    notes: tuple[Message, ...] = ()
    rows_skipped: int = 0
    """Rows of data that are not among the cells, such as those of other countries."""
    places: tuple[tuple[str, str, str], ...] = ()
    """The code, name and parent of each region that a download names, parents first."""
    is_relabelled: bool = False
    """Whether the headers are Worklife's, which the user would not find in the file."""


def as_text(values: pa.Array | pa.ChunkedArray) -> pa.Array:
    """Typed values as trimmed text, blank where they are missing."""
    if pa.types.is_floating(values.type):
        values = pc.if_else(pc.is_nan(values), None, values)
    return pc.utf8_trim_whitespace(pc.fill_null(pc.cast(values, pa.string()), ""))


def read_sheet(path: Path, file: str, decimal_mark: DecimalMark | None = None) -> Sheet:
    suffix = path.suffix.lower()
    limit_bytes(path.stat().st_size, file)
    if suffix == ".parquet":
        return _read_parquet(path, file)
    content = _unpacked(path, file) if suffix == ".gz" else path.read_bytes()
    encoding = delimiter = mark = None
    if suffix in (".xlsx", ".xls"):
        rows, mark = read_workbook(content, file, decimal_mark)
    else:
        text, encoding = decode_table(content, file)
        require_table_text(text, file)
        rows, delimiter = _text_rows(text, file)
        mark = "point" if delimiter == " " else None
    limit_cells(len(rows) * max(map(len, rows), default=0), file)
    grid = find_table(rows, file, delimiter)
    return Sheet(grid.cells, encoding, delimiter, mark, grid.title, grid.footer, grid.notes)


def _unpacked(path: Path, file: str) -> bytes:
    content = bytearray()
    try:
        with gzip.open(path) as stream:
            while len(content) <= MOST_BYTES and (block := stream.read(1 << 24)):
                content += block
    except (gzip.BadGzipFile, EOFError, zlib.error) as error:
        raise InputError(file, Message("files.damaged", said=str(error))) from None
    limit_bytes(len(content), file)
    return bytes(content)


def _text_rows(text: str, file: str) -> tuple[list[list[str]], str]:
    limit_cells(max(map(text.count, DELIMITERS)) + max(map(text.count, "\r\n")), file)
    if _ALIGNED_HEADER.search(text[:2000]):
        return [line.split() for line in text.splitlines()], " "
    if stated := stated_delimiter(text):
        text, delimiter = text[stated.end() :], stated[1]
    else:
        delimiter = _delimiter(text[:100_000])
    reader = csv.reader(
        io.StringIO(text, newline=""), delimiter=delimiter, skipinitialspace=delimiter != " "
    )
    try:
        rows = list(reader)
    except csv.Error as error:
        raise InputError(
            file, Message("files.not_csv", said=str(error)), row=reader.line_num
        ) from None
    # An open quotation mark in a cell that is not used would swallow the rows below it.
    last = rows[-1][-1] if rows and rows[-1] else ""
    if len(last.splitlines()) > 1 and text.count('"') % 2:
        raise InputError(file, Message("files.open_quote"), row=len(rows))
    return rows, delimiter


def _delimiter(start: str) -> str:
    """The delimiter that makes a header of one of the first lines; a title may hold any other."""
    lines = list(islice(filter(str.strip, start.splitlines()), 2 * TITLE_ROWS)) or [""]
    scores = {
        mark: max(likeness(next(csv.reader([line], delimiter=mark), [])) for line in lines)
        for mark in DELIMITERS
    }
    best = max(scores, key=scores.__getitem__)
    return best if scores[best] else find_delimiter(lines[0])


def _read_parquet(path: Path, file: str) -> Sheet:
    try:
        with path.open("rb") as stream:
            source = pq.ParquetFile(stream)
            limit_cells(source.metadata.num_rows * source.metadata.num_columns, file)
            table = source.read()
        names = [name for name in table.column_names if not name.startswith("__index_level_")]
        cells = pd.DataFrame({name: as_text(table[name]).to_pandas() for name in names})
    except pa.ArrowException as error:
        raise InputError(file, Message("files.not_parquet", said=str(error))) from None
    return Sheet(cells.set_axis(cells.index + 1))
