"""A study's tables as an Excel workbook."""

import io
import os
import re
import zipfile
import zlib
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from worklife.export import pages
from worklife.export.grid import Grid, arrange
from worklife.export.naming import Naming
from worklife.export.pages import Book, Page
from worklife.export.selection import Selection, narrow_to
from worklife.export.sheets import SHEETS, Sheet
from worklife.messages import InputError, spans
from worklife.report.translation import translated
from worklife.warehouse import reading


@dataclass(frozen=True)
class Table:
    sheet: Sheet
    tab: str
    title: str
    grid: Grid
    left_out: list[str]


def write_workbook(
    output: Path,
    study_id: str,
    target: Path,
    regions: Sequence[str] = (),
    years: Sequence[int] = (),
) -> list[str]:
    """`regions` are codes or names. Returns what the reader should know, as the contents say it."""
    require_room_for(target)
    with reading.querying(output) as published:
        narrow_to(published, study_id)
        naming = Naming(published)
        tables, remarks = _tables(Selection(published, regions, years), naming)
        notes = published.execute(
            "select level, file, note from input_notes order by level != 'warning', topic, note"
        ).fetchall()
        files = published.execute(
            "select file, rows_read, checksum from input_files where kind != 'not_used' order by 1"
        ).fetchall()
    notes = [
        (level, file, translated(note, naming.language).text if level == "warning" else note)
        for level, file, note in notes
    ]
    warnings = [note for level, _, note in notes if level == "warning"]
    alert = [naming.word("alert", len(warnings))] if warnings else []
    stream = io.BytesIO()
    book = Book(stream, naming.title)
    _draw_contents(book, naming, tables, remarks, warnings)
    for table in tables:
        _draw_table(book, naming, table, alert)
    _draw_sources(book, naming, notes, files)
    book.file.close()
    _save(stream.getvalue(), target)
    return [*alert, *remarks]


def require_room_for(target: Path) -> None:
    """Only an empty file, or a workbook that is as `export` left it, may be overwritten."""
    if target.is_file() and target.stat().st_size and not _is_as_exported(target):
        problem = "Worklife did not write this file, or it has been saved by another program since"
        raise InputError(str(target), problem, "Move it, or choose another place with --to.")


def _is_as_exported(path: Path) -> bool:
    """A program that saves a workbook puts its own version in it, and the time."""
    try:
        with zipfile.ZipFile(path) as book:
            parts = ("docProps/app.xml", "docProps/core.xml", "xl/worksheets/sheet1.xml")
            program, properties, contents = map(book.read, parts)
    except (zipfile.BadZipFile, KeyError, RuntimeError, zlib.error):
        return False
    except OSError as error:
        raise InputError.of_system(error, path) from None
    times = re.findall(rb"<dcterms:(?:created|modified)[^>]*>([^<]*)", properties)
    return (
        pages.FOOTER.replace("&", "&amp;").encode() in contents
        and b"<AppVersion>12.0000</AppVersion>" in program  # XlsxWriter's
        and len(times) == 2
        and times[0] == times[1]
    )


def _tables(selection: Selection, naming: Naming) -> tuple[list[Table], list[str]]:
    """And a remark for each thing left out, with the sheets that lack it."""
    tables: list[Table] = []
    lacking: dict[str, list[str]] = {}
    for sheet in SHEETS:
        cells, left_out = selection.cells(sheet), []
        tab, title = naming.word(f"{sheet.name}_tab"), naming.word(f"{sheet.name}_title")
        if cells.regions_left_out:
            left_out.append(naming.word("regions_left_out", len(cells.regions_left_out)))
        if cells.years_left_out and cells.rows:
            left_out.append(naming.word("years_left_out", spans(cells.years_left_out)))
        if left_out and not cells.rows:
            left_out = [naming.word("sheet_left_out")]
        for remark in left_out:
            lacking.setdefault(remark, []).append(tab)
        key = sheet.one_sheet_per
        parts = sorted({row[key] for row in cells.rows}) if key else [None]
        for number, part in enumerate(parts, 1):
            grid = arrange(
                sheet, [row for row in cells.rows if not key or row[key] == part], naming
            )
            if key and len(parts) > 1:
                names = f"{tab} {number}", f"{title} ({naming.label(key, part)})"
            else:
                names = tab, title
            if grid.blocks:
                tables.append(Table(sheet, *names, grid, left_out))
    return tables, [
        naming.word("in_sheets", remark, ", ".join(tabs)) for remark, tabs in lacking.items()
    ]


def _draw_contents(
    book: Book, naming: Naming, tables: list[Table], remarks: list[str], warnings: list[str]
) -> None:
    page = Page(book, naming.word("contents"))
    page.set_widths([26, 78])
    page.paragraph(naming.title, pages.TITLE)
    page.paragraph(naming.word("about"), pages.SMALL)
    page.heading(naming.word("contents"))
    sources = naming.word("sources_tab"), naming.word("sources_title")
    for tab, title in [*((table.tab, table.title) for table in tables), sources]:
        page.link(tab, tab, pages.LINK)
        page.put(1, title, pages.WRAPPED)
        page.row += 1
    for heading, texts in (("warnings", warnings), ("left_out", [*remarks, naming.word("rest")])):
        if texts:
            page.heading(naming.word(heading))
        for text in texts:
            page.paragraph(text, {})


def _draw_table(book: Book, naming: Naming, table: Table, alert: list[str]) -> None:
    page, name = Page(book, table.tab), table.sheet.name
    page.set_widths(pages.widths_of(table.grid))
    page.paragraph(table.title, pages.TITLE)
    page.paragraph(f"{naming.title}. {naming.word(f'{name}_units')}", pages.SMALL)
    for text in alert:
        page.paragraph(text, pages.WARNING)
    if any(figure.is_borrowed for figure in table.grid.figures):
        page.paragraph(naming.word("borrowed"), pages.BORROWED)
    page.header(table.grid)
    page.blocks(table.grid)
    for text in (naming.word(f"{name}_note"), *table.left_out, naming.word("source")):
        page.paragraph(text, pages.SMALL)


def _draw_sources(book: Book, naming: Naming, notes: list[Any], files: list[Any]) -> None:
    page = Page(book, naming.word("sources_tab"))
    page.set_widths([50, 14, 70])
    page.paragraph(naming.word("sources_title"), pages.TITLE)
    page.entry([naming.word("file"), naming.word("rows_read"), "SHA-256"], pages.HEADER)
    for file, rows, checksum in files:
        style = pages.WRAPPED | {"num_format": "#,##0"}
        page.entry([file, "" if rows is None else rows, checksum], style)
    page.heading(naming.word("methods"))
    for key in ("methods_of_tables", "methods_of_projections"):
        page.paragraph(naming.word(key), {})
    for level, heading in (("warning", "warnings"), ("note", "assumptions")):
        if texts := [
            f"{file}: {note}" if file else note
            for note_level, file, note in notes
            if note_level == level
        ]:
            page.heading(naming.word(heading))
        for text in texts:
            page.paragraph(text, {})


def _save(content: bytes, target: Path) -> None:
    draft = target.with_name(f".{os.getpid()}.xlsx.part")
    try:
        target.parent.mkdir(parents=True, exist_ok=True)
        draft.write_bytes(content)
        draft.replace(target)
    except OSError as error:
        with suppress(OSError):
            draft.unlink()
        problem = f"it could not be written ({error.strerror})"
        remedy = "Close it if it is open in Excel, or choose another place with --to."
        raise InputError(str(target), problem, remedy) from None
