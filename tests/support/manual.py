"""Keeping the manual's measured figures current. That proves nothing about the figures.

A test marked `figures` fails when a page differs from what it measured, and `make figures` has it
write the page instead.
"""

import os
import re

from support.shared import PROJECT


def pages_with(text):
    pages = sorted((PROJECT / "docs").rglob("*.md"))
    pages = [page for page in pages if text in page.read_text("utf-8")]
    assert pages, f"no page of the manual has {text}"
    return pages


def keep_current(page, text):
    if os.environ.get("WORKLIFE_WRITE_FIGURES"):
        page.write_text(text, "utf-8", newline="")
    assert page.read_text("utf-8") == text, f"{page.name} is out of date: run `make figures`"


def keep_table_current(header, *tables):
    """The tables under this line, on whichever page they stand, have these rows of cells."""
    [page] = pages_with(f"\n{header}\n")
    text = page.read_text("utf-8")
    pattern = re.compile(rf"^({re.escape(header)}\n\|[-|: ]+\n)(?:\|.*\n)*", re.MULTILINE)
    assert len(pattern.findall(text)) == len(tables), f"{page.name} has other tables under {header}"
    bodies = ("".join(f"| {' | '.join(map(str, row))} |\n" for row in rows) for rows in tables)
    keep_current(page, pattern.sub(lambda table: table[1] + next(bodies), text))
