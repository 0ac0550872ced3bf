"""Long whole numbers, which other programs write with an exponent or round."""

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


def saved_by_excel(values: pa.Array) -> str | None:
    """A code that Excel certainly cut short, as it leaves no long number whole."""
    short = values.filter(pc.match_substring_regex(values, _SAVED_BY_EXCEL))
    if len(short) and not pc.match_substring_regex(values, _TWELVE_DIGITS).true_count:
        return str(short[0].as_py())
    return None


def perhaps_rounded(values: pa.Array) -> str | None:
    """A code that may have lost its last digits. Only keys that then clash can show that it has."""
    exponents = values.filter(pc.match_substring_regex(values, _ANY_EXPONENT))
    for text in exponents[:MOST_TO_JUDGE].to_pylist():
        digits, power = re.findall(_ANY_EXPONENT, text)[0]
        if sum(map(str.isdigit, digits)) <= int(power):
            return str(text)
    first = values[:MOST_TO_JUDGE].to_pylist()
    numbers = [int(text) for text in first if re.fullmatch("[0-9]{8,30}", text)]
    long = [str(number) for number in numbers if len(str(number)) > EXCEL_DIGITS]
    if long and not any(text[EXCEL_DIGITS:].strip("0") for text in long):
        return long[0]
    for kind, first_inexact in _FIRST_INEXACT.items():
        large = [number for number in numbers if number >= first_inexact]
        if len(large) >= FEWEST_TO_JUDGE and list(map(int, np.array(large, kind))) == large:
            return str(large[0])
    return None
