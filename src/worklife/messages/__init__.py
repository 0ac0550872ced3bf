"""What Worklife tells a user. A message is a code and its values, and `locales/` has its words."""

from worklife.messages.errors import (
    ExitCode,
    InputError,
    MessageError,
    SeveralErrors,
    raise_any,
    system_cause,
)
from worklife.messages.language import (
    ENGLISH,
    Language,
    language,
    languages,
    shared_language,
    write_utf8,
)
from worklife.messages.message import Message, listing, nearest, spans, suggestion, term
from worklife.messages.notes import About, Level, Note

__all__ = [
    "ENGLISH",
    "About",
    "ExitCode",
    "InputError",
    "Language",
    "Level",
    "Message",
    "MessageError",
    "Note",
    "SeveralErrors",
    "language",
    "languages",
    "listing",
    "nearest",
    "raise_any",
    "shared_language",
    "spans",
    "suggestion",
    "system_cause",
    "term",
    "write_utf8",
]
