"""Reading a language's catalogue: the folder `locales/<language>`, with a file for each subject."""

from dataclasses import dataclass
from functools import cache
from pathlib import Path

LOCALES = Path(__file__).parent / "locales"


@dataclass(frozen=True)
class Entry:
    """The words of one code. Only a warning or an error has a problem and a remedy."""

    text: str
    problem: str = ""
    remedy: str = ""


@cache
def catalogue(language: str) -> dict[str, Entry]:
    """A key with a full stop is a code. One without is a group, whose codes are `group.name`."""
    import yaml

    entries: dict[str, Entry] = {}
    for path in sorted((LOCALES / language).glob("*.yml")):
        # The base loader leaves `no` and `12` as text.
        written = yaml.load(path.read_text("utf-8"), getattr(yaml, "CBaseLoader", yaml.BaseLoader))
        for key, value in written.items():
            group = {key: value} if "." in key else {f"{key}.{name}": value[name] for name in value}
            if twice := group.keys() & entries.keys():
                raise ValueError(f"{path}: {min(twice)} is already in the catalogue")
            entries |= {code: _entry(words) for code, words in group.items()}
    return entries


def _entry(words: str | dict[str, str]) -> Entry:
    if isinstance(words, str):
        return Entry(words)
    problem, remedy = words["problem"], words["remedy"]
    text = words.get("text", "{problem} {remedy}")
    return Entry(text.replace("{problem}", problem).replace("{remedy}", remedy), problem, remedy)
