"""A table's numbers, and the units that their cells, headers or title state."""

import pandas as pd
import pyarrow as pa
import pyarrow.compute as pc

from worklife.inputs.numbers import DecimalMark, NumberError, parse_numbers, shown_decimal_mark
from worklife.inputs.tables.headers import AGES, Unit, split_unit, units_in
from worklife.inputs.tables.sheets import Sheet
from worklife.inputs.tables.table import COUNTS, KEYS, PERSONS, InputTable
from worklife.messages import InputError, Message
from worklife.registry.table import Trait


def is_rate(column: str) -> bool:
    return column in ("qx", "mx") or column.endswith(("rate", "probability"))


def read_numbers(
    table: InputTable, columns: list[str], sheet: Sheet, stated: DecimalMark | None
) -> None:
    text = table.rows[columns].replace("NA", "")  # R's word for a blank
    cells = {
        column: pa.array(text[column].str.replace("\u2212", "-").to_numpy(object), "string")
        for column in columns
    }
    shown = sheet.decimal_mark or shown_decimal_mark(pa.concat_arrays(list(cells.values())))
    for column, values in cells.items():
        mark = shown or (stated if sheet.delimiter else "point")
        if mark is None and column not in COUNTS:  # a rate is never in the thousands
            mark = "comma" if table.rows[column].str.contains(",").any() else "point"
        numbers = None
        while numbers is None:  # once for each kind of fault
            try:
                numbers = parse_numbers(values, mark, sheet.delimiter)
            except NumberError as error:
                table.rows[column] = values.to_numpy(zero_copy_only=False)
                table.reject_texts(column, error.faults)
                values = pc.if_else(pc.is_in(values, pa.array(list(error.faults))), "", values)
        table.rows[column] = numbers.to_numpy(zero_copy_only=False)


def strip_percent_signs(table: InputTable, columns: list[str], units: dict[str, Unit]) -> list[str]:
    """Take the signs off the cells, and return the columns that had them."""
    signed = []
    for column in filter(is_rate, columns):
        cells = table.rows[column]
        has_sign = cells.str.endswith("%") & (cells != "%")
        if not has_sign.any():
            continue
        if column not in units or units[column].name != "percent":
            table.reject(
                ~has_sign & cells.str.contains("[1-9]"),
                column,
                Message("tables.percent_sign_missing"),
            )
        table.rows[column] = cells.where(~has_sign, cells.str[:-1].str.strip())
        signed.append(column)
    return signed


def convert(
    table: InputTable, columns: list[str], units: dict[str, Unit], signed: list[str], sheet: Sheet
) -> None:
    """Make counts of persons and rates per person. `units` are those of the headers."""
    for column in sorted(units.keys() & {*KEYS, *AGES}):
        raise InputError(
            table.file, Message("tables.unit_of_labels", unit=units[column].in_words), column=column
        )
    for column in columns:
        unit = split_unit("%")[1] if column in signed else units.get(column)
        if unit and not _suits(unit, column):
            raise InputError(
                table.file,
                Message("tables.unsuited_unit", unit=unit.in_words, column=column),
                column=column,
            )
        above, below = _stated(sheet.title, column), _stated(sheet.footer, column)
        is_of_column, unit = unit is not None, unit or above
        if unit is None:
            if below and below.power > 0:
                raise InputError(
                    table.file,
                    Message("tables.unit_in_footnote", unit=below.in_words),
                    column=column,
                )
            continue
        values = table.rows[column]
        if unit.power < 0 and column not in signed and not (values.abs() > 1).any():
            if Trait.HOLDS_SHARES in table.kind.traits:  # never under 1% at every age
                table.notes.append(Message("tables.taken_as_proportions", column=column))
                continue
            # Excel stores a cell that shows 45% as 0.45.
            if not is_of_column or (sheet.delimiter is None and unit.name == "percent"):
                raise InputError(
                    table.file, Message("tables.unit_in_doubt", unit=unit.in_words), column=column
                )
        table.rows[column] = _shifted(values, unit.power)
        table.notes.append(
            Message(
                "tables.unit_converted",
                count=values.count(),
                column=column,
                unit=unit.in_words,
                is_multiple=unit.power > 0,
                factor=10 ** abs(unit.power),
            )
        )


def _suits(unit: Unit, column: str) -> bool:
    return column in PERSONS if unit.power > 0 else is_rate(column)


def _stated(text: str, column: str) -> Unit | None:
    return next((unit for unit in units_in(text) if _suits(unit, column)), None)


def _shifted(values: pd.Series, power: int) -> pd.Series:
    """Through the digits, so that 45.1% is exactly the 0.451 of a clean file."""
    return values.map(lambda value: float(f"{value * 10.0**power:.15g}"))
