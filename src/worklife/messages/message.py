"""A message before it is put in words, and the phrases that many messages share."""

import json
from collections.abc import Iterable
from difflib import get_close_matches
from numbers import Integral, Real
from typing import Any


class Message:
    """A code of the catalogue, and a value for each field of its text.

    A value is a number, a user's own text, another message, or a list of these. English words
    are never a value, since they could not be translated.
    """

    def __init__(self, code: str, /, **values: Any) -> None:
        self.code = code
        self.values = {name: _plain(value) for name, value in values.items()}

    @classmethod
    def from_json(cls, code: str, values: str) -> "Message":
        """From the two columns in which Python and SQL store a message."""
        return cls(code, **json.loads(values, object_hook=_nested_message))

    def values_as_json(self) -> str:
        return json.dumps(
            self.values, default=lambda nested: {"$code": nested.code, **nested.values}
        )

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Message) and (self.code, self.values) == (other.code, other.values)

    def __hash__(self) -> int:
        return hash(self.code)

    def __repr__(self) -> str:
        return f"Message({self.code!r}, **{self.values!r})"

    def __str__(self) -> str:
        """In English."""
        from worklife.messages.language import language

        return language().say(self)


def _nested_message(fields: dict[str, Any]) -> Any:
    return Message(fields.pop("$code"), **fields) if "$code" in fields else fields


def _plain(value: Any) -> Any:
    """What JSON can hold: numpy's numbers become Python's, and a path becomes text."""
    if value is None or isinstance(value, Message | bool):
        return value
    if isinstance(value, str):
        return str(value)
    if isinstance(value, Integral):
        return int(value)
    if isinstance(value, Real):
        return float(value)
    if getattr(value, "ndim", None) == 0:
        return _plain(value.item())
    if isinstance(value, Iterable):
        return [_plain(item) for item in value]
    return str(value)


def listing(items: Iterable[object], most: int = 6) -> Message:
    """The first few distinct items, and how many more there are."""
    distinct = list({repr(item): item for item in map(_plain, items)}.values())
    if len(distinct) > most:
        return Message("phrase.list_and_more", items=distinct[:most], more=len(distinct) - most)
    return Message("phrase.list", items=distinct)


def spans(numbers: Iterable[int]) -> Message:
    """Whole numbers with each run shortened: `2003-2007, 2010`."""
    distinct = {int(number) for number in numbers}
    firsts = sorted(number for number in distinct if number - 1 not in distinct)
    lasts = sorted(number for number in distinct if number + 1 not in distinct)
    return listing(
        f"{first}" if first == last else f"{first}-{last}"
        for first, last in zip(firsts, lasts, strict=True)
    )


def term(word: str) -> Message:
    """A value of the result tables, such as `female`, which other languages name in their words."""
    return Message("phrase.term", word=word)


def nearest(name: str, known: Iterable[str], cutoff: float = 0.6) -> str | None:
    return next(iter(get_close_matches(name, list(known), n=1, cutoff=cutoff)), None)


def suggestion(name: str, known: Iterable[str]) -> Message:
    """A remedy for a name that is not one of those known."""
    choices = list(known)
    if guess := nearest(name, choices):
        return Message("phrase.did_you_mean", guess=guess)
    return Message("phrase.use_one_of", choices=listing(choices, 20))
