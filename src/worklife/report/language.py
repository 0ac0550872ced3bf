"""The report's words and numbers in one language."""

from functools import cache
from pathlib import Path
from typing import Any

import yaml

TEXTS = Path(__file__).parent / "texts"


def read_texts(name: str) -> dict[str, dict[str, str]]:
    source = (TEXTS / f"{name}.yml").read_text("utf-8")
    return yaml.load(source, getattr(yaml, "CSafeLoader", yaml.SafeLoader))


class Language:
    def __init__(self, code: str) -> None:
        self.code, self.texts = code, read_texts(code)

    def __call__(self, key: str, **values: Any) -> str:
        group, name = key.split(".")
        return self.texts[group][name].format(**values)

    def label(self, group: str, name: str) -> str:
        """A name that has no translation, such as a user's own, stands for itself."""
        return self.texts[group].get(name, name)

    def number(self, value: float, decimals: int = 0, sign: str = "") -> str:
        marks = self.texts["number"]
        table = {",": marks["thousands"], ".": marks["decimal"], "-": "\N{MINUS SIGN}"}
        return "".join(table.get(own, own) for own in f"{value:{sign}z,.{decimals}f}")

    def percent(self, share: float, decimals: int = 1, sign: str = "") -> str:
        return f"{self.number(100 * share, decimals, sign)}\N{NO-BREAK SPACE}%"

    def persons(self, count: float) -> str:
        if count < 1e6:
            return self.number(count)
        return self("number.millions", count=self.number(count / 1e6, 2))


@cache
def language(code: str) -> Language:
    return Language(code)
