"""Drawing tables and lists on the sheets of an Excel file."""

import math
import textwrap
from collections.abc import Sequence
from itertools import accumulate, groupby, pairwise
from typing import Any

import xlsxwriter

from worklife.export.grid import Figure, Grid
from worklife.messages import InputError, Message

INK, PALE = "#1F3A5F", "#E8EEF5"
TITLE = {"bold": True, "font_size": 14, "font_color": INK}
HEADING = {"bold": True, "font_color": INK, "bg_color": PALE}
HEADER = {"bold": True, "font_color": "white", "bg_color": INK, "text_wrap": True}
WRAPPED = {"text_wrap": True, "valign": "top", "align": "left"}
SMALL = {"font_color": "#555555"}
LINK = {"font_color": "#0B57D0", "underline": 1, "valign": "top"}
WARNING = {"font_color": "#A61C00", "bold": True}
BORROWED = {"italic": True, "bg_color": "#FFF2CC"}
FOOTER = "&LWorklife&C&A&R&P / &N"  # also how `export` knows its workbooks, of any release
LINE_HEIGHT = 15  # points
CHARACTER_WIDTH = 5.7  # points, with a column's padding
PORTRAIT, LANDSCAPE = 105, 190  # the characters that still print legibly across a page
WIDE_STUB = 36  # characters, for a stub that holds the titles of blocks
A4, SHORT_SIDE, LONG_SIDE = 9, 505, 748  # Excel's code; points within the margins


class Book:
    def __init__(self, stream: Any, title: str) -> None:
        self.file = xlsxwriter.Workbook(stream, {"in_memory": True, "nan_inf_to_errors": True})
        self.file.set_properties({"title": title})
        self._formats: dict[tuple, Any] = {}

    def style(self, style: dict[str, Any]) -> Any:
        key = tuple(style.items())
        if key not in self._formats:
            self._formats[key] = self.file.add_format(style)
        return self._formats[key]


