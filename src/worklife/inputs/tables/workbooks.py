"""An Excel workbook's one sheet as rows of text, and the limits on any table's size."""

import io
import re
import zipfile
import zlib
from functools import reduce
from typing import Any

import pyarrow as pa
from python_calamine import CalamineError, CalamineWorkbook

from worklife.inputs.numbers import DecimalMark, shown_decimal_mark
from worklife.messages import InputError, Message, listing

# CONAPO's population by state, age and year has 5 million cells.
MOST_CELLS = 30_000_000
MOST_BYTES = 1_000_000_000
_FILLED_CELL = rb'\br="([A-Z]{%d,3})([0-9]{1,9})"[^<>/]*>'
_MARKED_NUMBER = re.compile(r"[-+]?[0-9][0-9\s]*[.,][0-9.,]*[0-9]")


def limit_cells(cells: int, file: str) -> None:
    if cells > MOST_CELLS:
        raise InputError(file, Message("files.too_many_cells", most=MOST_CELLS))


def limit_bytes(size: int, file: str) -> None:
    if size > MOST_BYTES:
        raise InputError(file, Message("files.too_many_bytes", most=MOST_BYTES))


def read_workbook(
    content: bytes, file: str, stated: DecimalMark | None
) -> tuple[list[list[str]], DecimalMark]:
    """The rows, and the decimal mark in which all their numbers are written."""
    try:
        if content.startswith(b"PK"):
            _limit_package(content, file)
        book = CalamineWorkbook.from_filelike(io.BytesIO(content))
        sheets = {name: book.get_sheet_by_name(name) for name in book.sheet_names}
        filled = [name for name, sheet in sheets.items() if sheet.height]
        if len(filled) > 1:
            raise InputError(file, Message("files.several_sheets", sheets=listing(filled)))
        rows = sheets[filled[0]].to_python(skip_empty_area=False) if filled else []
    except (CalamineError, zipfile.BadZipFile, zlib.error, EOFError, RuntimeError) as error:
        raise InputError(file, Message("files.not_a_workbook", said=str(error))) from None
    mark = _mark_of_text(rows, file, stated)
    columns = [_as_text(column, mark) for column in zip(*rows, strict=True)]
    return [list(row) for row in zip(*columns, strict=True)], mark


def _limit_package(content: bytes, file: str) -> None:
    """A sheet is read as a full rectangle, so one far cell could exhaust the memory."""
    with zipfile.ZipFile(io.BytesIO(content)) as package:
        limit_bytes(sum(member.file_size for member in package.infolist()), file)
        for name in package.namelist():
            sheet_xml = package.read(name) if "worksheets/" in name else b""
            if not re.search(_FILLED_CELL % 2, sheet_xml):  # columns A to Z always fit
                continue
            height, widest = 0, b""
            for cell in re.finditer(_FILLED_CELL % 1, sheet_xml):
                height, widest = max(height, int(cell[2])), max(widest, cell[1].rjust(3))
            width = reduce(lambda total, letter: total * 26 + letter - 64, widest.strip(), 0)
            limit_cells(height * width, file)


def _mark_of_text(rows: list[list[Any]], file: str, stated: DecimalMark | None) -> DecimalMark:
    """Numbers that were pasted as text have a mark of their own, which true numbers do not show."""
    texts = {cell for row in rows for cell in row if isinstance(cell, str)}
    plain = {text: text.strip().removesuffix("%").strip() for text in texts}
    marked = {
        text: number_text
        for text, number_text in plain.items()
        if _MARKED_NUMBER.fullmatch(number_text)
    }
    if mark := shown_decimal_mark(pa.array(list(marked.values()), "string")) or stated:
        return mark if marked else "point"
    doubtful = {
        text
        for text, number_text in marked.items()
        if re.fullmatch(r".{1,4}[.,][0-9]{3}", number_text)
    }
    for number, row in enumerate(rows if doubtful else [], start=1):
        for place, cell in enumerate(row, start=1):
            if cell in doubtful:
                raise InputError(
                    file,
                    Message("tables.ambiguous_text_number", given=cell),
                    row=number,
                    column=str(place),
                )
    return "point"


def _as_text(column: tuple[Any, ...], mark: DecimalMark) -> list[str]:
    """Excel has only floats: a column of whole ones, such as codes, loses its `.0`."""
    is_whole = all(cell.is_integer() for cell in column if isinstance(cell, float))
    decimal = "." if mark == "point" else ","
    return [
        (f"{cell:.0f}" if is_whole else str(cell).replace(".", decimal))
        if isinstance(cell, float)
        else str(cell)
        for cell in column
    ]
