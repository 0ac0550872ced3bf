"""Text as people and programs write it: encodings, delimiters, names and codes."""

import codecs
import csv
import re
import unicodedata
from functools import lru_cache

import pyarrow as pa
import pyarrow.compute as pc

from worklife.messages import InputError, Message

DELIMITERS = ",;\t|"
# A byte-order mark, a Latin letter or a dash in UTF-8: nonsense in Windows-1252.
_UTF8_LETTER = re.compile(rb"\xef\xbb\xbf|[\xc2-\xc5][\x80-\xbf]|\xe2[\x80-\x89][\x80-\xbf]")
_WHOLE_NUMBER = r"^(-?)0*([0-9]+?)(?:[.,]0+)?$"


def decode(content: bytes) -> tuple[str, str]:
    """The text and its encoding: what a byte-order mark says, else UTF-8, else Windows-1252."""
    if is_utf16(content):
        return content[: len(content) // 2 * 2].decode("utf-16", errors="replace"), "utf-16"
    try:
        return content.decode("utf-8-sig"), "utf-8"
    except UnicodeDecodeError:
        return content.decode("cp1252", errors="replace"), "windows-1252"


def decode_table(content: bytes, file: str) -> tuple[str, str]:
    """`decode`, but a byte that fits no encoding of the rest of the file is an error."""
    text, encoding = decode(content)
    if encoding == "windows-1252" and _UTF8_LETTER.search(content):
        text = content.decode("utf-8", errors="replace")
    if encoding != "utf-8" and "\0" not in text and (place := text.find("\ufffd")) >= 0:
        row = len(text[: place + 1].splitlines())
        raise InputError(file, Message("files.mixed_encodings"), row=row)
    return text, encoding


def is_utf16(start: bytes) -> bool:
    return start.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))


def require_table_text(text: str, file: str) -> None:
    """Refuse what is plainly not a table, from the start of its text."""
    if not text.strip():
        raise InputError(file, Message("files.empty"))
    if is_web_page(text):
        raise InputError(file, Message("files.web_page", expected="data"))
    if "\0" in text:
        raise InputError(file, Message("files.not_text"))


def is_web_page(text: str) -> bool:
    return bool(re.match(r"\s*<(!doctype|html|head|body|\?xml)", text, re.IGNORECASE))


def find_delimiter(header: str) -> str:
    """The delimiter that splits a header line into the most names."""
    return max(DELIMITERS, key=lambda mark: len(next(csv.reader([header], delimiter=mark), [])))


def stated_delimiter(text: str) -> re.Match[str] | None:
    """Excel's first line `sep=;`, with the delimiter as group 1."""
    return re.match(r'"?sep=([^\r\n"])"?[,;\t]*(?=[\r\n])', text, re.IGNORECASE)


@lru_cache(maxsize=4096)
def fold(name: str) -> str:
    """A name without case, accents or stray spaces, its words joined by underscores."""
    letters = unicodedata.normalize("NFKD", name.replace("\ufeff", ""))
    plain = "".join(letter for letter in letters if not unicodedata.combining(letter))
    return "_".join(plain.casefold().split())


@lru_cache(maxsize=4096)
def plain_code(code: str) -> str:
    """One spelling for a code: `01`, ` 1` and `1.0` are all `1`."""
    return re.sub(_WHOLE_NUMBER, r"\1\2", code.strip())


def plain_codes(codes: pa.Array) -> pa.Array:
    """`plain_code` for an array of trimmed text."""
    return pc.replace_substring_regex(codes, _WHOLE_NUMBER, r"\1\2")
