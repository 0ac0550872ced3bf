"""The build's warnings in the language of a report or a workbook.

`input_notes` is in English, whether Python or SQL wrote the note. As with gettext, a catalogue
gives each English sentence its translation, with `{name}` where the sentence varies.
"""

import re
from functools import cache
from typing import NamedTuple

from worklife.report.language import TEXTS, language, read_texts

# Not after an abbreviation in a name, as in Gustavo A. Madero or Gral. Escobedo.
_BETWEEN_SENTENCES = re.compile(
    "(?<=[.?])" + "".join(rf"(?<!\b[A-Z][a-z]{{{n}}}\.)" for n in range(4)) + " "
)


class Translated(NamedTuple):
    text: str
    language: str


def translated(warning: str, code: str) -> Translated:
    """A warning that the catalogue does not have in full stays in English."""
    if code != "en":
        sentences = [_catalogue(code).sentence(own) for own in _BETWEEN_SENTENCES.split(warning)]
        if all(sentences):
            return Translated(" ".join(sentences), code)
    return Translated(warning, "en")


def catalogue_texts(code: str) -> dict[str, dict[str, str]]:
    """The `words` and `sentences` of a language, which has a file for each subject."""
    texts: dict[str, dict[str, str]] = {"words": {}, "sentences": {}}
    for path in sorted((TEXTS / f"warnings_{code}").glob("*.yml")):
        for section, entries in read_texts(f"warnings_{code}/{path.stem}").items():
            texts[section] |= entries
    return texts


class _Catalogue:
    def __init__(self, code: str) -> None:
        texts = catalogue_texts(code)
        self.words, self.mark = texts["words"], language(code).texts["number"]["decimal"]
        # A short sentence's field could stand for the rest of a longer one.
        longest_first = sorted(texts["sentences"].items(), key=lambda pair: -len(pair[0]))
        self.sentences = [(_pattern(english), own) for english, own in longest_first]

    def sentence(self, english: str) -> str:
        for pattern, own in self.sentences:
            if found := pattern.fullmatch(english):
                return self._filled(own, found)
        return ""

    def _filled(self, sentence: str, found: re.Match[str]) -> str:
        def value(field: re.Match[str]) -> str:
            name, *kinds = field[1].split(":")
            text = found[name]
            if "number" in kinds:
                text = re.sub(r"(?<=\d)\.(?=\d)", self.mark, text)
            for english, own in self.words.items() if "words" in kinds else ():
                text = re.sub(rf"(?<![^ ]){english}(?![^ ,;])", own, text)
            return text

        return re.sub(r"\{(.+?)\}", value, sentence)


def _pattern(english: str) -> re.Pattern[str]:
    return re.compile(re.sub(r"\\\{(\w+)\\\}", r"(?P<\1>.*?)", re.escape(english)), re.DOTALL)


@cache
def _catalogue(code: str) -> _Catalogue:
    return _Catalogue(code)
