"""Putting messages and numbers in the words of one language. docs/messages.md has the syntax."""

import io
import math
import re
import sys
from collections.abc import Iterable
from decimal import Decimal
from functools import cache
from string import Formatter
from typing import Any

from worklife.messages.catalogue import LOCALES, catalogue
from worklife.messages.message import Message

ENGLISH = "en"
_NUMBER_FORMAT = re.compile(r"(?P<sign>\+?)(?P<groups>,?)(?P<digits>\.\d+)?(?P<kind>[fg%]?)")
_SEPARATORS = {"": ", ", "spaced": " ", "semicolons": "; ", "lines": "\n"}
_CONJUNCTIONS = {"and": "standard", "or": "or"}
# A bar within a nested field belongs to that field.
_BETWEEN_CHOICES = re.compile(r"\|(?![^{]*\})")


class Language:
    """What its catalogue lacks is said in English."""

    def __init__(self, code: str) -> None:
        self.code = code
        self.entries = catalogue(ENGLISH) | catalogue(code)

    def __call__(self, code: str, /, **values: Any) -> str:
        return self.say(Message(code, **values))

    def say(self, message: Message) -> str:
        return self._filled(self.entries[message.code].text, message.values)

    def problem_and_remedy(self, message: Message) -> tuple[str, str]:
        """What is wrong, and what to do. A message that has no remedy is all problem."""
        entry = self.entries[message.code]
        return (
            self._filled(entry.problem or entry.text, message.values),
            self._filled(entry.remedy, message.values),
        )

    def summary(self, message: Message) -> str:
        """A warning in its two sentences."""
        return " ".join(self.problem_and_remedy(message)).strip()

    def label(self, group: str, name: str) -> str:
        """A name that the catalogue lacks, such as a user's own, stands for itself."""
        entry = self.entries.get(f"{group}.{name}")
        return entry.text if entry else name

    def group(self, group: str) -> dict[str, str]:
        """The unfilled texts of `group.*`, by name."""
        return {
            code.removeprefix(f"{group}."): entry.text
            for code, entry in self.entries.items()
            if code.startswith(f"{group}.")
        }

    def labels(self) -> list[tuple[str, str, str]]:
        """For each entry of the groups `<column>_label`: the column, its value, and the label."""
        return [
            (group.removesuffix("_label"), name, entry.text)
            for code, entry in self.entries.items()
            for group, _, name in [code.partition(".")]
            if group.endswith("_label")
        ]

    @property
    def decimal_mark(self) -> str:
        from babel.numbers import get_decimal_symbol

        return get_decimal_symbol(self.code)

    @property
    def thousands_mark(self) -> str:
        """The catalogue's, unless it was left untranslated and is this language's decimal mark."""
        from babel.numbers import get_group_symbol

        mark = self.entries["number.thousands"].text
        return get_group_symbol(self.code) if mark == self.decimal_mark else mark

    def number(self, value: float, form: str = "") -> str:
        """`form` is as in Python: `,`, `.1f`, `+.2f`, `g`, or `.0%` for a share."""
        from babel.numbers import format_decimal, get_group_symbol

        parts = _NUMBER_FORMAT.fullmatch(form)
        if not parts:
            raise ValueError(f"'{form}' is no form of a number")
        if not math.isfinite(value):
            return str(value)
        if parts["kind"] == "%":
            return f"{self.number(100 * value, form[:-1] + 'f')} %"
        kind = parts["kind"] or ("d" if isinstance(value, int) else "g")
        rounded = Decimal(
            format(value, f"{'' if kind == 'd' else 'z'}{parts['digits'] or ''}{kind}")
        )
        decimals = max(0, -int(rounded.as_tuple().exponent))
        pattern = ("#,##0" if parts["groups"] else "0") + ("." + "0" * decimals) * (decimals > 0)
        text = format_decimal(abs(rounded), pattern, locale=self.code)
        text = text.replace(get_group_symbol(self.code), self.thousands_mark)
        return ("-" if rounded < 0 else parts["sign"]) + text

    def _filled(self, text: str, values: dict[str, Any]) -> str:
        return "".join(
            literal + (self._field(values[name], form or "", values) if name else "")
            for literal, name, form, _ in Formatter().parse(text)
        )

    def _field(self, value: Any, form: str, values: dict[str, Any]) -> str:
        if "=" in form:
            choices = dict(choice.split("=", 1) for choice in _BETWEEN_CHOICES.split(form))
            chosen = choices.get(self._choice(value))
            return self._filled(choices["other"] if chosen is None else chosen, values)
        if form == "capital":
            text = self._field(value, "", values)
            return text[:1].upper() + text[1:]
        if isinstance(value, list):
            return self._list([self._field(item, "", values) for item in value], form)
        if isinstance(value, Message):
            if form in ("problem", "remedy"):
                return self.problem_and_remedy(value)[form == "remedy"]
            return self.say(value)
        if isinstance(value, int | float):
            return self.number(value, form)
        return self.label(form, value) if form else value or ""

    def _choice(self, value: Any) -> str:
        """A number or a list chooses by its plural form, and anything else by itself."""
        from babel import Locale

        if isinstance(value, bool | str) or value is None:
            return value if isinstance(value, str) else str(value).lower()
        if isinstance(value, Message):
            return "other"
        return Locale.parse(self.code).plural_form(len(value) if isinstance(value, list) else value)

    def _list(self, items: list[str], form: str) -> str:
        from babel.lists import format_list

        if form in _CONJUNCTIONS:
            return format_list(items, _CONJUNCTIONS[form], self.code)  # type: ignore[arg-type]
        return _SEPARATORS[form].join(items)


@cache
def language(code: str = ENGLISH) -> Language:
    return Language(code)


def languages() -> list[str]:
    return sorted(folder.name for folder in LOCALES.iterdir() if any(folder.glob("*.yml")))


def shared_language(codes: Iterable[str]) -> str:
    """The language of several studies: the one that they all have, or else English."""
    distinct = set(codes)
    return distinct.pop() if len(distinct) == 1 else ENGLISH


def write_utf8() -> None:
    """Text sent to a pipe or a file is UTF-8 on every system; a terminal gets what it can show."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding=None if stream.isatty() else "utf-8", errors="replace")
