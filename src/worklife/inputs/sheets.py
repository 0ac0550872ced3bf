"""A table file of any format as cells of text, with the row numbers that its author sees."""

import csv
import io
from dataclasses import dataclass
from pathlib import Path

import pandas as pd
import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.parquet as pq
from python_calamine import CalamineError, CalamineWorkbook

from worklife.inputs.text import decode, find_delimiter, require_table_text
from worklife.messages import InputError, listing

TABLE_SUFFIXES = (".csv", ".xlsx", ".parquet")


@dataclass(frozen=True)
class Sheet:
    cells: pd.DataFrame
    """Trimmed text under the header's names, indexed by row number. Blank rows are gone."""
    encoding: str | None = None
    delimiter: str | None = None
    """None for a format that stores numbers as numbers."""


def as_text(values: pa.Array | pa.ChunkedArray) -> pa.Array:
    """Typed values as trimmed text, blank where they are missing."""
    if pa.types.is_floating(values.type):
        values = pc.if_else(pc.is_nan(values), None, values)
    return pc.utf8_trim_whitespace(pc.fill_null(pc.cast(values, pa.string()), ""))


def read_sheet(path: Path, file: str) -> Sheet:
    suffix = path.suffix.lower()
    if suffix == ".parquet":
        return _read_parquet(path, file)
    if suffix == ".xlsx":
        return Sheet(_below_header(_workbook_rows(path, file), file))
    text, encoding = decode(path.read_bytes())
    require_table_text(text, file)
    delimiter = find_delimiter(text.lstrip().splitlines()[0])
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=delimiter, skipinitialspace=True)
    try:
        rows = list(reader)
    except csv.Error as error:
        remedy = "Look for a quotation mark that is not closed."
        raise InputError(file, str(error), remedy, row=reader.line_num) from None
    return Sheet(_below_header(rows, file), encoding, delimiter)


def _read_parquet(path: Path, file: str) -> Sheet:
    try:
        with path.open("rb") as stream:
            table = pq.ParquetFile(stream).read()
        names = [name for name in table.column_names if not name.startswith("__index_level_")]
        cells = pd.DataFrame({name: as_text(table[name]).to_pandas() for name in names})
    except pa.ArrowException as error:
        raise InputError(
            file, f"not a readable Parquet table ({error})", "Write it again."
        ) from None
    return Sheet(cells.set_axis(cells.index + 1))


def _workbook_rows(path: Path, file: str) -> list[list[str]]:
    try:
        book = CalamineWorkbook.from_filelike(io.BytesIO(path.read_bytes()))
        sheets = {
            name: book.get_sheet_by_name(name).to_python(skip_empty_area=False)
            for name in book.sheet_names
        }
    except CalamineError as error:
        raise InputError(file, f"not a readable workbook ({error})", "Save it again.") from None
    filled = [name for name, rows in sheets.items() if rows]
    if len(filled) > 1:
        raise InputError(file, f"several sheets have data: {listing(filled)}", "Keep only one.")
    return [[str(cell) for cell in row] for name in filled for row in sheets[name]]


def _below_header(rows: list[list[str]], file: str) -> pd.DataFrame:
    trimmed = ([cell.strip() for cell in row] for row in rows)
    filled = {number: row for number, row in enumerate(trimmed, start=1) if any(row)}
    if not filled:
        raise InputError(file, "the file is empty", "Replace it or remove it.")
    header = filled.pop(min(filled))
    for number, row in filled.items():
        if any(row[len(header) :]):
            raise InputError(
                file,
                f"the row has {len(row)} cells and the header {len(header)}",
                "Put the header in the first row, and quote any cell that holds the delimiter.",
                row=number,
            )
    width = len(header)
    padded = [(row + [""] * width)[:width] for row in filled.values()]
    return pd.DataFrame(padded, index=list(filled), columns=header, dtype="str")
