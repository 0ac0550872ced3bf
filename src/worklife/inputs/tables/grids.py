"""Where a table lies among a sheet's rows: under its title, and above its notes."""

import re
from dataclasses import dataclass

import pandas as pd

from worklife.inputs.tables.headers import is_across, likeness, split_unit
from worklife.inputs.text import fold, plain_code
from worklife.messages import InputError, Message, raise_any

TITLE_ROWS = 50
_NOTE = re.compile(
    r"(fuentes?|sources?|notas?|notes?|elaboracion|elaborado|observaciones)(_?[0-9]*_?[:.]|$)"
    r"|elabora(cion_propia|do_por)|\u00a9"
)
_FOOTNOTE = re.compile(r"\*|\(?[0-9a-z][/)]_|/[0-9a-z]_")
_NUMBER = re.compile(r"[-+]?[0-9.,][0-9.,\s]*(e[-+]?[0-9]+)?\s*%?", re.IGNORECASE)
# What a row of units says of columns that need no conversion.
_PLAIN_UNITS = {
    *("anos", "cumplidos", "years", "personas", "persons", "habitantes", "absolutos"),
    *("numero", "number", "n", "proporcion", "proportion", "en", "in", "de", "of"),
}

Rows = dict[int, list[str]]


@dataclass(frozen=True)
class Grid:
    cells: pd.DataFrame
    title: str
    footer: str
    notes: tuple[Message, ...]


def find_table(rows: list[list[str]], file: str, delimiter: str | None) -> Grid:
    trimmed = ([cell.strip() for cell in row] for row in rows)
    filled = {number: row for number, row in enumerate(trimmed, start=1) if any(row)}
    if not filled:
        raise InputError(file, Message("files.empty"))
    first = list(filled)[:TITLE_ROWS]
    start = max(first, key=lambda number: likeness(filled[number]))
    above = {number: filled.pop(number) for number in first if number < start}
    header = filled.pop(start)
    if _is_tier(filled.get(start + 1, []), header):
        header = _joined(header, filled.pop(start + 1))
    elif _is_tier(above.get(start - 1, []), header):
        header = _joined(above.pop(start - 1), header)
    units = []
    if _is_units(filled.get(number := next(iter(filled), 0), []), header):
        row = filled.pop(number)
        first_key = next(place for place, cell in enumerate(header) if cell)
        if not any(row[first_key + 1 :]):  # alone at the margin, it speaks for the whole table
            above[number] = row
        else:
            header = _with_units(header, row, file, number)
        units = [Message("tables.row_of_units", row=number, text=_text({number: row}))]
    below = {number: filled.pop(number) for number in _footer(filled)}
    width = len(header)
    too_long = [
        InputError(file, Message("tables.row_too_long", cells=len(row), headers=width), row=number)
        for number, row in filled.items()
        if any(row[width:])
    ]
    raise_any(file, too_long)
    for row in filled.values():
        row[width:] = [""] * (width - len(row))
    cells = pd.DataFrame(list(filled.values()), index=list(filled), columns=header, dtype="str")
    title, footer = _text(above), _text(below)
    notes = [Message("tables.title_left_out", rows=len(above), text=title[:200])] if above else []
    if below:
        notes.append(Message("tables.footer_left_out", rows=len(below), text=footer[:200]))
    notes += units + _unnamed(cells, file, delimiter)
    return Grid(cells.loc[:, cells.columns != ""], title, footer, tuple(notes))


def _text(rows: Rows) -> str:
    return " ".join(cell for row in rows.values() for cell in row if cell)


def _is_tier(row: list[str], header: list[str]) -> bool:
    """Whether a row is the other half of a header: sexes or years, and blank at the first key."""
    first = next(place for place, cell in enumerate(header) if cell)
    cells = [cell for cell in row if cell]
    return len(cells) > 1 and not any(row[: first + 1]) and all(map(is_across, cells))


def _joined(upper: list[str], lower: list[str]) -> list[str]:
    """A merged cell holds its text only in its first column."""
    header, span = [], ""
    for place in range(max(len(upper), len(lower))):
        top, bottom = ("".join(row[place : place + 1]) for row in (upper, lower))
        span = plain_code(top) or (span if bottom else "")
        is_caption = bottom and fold(span) in ("sexo", "sex", "ano", "anos", "year")
        header.append(f"{'' if is_caption else span} {plain_code(bottom)}".strip())
    return header


def _is_units(row: list[str], header: list[str]) -> bool:
    said = [split_unit(cell) for cell in row if cell]
    is_plain = all(set(words) <= _PLAIN_UNITS for words, _ in said)
    # Short words alone, such as N or DE, may be the code of a region.
    is_said = set(row) == {"", "-"} or any(
        unit or any(len(word) > 2 for word in words) for words, unit in said
    )
    is_said |= any(words for words, _ in said) and not row[0]
    return is_plain and is_said and not any(row[len(header) :])


def _with_units(header: list[str], row: list[str], file: str, number: int) -> list[str]:
    joined, before = [], None
    for name, cell in zip(header, row + [""] * len(header), strict=False):
        in_header, unit = split_unit(name)[1], split_unit(cell)[1]
        if in_header and unit and in_header != unit:
            raise InputError(
                file,
                Message("tables.two_units", in_header=in_header.in_words, in_row=unit.in_words),
                row=number,
                column=name,
            )
        if name and before and not cell and not in_header:  # a merged cell, or no unit?
            raise InputError(
                file, Message("tables.blank_unit", unit=before.in_words), row=number, column=name
            )
        joined.append(f"{name} ({unit.name})" if name and unit and not in_header else name)
        before = unit
    return joined


def _footer(rows: Rows) -> list[int]:
    """The last rows, from one that opens a note. A row with a figure ends the search."""
    start = None
    for number in reversed(rows):
        first, *rest = (cell for cell in rows[number] if cell)
        if _NOTE.match(fold(first)):
            start = number
        elif any(_NUMBER.fullmatch(cell) for cell in rest):
            break
        elif _FOOTNOTE.match(fold(first)) or (
            number - 1 not in rows and not rest and len(re.findall(r"[^\W\d]{4,}", first)) > 2
        ):
            start = number
    return [] if start is None else [number for number in rows if number >= start]


def _unnamed(cells: pd.DataFrame, file: str, delimiter: str | None) -> list[Message]:
    notes = []
    for place, header in enumerate(cells.columns):
        if header or not (is_filled := cells.iloc[:, place] != "").any():
            continue
        is_digits = cells.iloc[:, place].str.fullmatch("[0-9]+%?")
        if delimiter == "," and any(cells.columns[:place]) and is_digits.any():
            raise InputError(
                file,
                Message("tables.number_without_header"),
                row=int(is_digits.idxmax()),
                column=str(place + 1),
            )
        notes.append(
            Message("tables.column_without_header", column=place + 1, cells=is_filled.sum())
        )
    return notes