class Page:
    """A sheet, written from the top down."""

    def __init__(self, book: Book, name: str) -> None:
        self.book, self.name, self.row = book, name, 0
        self.widths: Sequence[float] = ()
        self._heights: dict[int, float] = {}
        self.sheet = book.file.add_worksheet(name)
        self.sheet.hide_gridlines(2)
        self.sheet.set_paper(A4)
        self.sheet.set_margins(0.6, 0.6, 0.6, 0.6)
        self.sheet.set_footer(FOOTER)
        self.sheet.ignore_errors({"number_stored_as_text": "A1:XFD1048576"})

    def set_widths(self, widths: Sequence[float]) -> None:
        self.widths = widths
        for column, width in enumerate(widths):
            self.sheet.set_column(column, column, width)
        if sum(widths) > PORTRAIT:
            self.sheet.set_landscape()
        self.sheet.fit_to_pages(math.ceil(sum(widths) / LANDSCAPE), 0)

    def put(self, column: int, value: str | float, style: dict[str, Any], span: int = 1) -> None:
        """Text is never read as a formula, a link or a number."""
        cell, cell_format = (self.row, column), self.book.style(style)
        if span > 1:
            self.sheet.merge_range(*cell, self.row, column + span - 1, "", cell_format)
        if value == "":
            refused = self.sheet.write_blank(*cell, None, cell_format)
        elif isinstance(value, str):
            # XlsxWriter would take `<r>...</r>` for its own XML.
            refused = self.sheet.write_string(
                *cell, value + " " * value.endswith("</r>"), cell_format
            )
        else:
            refused = self.sheet.write_number(*cell, value, cell_format)
        if refused:
            raise InputError(Message("export.sheet", name=self.name), Message("export.too_large"))

    def link(self, target: str, text: str, style: dict[str, Any]) -> None:
        self.sheet.write_url(self.row, 0, f"internal:'{target}'!A1", self.book.style(style), text)

    def _set_lines(self, lines: float) -> None:
        """Excel does not fit the height of merged cells."""
        self._heights[self.row] = LINE_HEIGHT * lines + 2
        self.sheet.set_row(self.row, self._heights[self.row])

    def paragraph(self, text: str, style: dict[str, Any], span: int = 0) -> None:
        """Across `span` columns, or those of the first page."""
        room = LANDSCAPE if sum(self.widths) <= LANDSCAPE else LANDSCAPE / 2
        span = span or max(sum(end <= room for end in accumulate(self.widths)), 1)
        scale = style.get("font_size", 11) / 11
        self._set_lines(scale * _lines(text, sum(self.widths[:span]) / scale))
        self.put(0, text, style | WRAPPED, span)
        self.row += 1

    def entry(self, values: Sequence[str | float], style: dict[str, Any] = WRAPPED) -> None:
        for column, value in enumerate(values):
            self.put(column, value, style)
        self.row += 1

    def heading(self, text: str) -> None:
        self.row += 1
        self.paragraph(text, HEADING)

    def section(self, heading: str, paragraphs: Sequence[str]) -> None:
        """Nothing, if there are no paragraphs."""
        if paragraphs:
            self.heading(heading)
        for text in paragraphs:
            self.paragraph(text, {})

    def header(self, grid: Grid) -> None:
        """It stays in view, and is printed on every page."""
        stubs, depth, first = len(grid.stub_header), len(grid.header[0]), self.row
        for level in range(depth):
            is_last = level == depth - 1
            self.entry(grid.stub_header if is_last else [""] * stubs, HEADER)
            self.row -= 1
            column, lines = stubs, 1
            for labels, group in groupby(labels[: level + 1] for labels in grid.header):
                span = len(list(group))
                style: dict[str, Any] = (
                    {"align": "right"} if is_last else {"align": "center", "bottom": 1, "left": 1}
                )
                self.put(column, labels[-1], HEADER | style | {"border_color": "white"}, span)
                width = sum(self.widths[column : column + span])
                lines = max(lines, _lines(str(labels[-1]), width))
                column += span
            self._set_lines(lines)
            self.row += 1
        self.sheet.freeze_panes(self.row, stubs)
        self.sheet.repeat_rows(first, self.row - 1)
        if sum(self.widths) > LANDSCAPE:
            self.sheet.repeat_columns(0, stubs - 1)

    def blocks(self, grid: Grid) -> None:
        stubs = len(grid.stub_header)
        # Where the columns scroll, or run on to other pages, a block's title stays with the stub.
        span = stubs if sum(self.widths) > LANDSCAPE else len(self.widths)
        starts = []
        for title, lines in grid.blocks:
            starts.append(self.row)
            for column in range(span, len(self.widths)):
                self.put(column, "", HEADING)
            self.paragraph(title, HEADING, span)
            for line in lines:
                for column, label in enumerate(line.stub):
                    self.put(
                        column, label, {"align": "left", "indent": line.indent * (column == 0)}
                    )
                for column, (value, number_format, is_borrowed) in line.figures.items():
                    style = {"num_format": number_format, **(BORROWED if is_borrowed else {})}
                    self.put(stubs + column, value, style)
                self.row += 1
            self.row += 1
        self._break_between(starts)

    def _break_between(self, starts: list[int]) -> None:
        """Start a new page at a block that would not fit on this one."""
        width = sum(self.widths)
        across, down = (LONG_SIDE, SHORT_SIDE) if width > PORTRAIT else (SHORT_SIDE, LONG_SIDE)
        scale = min(1, across * math.ceil(width / LANDSCAPE) / (width * CHARACTER_WIDTH))
        tops = [0, *accumulate(self._heights.get(row, LINE_HEIGHT) for row in range(self.row))]
        breaks, page_top = [], tops[starts[0]]
        for start, end in pairwise([*starts[1:], self.row]):
            if tops[end] - page_top > down / scale - tops[starts[0]]:
                breaks.append(start)
                page_top = tops[start]
        self.sheet.set_h_pagebreaks(breaks)


def _lines(text: str, width: float) -> int:
    return max(len(textwrap.wrap(text, max(int(width) - 1, 1))), 1)


def _length(figure: Figure) -> int:
    value = figure.value * (100 if "%" in figure.number_format else 1)
    return len(f"{value:,.0f}.") + len(figure.number_format.partition(".")[2])


def widths_of(grid: Grid) -> list[float]:
    """Wide enough for every label and figure, so that Excel shows no ####."""
    lines = [line for _, block in grid.blocks for line in block]
    stubs = [
        max(len(name), *(len(str(line.stub[at])) for line in lines)) + 3
        for at, name in enumerate(grid.stub_header)
    ]
    # A table of few columns is stretched, to leave room for its titles.
    least = max((80 - sum(stubs)) / len(grid.header), 8)
    widths = [
        max([least, *(len(word) + 2 for word in str(labels[-1]).split())]) for labels in grid.header
    ]
    for line in lines:
        for column, figure in line.figures.items():
            widths[column] = max(widths[column], _length(figure) + 2)
    if sum(stubs) + sum(widths) > LANDSCAPE:
        stubs[0] += max(WIDE_STUB - sum(stubs), 0)
    return [*stubs, *widths]
