"""The sheets of an Excel workbook, as tables of persons or as the dictionaries beside them."""

import io
import re
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import islice
from typing import Any

import pyarrow as pa
from python_calamine import CalamineError, CalamineSheet, CalamineWorkbook, SheetTypeEnum

from worklife.inputs.microdata.archives import Member, reading, unreadable
from worklife.inputs.microdata.person_formats import PersonTable, cell_text, header_row, mixed_array
from worklife.inputs.text import fold
from worklife.messages import InputError, Message

WORKBOOK_SUFFIXES = (".xlsx", ".xls")
# A sheet is held in memory whole, with every blank cell up to its last row and column.
MOST_CELLS = 200_000_000
FULL_SHEETS = {".xls": 1 << 16, ".xlsx": 1 << 20}
DICTIONARY_ROWS, DICTIONARY_COLUMNS = 3000, 8
BATCH_ROWS = 1 << 16


def _check_size(member: Member, content: bytes) -> None:
    if not content.startswith(b"PK"):
        return
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        size = sum(entry.file_size for entry in archive.infolist())
        member.allowance.spend(member.file, member.suffix, size)
        for name in archive.namelist():
            with archive.open(name) as part:
                span = re.search(rb'<dimension ref="\w+:([A-Z]{1,3})([0-9]{1,9})"', part.read(4096))
            if span:
                width = sum((code - 64) * 26**place for place, code in enumerate(span[1][::-1]))
                if width * int(span[2]) > MOST_CELLS:
                    raise InputError(member.file, Message("files.sheet_too_large", most=MOST_CELLS))


@contextmanager
def _workbook(member: Member) -> Iterator[CalamineWorkbook]:
    member.refuse_web_page("workbook")
    try:
        with reading(member.file, CalamineError):
            with member.open() as stream:
                content = stream.read()
            _check_size(member, content)
            with CalamineWorkbook.from_filelike(io.BytesIO(content)) as book:
                yield book
    except BaseException as error:
        # Some damage makes the library panic, with a class that cannot be imported.
        if type(error).__name__ != "PanicException":
            raise
        raise unreadable(member.file, Message("files.cut_short_or_damaged")) from None


class Worksheet(PersonTable):
    def __init__(self, member: Member, sheet: CalamineSheet) -> None:
        super().__init__(member)
        self.name, self.has_neighbours = sheet.name, False
        top = list(islice(sheet.iter_rows(), DICTIONARY_ROWS))
        header = header_row([sum(cell != "" for cell in row) for row in top])
        self._header, self.first_row = top[header], header + 2
        self.listed = [
            {fold(cell) for cell in column if isinstance(cell, str)}
            for column in islice(zip(*top, strict=False), DICTIONARY_COLUMNS)
        ]
        """The words down each of the first columns, where a dictionary has its variables."""

    def _headers(self) -> list[str]:
        return [cell_text(cell) for cell in self._header]

    def batches(self, indices: list[int]) -> Iterator[list[pa.Array]]:
        with _workbook(self.member) as book:
            sheet = book.get_sheet_by_name(self.name)
        if sheet.height == FULL_SHEETS[self.member.suffix] and not self.has_neighbours:
            raise InputError(self.file, Message("files.sheet_full"))
        below = islice(sheet.iter_rows(), self.first_row - 1, None)
        rows = ([row[index] for index in indices] for row in below if _is_filled(row))
        while block := list(islice(rows, BATCH_ROWS)):
            yield [mixed_array(cells) for cells in zip(*block, strict=True)]


def _is_filled(row: list[Any]) -> bool:
    return any(not isinstance(cell, str) or cell.strip() for cell in row)


def worksheets(member: Member) -> list[Worksheet]:
    """The sheets that have cells. Where there are several, each is named like a file in a zip."""
    with _workbook(member) as book:
        names = [
            about.name for about in book.sheets_metadata if about.typ == SheetTypeEnum.WorkSheet
        ]
        sheets = map(book.get_sheet_by_name, names)
        filled = [Worksheet(member, sheet) for sheet in sheets if sheet.height]
    if not filled:
        raise InputError(member.file, Message("files.empty_workbook"))
    if len(filled) > 1:
        for sheet in filled:
            sheet.file, sheet.has_neighbours = f"{member.file}/{sheet.name}", True
    return filled
