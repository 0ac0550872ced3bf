"""The keys and fixed values of `study.yml` in any case. A user's own names stay as written."""

from collections.abc import Iterable, Iterator
from typing import Any, get_args, get_origin

from worklife.inputs.labels import KNOWN_STATUSES, SEXES, UNKNOWN
from worklife.inputs.layout import KEEP, Layout, Section
from worklife.inputs.text import fold

# Keys that a validator turns into fields: a built-in layout to extend, and a path by sex.
_SHORTHANDS = ("extends", *SEXES)
_LABELS = {
    "sex": (*SEXES, UNKNOWN),
    "status": (*KNOWN_STATUSES, UNKNOWN),
    "formality": (*KNOWN_STATUSES, UNKNOWN),
    "universe": (KEEP,),
}


def spelled(word: Any, known: Iterable[str]) -> Any:
    """The known word that differs from it only in case, accents or what joins its parts."""
    known = list(known)
    if not isinstance(word, str) or word in known:
        return word
    return next((name for name in known if fold(name) == fold(word.replace("-", " "))), word)


def respelled(given: Any, annotation: Any) -> Any:
    """`given` with the spellings of a pydantic type. Unknown words are left to be refused."""
    parts = list(_parts(annotation))
    if isinstance(given, list):
        return [respelled(value, annotation) for value in given]
    if not isinstance(given, dict):
        return spelled(given, (part for part in parts if isinstance(part, str)))
    for part in parts:
        if get_origin(part) is dict:
            return {name: respelled(value, get_args(part)[1]) for name, value in given.items()}
        if isinstance(part, type) and issubclass(part, Section):
            return _section(given, part)
    return given


def _parts(annotation: Any) -> Iterator[Any]:
    """The choices of a type, through its unions, lists and literals."""
    yield annotation
    if get_origin(annotation) is not dict:
        for argument in get_args(annotation):
            yield from _parts(argument)


def _keys(given: dict[Any, Any], known: Iterable[str]) -> dict[Any, Any]:
    """A second spelling of a key is not merged with the first, which it would overwrite."""
    corrected: dict[Any, Any] = {}
    for key, value in given.items():
        name = spelled(key, known)
        corrected[key if name in given or name in corrected else name] = value
    return corrected


def _section(given: dict[Any, Any], section: type[Section]) -> dict[Any, Any]:
    fields, corrected = section.model_fields, {}
    for key, value in _keys(given, [*fields, *_SHORTHANDS]).items():
        corrected[key] = respelled(value, fields[key].annotation) if key in fields else value
        if section is Layout and key in _LABELS:
            corrected[key] = _labels(corrected[key], _LABELS[key])
    return corrected


def _labels(variable: Any, known: tuple[str, ...]) -> Any:
    """In a variable of a column mapping, or in its rules."""
    if isinstance(variable, list):
        return [_labels(rule, known) for rule in variable]
    if not isinstance(variable, dict):
        return variable
    corrected = dict(variable)
    for key, value in variable.items():
        if key in ("then", "otherwise"):
            corrected[key] = spelled(value, known)
        elif key == "rules":
            corrected[key] = _labels(value, known)
        elif key == "codes" and isinstance(value, dict):
            corrected[key] = _keys(value, known)
    return corrected
