"""Telling data from what lies beside it: documents, scripts, and the litter of other programs."""

import re
import zipfile
from pathlib import Path, PurePosixPath

from worklife.inputs.text import DELIMITERS, decode, is_web_page
from worklife.messages import InputError, Message

# A table may be printed in these, though it cannot be read from them.
PAGE_SUFFIXES = (".pdf", ".doc", ".docx", ".odt", ".rtf", ".htm", ".html")
DOCUMENT_SUFFIXES = (
    *PAGE_SUFFIXES,
    *(".ppt", ".pptx", ".odp", ".tex", ".bib", ".rst", ".epub", ".eml", ".msg", ".url", ".lnk"),
    *(".jpg", ".jpeg", ".png", ".gif", ".svg", ".tif", ".tiff", ".bmp", ".eps"),
    *(
        ".do",
        ".ado",
        ".dct",
        ".smcl",
        ".gph",
        ".sps",
        ".spv",
        ".sas",
        ".cbk",
        ".log",
        ".missrecode",
    ),
    *(".r", ".rmd", ".qmd", ".rproj", ".py", ".pyc", ".ipynb", ".jl", ".m", ".sql"),
    *(".sh", ".bat", ".cmd", ".ps1", ".pbix", ".twb", ".twbx", ".bak", ".cff"),
)
START_BYTES, FIRST_LINES = 1 << 16, 5
# A table under a long title still has more than this share of rows among its lines.
MOST_ROWS_IN_PROSE = 0.2
_NOT_DATA = re.compile(
    r"(\.|~\$).*|thumbs\.db|desktop\.ini|__macosx|.*\.(md|whl)|(readme|leeme|licen[sc]e)(\..*)?"
    r"|makefile|.*~",
    re.IGNORECASE,
)
_BETWEEN_CELLS = re.compile(r"[;,|]\S|\S\t+\S")
# What a server or Git's large-file store leaves in place of the file that was asked for.
_FAILED_DOWNLOAD = re.compile(
    r"\W*([45][0-9]{2}:? [a-z]|error[: ]|(file )?not found|forbidden|access denied"
    r"|version https://git-lfs)",
    re.IGNORECASE,
)
_OTHER_ARCHIVES = (".rar", ".7z", ".tar", ".tgz", ".bz2", ".xz", ".zst")
_UNFINISHED = (".crdownload", ".part", ".partial", ".download")


def is_data(name: str) -> bool:
    """False for hidden files, Office's lock files and a README, which need no note."""
    return not _NOT_DATA.fullmatch(name)


def is_prose(start: bytes) -> bool:
    """Whether a text file that starts so holds sentences, and not rows of cells or digits."""
    text = decode(start)[0]
    lines = [line for line in text.splitlines() if any(map(str.isalnum, line))]
    if not lines or "\0" in text or is_web_page(text) or is_failed_download(start):
        return False
    if len(lines) > 1 and len({len(line) for line in lines[:FIRST_LINES]}) == 1:  # fixed width
        return False
    marks = [[line.count(mark) for mark in DELIMITERS] for line in lines]
    rows = sum(
        bool(_BETWEEN_CELLS.search(line))
        or sum(map(str.isdigit, line)) > sum(map(str.isalpha, line))
        or (count == above and sum(count) > 1)
        for line, count, above in zip(lines, marks, [None, *marks], strict=False)
    )
    return rows <= MOST_ROWS_IN_PROSE * len(lines)


def is_failed_download(start: bytes) -> bool:
    text = decode(start)[0]
    return len(text.strip().splitlines()) <= 3 and bool(_FAILED_DOWNLOAD.match(text))


def is_documentation(path: Path) -> bool:
    """Whether this is a document or a script, or a folder or zip with nothing else in it."""
    suffix = path.suffix.lower()
    if path.is_dir():
        return all(is_documentation(inner) for inner in path.iterdir() if is_data(inner.name))
    if suffix == ".txt":
        with path.open("rb") as stream:
            return is_prose(stream.read(START_BYTES))
    return _is_zip_of_documents(path) if suffix == ".zip" else suffix in DOCUMENT_SUFFIXES


def _is_zip_of_documents(path: Path) -> bool:
    try:
        with zipfile.ZipFile(path) as archive:
            names = [PurePosixPath(name) for name in archive.namelist() if not name.endswith("/")]
    except (zipfile.BadZipFile, ValueError):
        return False
    return all(
        name.suffix.lower() in DOCUMENT_SUFFIXES or not all(map(is_data, name.parts))
        for name in names
    )


def format_not_read(file: str, suffix: str, advice: Message) -> InputError:
    """`advice` is for a format of data; an archive or half a download needs none."""
    if suffix in _UNFINISHED:
        return InputError(file, Message("files.unfinished_download"))
    if suffix in _OTHER_ARCHIVES:
        return InputError(file, Message("files.archive_not_opened", suffix=suffix))
    if not suffix:
        return InputError(file, Message("files.no_suffix", advice=advice))
    return InputError(file, Message("files.format_not_read", suffix=suffix, advice=advice))
