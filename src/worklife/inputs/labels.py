"""The labels of a table's rows: ages, sexes, years and statuses."""

import re
from collections.abc import Iterable

from worklife.inputs.text import fold, plain_code
from worklife.messages import Message, MessageError

OLDEST_AGE = 130
SEXES = ("female", "male")
WHOLE = "all"
NATION = "national"
UNKNOWN = "unknown"
TOTAL = "total"
DEAD = "dead"
ACTIVITY = ("active", "inactive")

STATUS_SETS = {
    "activity": ACTIVITY,
    "employment": ("employed", "unemployed", "inactive"),
    "formality": ("formal", "informal", "unemployed", "inactive"),
}
KNOWN_STATUSES = {status for statuses in STATUS_SETS.values() for status in statuses}

_SEXES = {
    "male": ("male", "males", "man", "men", "hombre", "hombres", "varon", "varones", "masculino"),
    "female": ("female", "females", "woman", "women", "mujer", "mujeres", "femenino"),
}
_SHORT_SEXES = {
    **dict.fromkeys(("h", "v", "masc", "masculina"), "male"),
    **dict.fromkeys(("f", "fem", "femenina"), "female"),
}
_TOTAL = re.compile(
    r"_?t|all(_ages)?|(y_)?total(es|_general)?|tod[oa]s(_las_edades)?|ambos(_sexos)?|both(_sexes)?"
)
_SPANISH_STATUSES = {
    "activ": "active",
    "inactiv": "inactive",
    "ocupad": "employed",
    "desocupad": "unemployed",
}
_UNSTATED = re.compile(
    r"unk|unknown|unspecified|unstated|not_stated|(no_especificad|ignorad)[oa]s?"
)
_OF_THE_LIVING = re.compile(r"no|non|not|pensi?[oa]\w*|benefi\w*|surviv\w*|widow\w*|viud\w*")
_DEATH = re.compile(
    r"dead|deaths?|died|deceased|(muert|fallecid|difunt|mort|falecid)[oa]s?|muertes?|mortes?"
    r"|fallecimientos?|fallecio|murio|defuncion(es)?|decesos?|obitos?|deces|decedee?s?"
)
_YEAR = "(?:1[7-9]|2[0-3])[0-9]{2}"
_TOTALS = ("", WHOLE, "total")


class LabelError(MessageError):
    """A cell's text is not a label of the kind that its column holds."""


def whole_number(text: str, lowest: int, highest: int) -> int:
    code = plain_code(text)
    if not re.fullmatch(r"[0-9]{1,9}", code) or not lowest <= int(code) <= highest:
        raise LabelError(
            Message(
                "tables.not_a_whole_number",
                given=text,
                is_blank=not text,
                lowest=lowest,
                highest=highest,
            )
        )
    return int(code)


def is_unstated(text: str) -> bool:
    return bool(_UNSTATED.fullmatch(fold(text)))


def exact_age(text: str) -> int:
    return whole_number(text, 0, OLDEST_AGE)


def year(text: str) -> int:
    return whole_number(text, 1700, 2400)


def is_year(word: str) -> bool:
    return bool(re.fullmatch(_YEAR, word))


def period(text: str) -> tuple[int, int] | None:
    """The first and last year of `1950-1955`."""
    match = re.fullmatch(rf"({_YEAR}) ?[-\u2013\u2014] ?({_YEAR})", text)
    return (int(match[1]), int(match[2])) if match and match[1] <= match[2] else None


def middle_year(text: str) -> int:
    """Rounded up, as the UN's 1950-1955 runs from July to June and has its middle at 1953."""
    return year(str((sum(span) + 1) // 2) if (span := period(text)) else text)


def age_group(text: str) -> tuple[int, int | None]:
    """The first and last age of `23`, `15-19` or `85+`; an open group has no last age."""
    label = re.sub(r"^de |anos?|years?", "", fold(plain_code(text)).replace("_", " ")).strip()
    if match := re.fullmatch(r"([0-9]+) *(?:(?:[-\u2013\u2014]|a|to) *([0-9]+))?", label):
        return exact_age(match[1]), exact_age(match[2] or match[1])
    if match := re.fullmatch(r"([0-9]+) *(?:\+|[yo] mas|(?:and|or) (?:over|more|older))", label):
        return exact_age(match[1]), None
    raise LabelError(Message("tables.not_an_age_group", given=text))


def sex(text: str) -> str:
    for name, spellings in _SEXES.items():
        if fold(text) in spellings:
            return name
    raise LabelError(Message("tables.unknown_sex", given=text))


def is_total(text: str) -> bool:
    return bool(_TOTAL.fullmatch(fold(text)))


def is_sex(text: str) -> bool:
    name = fold(text)
    return (
        name == "m"
        or name in _SHORT_SEXES
        or any(name in spellings for spellings in _SEXES.values())
    )


def sex_among(column: Iterable[str], text: str) -> str:
    """A table's sex, or `total`. M is mujer beside H or V, and male beside F."""
    name = fold(text).removesuffix(".")
    if name == "m":
        initials = {fold(other).removesuffix(".") for other in column} & {"h", "v", "f"}
        others = {_SHORT_SEXES[initial] for initial in initials}
        if len(others) != 1:
            raise LabelError(Message("tables.ambiguous_sex"))
        return "male" if others == {"female"} else "female"
    return TOTAL if is_total(text) else _SHORT_SEXES.get(name) or sex(text)


def status(text: str) -> str:
    """A status under its English name if it is a usual one, else as the user wrote it."""
    name = fold(text)
    if name in _TOTALS:
        return WHOLE
    if name in KNOWN_STATUSES:
        return name
    if name in ("pea", "pnea"):
        return "active" if name == "pea" else "inactive"
    if is_unstated(text):
        return UNKNOWN
    return _SPANISH_STATUSES.get(re.sub(r"[oa]s?$", "", name), text)


def is_death(status: str) -> bool:
    """Whether a word of the status says so, as in `Deceased`, `4_dead` or `muerte por cáncer`.

    The living may draw a `pensión por muerte` or a `death benefit`.
    """
    words = re.findall("[a-z]+", fold(status))
    return any(map(_DEATH.fullmatch, words)) and not any(map(_OF_THE_LIVING.fullmatch, words))


def subgroup(text: str) -> str:
    return WHOLE if fold(text) in _TOTALS else text


def flow(text: str) -> str:
    """What a reference population is the model for; blank if for both."""
    name = {"entrada": "entry", "salida": "exit"}.get(fold(text), fold(text))
    if name not in ("entry", "exit", ""):
        raise LabelError(Message("tables.unknown_flow", given=text))
    return name
