"""Long whole numbers, which other programs write with an exponent, group in thousands or round."""

import re
from decimal import Decimal

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from worklife.inputs.microdata.person_files import Column

_EXPONENT = r"^[0-9](\.[0-9]*)?[eE]\+[0-9]{2}$"
_ANY_EXPONENT = r"^([0-9](?:[.,][0-9]+)?)[eE]\+?([0-9]{1,3})$"
# Excel saves a number of twelve digits or more as it shows it, with six of them at most.
_SAVED_BY_EXCEL = r"^[0-9]([.,][0-9]{1,5})?E\+(1[1-9]|[2-9][0-9]+)$"
_TWELVE_DIGITS = r"^[0-9]{12}"
_THOUSANDS = "[.,' \u00a0\u202f]"
_GROUPED = f"^[1-9][0-9]{{0,2}}({_THOUSANDS}[0-9]{{3}})+$"
EXCEL_DIGITS = 15
# From these on, a floating-point number cannot hold every whole number.
_FIRST_INEXACT = {"float32": 2**24, "float64": 2**53}
# Among fewer, all might fit such a number by chance.
FEWEST_TO_JUDGE, MOST_TO_JUDGE = 10, 1000


def in_full(column: Column) -> Column:
    """R writes the key 100000 as 1e+05. A fraction is left, for its point could be misread."""
    if not pc.match_substring_regex(column.values, _EXPONENT).true_count:
        return column

    def expanded(text: str) -> str:
        is_whole = re.match(_EXPONENT, text) and Decimal(text) == int(Decimal(text))
        return str(int(Decimal(text))) if is_whole else text

    return Column(pa.array(map(expanded, column.values.to_pylist()), pa.string()), column.positions)


def ungrouped(keys: pa.Array) -> pa.Array:
    """The key `12.345` is 12345. If all end in `.000`, those are decimals."""
    if not pc.ascii_is_alnum(keys).false_count:
        return keys
    is_grouped = pc.match_substring_regex(keys, _GROUPED)
    if pc.match_substring_regex(keys.filter(is_grouped), r"^[0-9]+[.,]000$").false_count:
        return pc.if_else(is_grouped, pc.replace_substring_regex(keys, _THOUSANDS, ""), keys)
    return keys


def saved_by_excel(values: pa.Array) -> pa.Array:
    """The codes that Excel certainly cut short, as it leaves no long number whole."""
    short = _matching(values.filter(pc.match_substring(values, "E+")), _SAVED_BY_EXCEL)
    return values[:0] if len(short) and len(_matching(values, _TWELVE_DIGITS)) else short


def perhaps_rounded(values: pa.Array) -> pa.Array:
    """The codes that may have lost digits. Only keys that then clash can show that they have."""
    if len(exponents := _matching(values, _ANY_EXPONENT)):
        return exponents.filter([_is_shortened(text) for text in exponents.to_pylist()])
    first = values[:MOST_TO_JUDGE].to_pylist()
    numbers = [int(text) for text in first if re.fullmatch("[0-9]{8,30}", text)]
    long = [str(number) for number in numbers if len(str(number)) > EXCEL_DIGITS]
    if long and not any(text[EXCEL_DIGITS:].strip("0") for text in long):
        return _at_least(values, 10**EXCEL_DIGITS)
    for kind, first_inexact in _FIRST_INEXACT.items():
        large = [number for number in numbers if number >= first_inexact]
        # Keys that all end in zeros fit such a number without any rounding.
        is_telling = len(large) >= FEWEST_TO_JUDGE and any(number % 10 for number in large)
        if is_telling and list(map(int, np.array(large, kind))) == large:
            return _at_least(values, first_inexact)
    return values[:0]


def _matching(values: pa.Array, pattern: str) -> pa.Array:
    return values.filter(pc.match_substring_regex(values, pattern))


def _at_least(values: pa.Array, least: int) -> pa.Array:
    numbers = _matching(values, "^[0-9]+$")
    return numbers.filter(pc.greater_equal(numbers.cast("float64"), float(least)))


def _is_shortened(text: str) -> bool:
    digits, power = re.findall(_ANY_EXPONENT, text)[0]
    return sum(map(str.isdigit, digits)) <= int(power)


def share_clashing(persons: pa.Table) -> float:
    """The share of people who have the key of someone of another sex or age; 0 if they are few."""
    key = ["period", "entry_period", "person_key"]
    described = [*key, "sex", "age"]
    people = persons.select(described).drop_null().group_by(described).aggregate([])
    clashes = len(people) - len(people.group_by(key).aggregate([]))
    return clashes / len(people) if clashes >= FEWEST_TO_JUDGE else 0.0
