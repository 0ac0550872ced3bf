"""Numbers written with a decimal point or a decimal comma."""

from collections.abc import Callable
from typing import Literal

import pyarrow as pa
import pyarrow.compute as pc

from worklife.messages import Message, MessageError

DecimalMark = Literal["point", "comma"]
_MARKS: dict[DecimalMark, tuple[str, str]] = {"point": (".", ","), "comma": (",", ".")}
_SPACES = " \u00a0\u202f"


class NumberError(MessageError):
    """Cells that are not numbers, or could each be two. `message` is about the first."""

    def __init__(self, cells: pa.Array, is_bad: pa.Array, fault: Callable[[str], Message]) -> None:
        self.faults = {text: fault(text) for text in cells.filter(is_bad).unique().to_pylist()}
        self.index = pc.index(is_bad, True).as_py()
        super().__init__(self.faults[cells[self.index].as_py()])


def _is_number(cells: pa.Array, mark: DecimalMark) -> pa.Array:
    decimal, thousands = _MARKS[mark]
    grouped = rf"[1-9][0-9]{{0,2}}([{thousands}{_SPACES}][0-9]{{3}})+"
    digits = rf"({grouped}|[0-9]+)([{decimal}][0-9]*)?|[{decimal}][0-9]+"
    return pc.match_substring_regex(cells, rf"^[-+]?({digits})([eE][-+]?[0-9]+)?$")


def shown_decimal_mark(cells: pa.Array) -> DecimalMark | None:
    """The mark that most cells which can be read in only one way call for, if there are any."""
    point, comma = _is_number(cells, "point"), _is_number(cells, "comma")
    only_point = pc.and_not(point, comma).true_count
    only_comma = pc.and_not(comma, point).true_count
    if not only_point and not only_comma:
        return None
    return "point" if only_point >= only_comma else "comma"


def parse_numbers(cells: pa.Array, mark: DecimalMark | None, delimiter: str | None) -> pa.Array:
    """Floats from trimmed text, with nulls for blanks.

    Without a `mark`, `1,234` is refused, and so is `1.234` unless commas delimit the file.
    """
    if mark is None:
        doubtful = "," if delimiter in (",", None) else "[.,]"
        is_doubtful = pc.and_(pc.match_substring_regex(cells, doubtful), _is_number(cells, "point"))
        if is_doubtful.true_count:
            raise NumberError(
                cells, is_doubtful, lambda text: Message("tables.ambiguous_number", given=text)
            )
        mark = "point"
    is_blank = pc.equal(cells, "")
    decimal, thousands = _MARKS[mark]
    digits = pc.replace_substring_regex(cells, f"[{thousands}{_SPACES}]", "")
    is_number = _is_number(cells, mark)
    numbers = pc.cast(pc.if_else(is_number, pc.replace_substring(digits, decimal, "."), None), "f8")
    is_valid = pc.or_(is_blank, pc.fill_null(pc.is_finite(numbers), False))
    if is_valid.false_count:
        raise NumberError(
            cells,
            pc.invert(is_valid),
            lambda text: Message("tables.not_a_number", given=text, mark=mark),
        )
    return numbers
