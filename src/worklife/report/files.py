"""What the report's pages are called, and how they are told from a user's own files."""

import hashlib
import re
import unicodedata
from pathlib import Path

INDEX = "index.html"
_TAKEN = re.compile(r"index|con|prn|aux|nul|(com|lpt)\d")  # all but the first by Windows


def page_name(study: str) -> str:
    """Valid on every system, and distinct even where capitals and accents are not."""
    letters = unicodedata.normalize("NFKD", study).encode("ascii", "ignore").decode().lower()
    plain = re.sub(r"[^a-z0-9_-]+", "-", letters)[:60].strip("-")
    if plain == study and not _TAKEN.fullmatch(plain):
        return f"{plain}.html"
    return f"{plain or 'study'}~{hashlib.sha256(study.encode()).hexdigest()[:10]}.html"


def signature(name: str) -> str:
    """It holds the name, so that a copy which a user keeps under another is the user's."""
    return f'<meta name="generator" content="Worklife, {name}">'


def is_page(path: Path) -> bool:
    if path.suffix != ".html" or not path.is_file():
        return False
    with path.open("rb") as stream:
        return signature(path.name).encode(errors="replace") in stream.read(500)
