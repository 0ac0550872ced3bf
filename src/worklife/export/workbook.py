"""A study's tables as an Excel workbook."""

import io
import os
import re
import zipfile
import zlib
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any

from worklife.export import pages
from worklife.export.grid import Grid, arrange
from worklife.export.naming import Naming
from worklife.export.pages import Book, Page
from worklife.export.selection import Selection, narrow_to
from worklife.export.sheets import SHEETS, Sheet
from worklife.messages import InputError, Message, spans, system_cause
from worklife.report.notes import StudyNotes, notes_by_study, reasons_not_run, with_file
from worklife.report.rows import by_study
from worklife.warehouse import reading
from worklife.warehouse.speech import errors_in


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
    with errors_in(partial(reading.published_language, output, study_id)):
        require_room_for(target)
        content, remarks = _workbook(output, study_id, regions, years)
        _save(content, target)
    return remarks


def _workbook(
    output: Path, study_id: str, regions: Sequence[str], years: Sequence[int]
) -> tuple[bytes, list[str]]:
    with reading.querying(output) as published:
        narrow_to(published, study_id)
        naming = Naming(published)
        tables, left_out = _tables(Selection(published, regions, years), naming)
        notes = notes_by_study(published)[study_id]
        not_run = reasons_not_run(by_study(published, "from method_runs order by all")[study_id])
        files = published.execute(
            "select file, rows_read, checksum from input_files where kind != 'not_used' order by 1"
        ).fetchall()
    stream = io.BytesIO()
    book = Book(stream, naming.title)
    _draw_contents(book, naming, tables, left_out, notes)
    for table in tables:
        _draw_table(book, naming, table, notes)
    _draw_sources(book, naming, notes, not_run, files)
    book.file.close()
    return stream.getvalue(), [*_alert(notes, naming), *left_out]


def require_room_for(target: Path) -> None:
    """Only an empty file, or a workbook that is as `export` left it, may be overwritten."""
    if target.is_file() and target.stat().st_size and not _is_as_exported(target):
        raise InputError(str(target), Message("export.not_ours"))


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
    words = naming.words
    tables: list[Table] = []
    lacking: dict[str, list[str]] = {}
    for sheet in SHEETS:
        cells, left_out = selection.cells(sheet), []
        tab, title = words(f"sheet.{sheet.name}_tab"), words(f"sheet.{sheet.name}_title")
        if cells.regions_left_out:
            left_out.append(words("workbook.regions_left_out", count=len(cells.regions_left_out)))
        if cells.years_left_out and cells.rows:
            left_out.append(words("workbook.years_left_out", years=spans(cells.years_left_out)))
        if left_out and not cells.rows:
            left_out = [words("workbook.sheet_left_out")]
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
        words("workbook.in_sheets", remark=remark, sheets=tabs) for remark, tabs in lacking.items()
    ]


def _alert(notes: StudyNotes, naming: Naming) -> list[str]:
    return [naming.words("workbook.alert", count=len(notes.summaries))] if notes.summaries else []


def _other_warnings(notes: StudyNotes, naming: Naming) -> list[str]:
    count = len(notes.elsewhere)
    return [naming.words("workbook.other_warnings", count=count)] if count else []


def _draw_contents(
    book: Book, naming: Naming, tables: list[Table], left_out: list[str], notes: StudyNotes
) -> None:
    words = naming.words
    page = Page(book, words("workbook.contents"))
    page.set_widths([26, 78])
    page.paragraph(naming.title, pages.TITLE)
    page.paragraph(words("workbook.about"), pages.SMALL)
    page.heading(words("workbook.contents"))
    sources = words("workbook.sources_tab"), words("workbook.sources_title")
    for tab, title in [*((table.tab, table.title) for table in tables), sources]:
        page.link(tab, tab, pages.LINK)
        page.put(1, title, pages.WRAPPED)
        page.row += 1
    summaries = [with_file(warning, "summary") for warning in notes.summaries]
    page.section(words("workbook.warnings"), [*summaries, *_other_warnings(notes, naming)])
    page.section(words("workbook.left_out"), [*left_out, words("workbook.rest")])


def _draw_table(book: Book, naming: Naming, table: Table, notes: StudyNotes) -> None:
    page, name, words = Page(book, table.tab), table.sheet.name, naming.words
    above, below = _alert(notes, naming), [words(f"sheet.{name}_note"), *table.left_out]
    (above if table.sheet.has_every_method else below).extend(_other_warnings(notes, naming))
    page.set_widths(pages.widths_of(table.grid))
    page.paragraph(table.title, pages.TITLE)
    page.paragraph(f"{naming.title}. {words(f'sheet.{name}_units')}", pages.SMALL)
    for text in above:
        page.paragraph(text, pages.WARNING)
    if any(figure.is_borrowed for figure in table.grid.figures):
        page.paragraph(words("workbook.borrowed"), pages.BORROWED)
    page.header(table.grid)
    page.blocks(table.grid)
    for text in (*below, words("workbook.source")):
        page.paragraph(text, pages.SMALL)


def _draw_sources(
    book: Book, naming: Naming, notes: StudyNotes, not_run: list[str], files: list[Any]
) -> None:
    words = naming.words
    page = Page(book, words("workbook.sources_tab"))
    page.set_widths([50, 14, 70])
    page.paragraph(words("workbook.sources_title"), pages.TITLE)
    page.entry([words("column.file"), words("column.rows_read"), "SHA-256"], pages.HEADER)
    for file, rows, checksum in files:
        style = pages.WRAPPED | {"num_format": "#,##0"}
        page.entry([file, "" if rows is None else rows, checksum], style)
    methods = [words("workbook.methods_of_tables"), words("workbook.methods_of_projections")]
    page.section(words("workbook.methods"), methods)
    listed = {words("workbook.warnings"): notes.on_answer}
    for heading, warnings in notes.elsewhere_by_method(words).items():
        listed[f"{words('workbook.warnings')}: {heading}"] = warnings
    listed[words("workbook.assumptions")] = notes.assumptions
    for heading, of_heading in listed.items():
        page.section(heading, [with_file(note, "message") for note in of_heading])
    page.section(words("show.not_run"), not_run)


def _save(content: bytes, target: Path) -> None:
    draft = target.with_name(f".{os.getpid()}.xlsx.part")
    try:
        target.parent.mkdir(parents=True, exist_ok=True)
        draft.write_bytes(content)
        draft.replace(target)
    except OSError as error:
        with suppress(OSError):
            draft.unlink()
        problem = Message("export.not_written", cause=system_cause(error))
        raise InputError(str(target), problem) from None
