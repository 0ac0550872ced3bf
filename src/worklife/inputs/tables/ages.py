"""Age groups as statistical offices write them, and as Excel rewrites them."""

import re

from worklife.inputs import labels
from worklife.inputs.text import fold
from worklife.messages import Message

_MONTHS = "ene|jan feb mar abr|apr may jun jul ago|aug sep|set oct nov dic|dec"
_REWRITTEN = (
    (r"y? ?([0-9]+) ?(?:t|al|hasta) ?([0-9]+)", r"\1-\2"),
    (r"y ?([0-9]+(?:-[0-9]+)?)", r"\1"),
    (r"(?:y ?ge|>=|\u2265) ?([0-9]+)", r"\1+"),
    (r"([0-9]+) ?(?:[yo] ?\+|[yo] ?mas|plus|en adelante|y mayores|and above)", r"\1+"),
    (r"pobm? ([0-9]+) ([0-9]+)", r"\1-\2"),
    (r"pobm? ([0-9]+) mm", r"\1+"),
    (r"(?:y ?le|<=|\u2264|hasta) ?([0-9]+)", r"0-\1"),
)
_UNDER = re.compile(r"(?:y ?lt|<|menos de|menor(?:es)? (?:de|a)|under|less than) ?([0-9]+|un)")


def read_age(text: str) -> tuple[int, int | None]:
    """`labels.age_group`, with the spellings that only tables have."""
    if group := from_date(text):
        return group
    label = fold(text).replace("_", " ").replace("\u2212", "-").replace("\u2010", "-")
    label = re.sub(r"^(de|aged?|ages|edad) |\bde edad$|\bold$|anos?\b|years?\b", " ", label)
    label = " ".join(label.split())
    if match := _UNDER.fullmatch(label):
        return 0, labels.whole_number(match[1].replace("un", "1"), 1, labels.OLDEST_AGE) - 1
    for pattern, plain in _REWRITTEN:
        if match := re.fullmatch(pattern, label):
            return labels.age_group(match.expand(plain))
    if re.fullmatch(r"[34][0-9]{4}", label):
        raise labels.LabelError(Message("tables.age_like_a_date", given=text))
    return labels.age_group(
        text if re.fullmatch(r"[0-9.,]*", text) else _label_or_text(label, text)
    )


def is_age(text: str) -> bool:
    try:
        read_age(text)
    except labels.LabelError:
        return False
    return True


def _label_or_text(label: str, text: str) -> str:
    """The label if it is an age group; else the user's text, for the error to quote."""
    try:
        labels.age_group(label)
    except labels.LabelError:
        return text
    return label


def from_date(text: str) -> tuple[int, int] | None:
    """The group behind `oct-14`, `05-sep` or `2014-10-01`. A wrong one leaves a gap or overlap."""
    label = fold(text).removesuffix("_00:00:00").replace(".", "")
    for month, names in enumerate(_MONTHS.split(), start=1):
        name = rf"(?:{names})[a-z]{{0,7}}"
        if match := re.fullmatch(rf"{name}[-/_]([0-9]{{1,2}})|([0-9]{{1,2}})[-/_]{name}", label):
            number = int(match[1] or match[2])
            return min(month, number), max(month, number)
    if match := re.fullmatch(r"([0-9]{4})-([0-9]{2})-([0-9]{2})", label):
        year, *pair = map(int, match.groups())
    elif match := re.fullmatch(r"([0-9]{1,2})/([0-9]{1,2})/([0-9]{4})", label):
        *pair, year = map(int, match.groups())
    else:
        return None
    low, high = sorted(pair)
    if not 1 <= low <= 12 or high > 31:
        return None
    # 10-14 becomes the first of October 2014, and 1-4 the first of April of any year.
    return (high, year % 100) if low == 1 and 4 < high < year % 100 else (low, high)
