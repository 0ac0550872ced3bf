"""A table's numbers, and the units that their cells, headers or title state."""

import pandas as pd
import pyarrow as pa
import pyarrow.compute as pc

from worklife.inputs.numbers import DecimalMark, NumberError, parse_numbers, shown_decimal_mark
from worklife.inputs.tables.headers import AGES, Unit, split_unit, units_in
from worklife.inputs.tables.sheets import Sheet
from worklife.inputs.tables.table import COUNTS, KEYS, PERSONS, InputTable
from worklife.messages import InputError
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
                table.reject_texts(column, error.problems, error.remedy)
                values = pc.if_else(pc.is_in(values, pa.array(list(error.problems))), "", values)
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
                "the number has no % sign, while others in its column do",
                "Write them all the same way.",
            )
        table.rows[column] = cells.where(~has_sign, cells.str[:-1].str.strip())
        signed.append(column)
    return signed


def convert(
    table: InputTable, columns: list[str], units: dict[str, Unit], signed: list[str], sheet: Sheet
) -> None:
    """Make counts of persons and rates per person. `units` are those of the headers."""
    for column in sorted(units.keys() & {*KEYS, *AGES}):
        problem = f"the header says {units[column].name}, but the column holds no figures"
        raise InputError(table.file, problem, "State it above each that does.", column=column)
    for column in columns:
        unit = split_unit("%")[1] if column in signed else units.get(column)
        if unit and not _suits(unit, column):
            problem = f"the header says {unit.name}, which does not suit {column}"
            raise InputError(table.file, problem, "Give the plain numbers.", column=column)
        above, below = _stated(sheet.title, column), _stated(sheet.footer, column)
        is_of_column, unit = unit is not None, unit or above
        if unit is None:
            if below and below.power > 0:
                problem = f"a note below the table speaks of {below.name}"
                remedy = f"Add ({below.name}) to the header if it holds them, or remove the note."
                raise InputError(table.file, problem, remedy, column=column)
            continue
        values = table.rows[column]
        if unit.power < 0 and column not in signed and not (values.abs() > 1).any():
            if Trait.HOLDS_SHARES in table.kind.traits:  # never under 1% at every age
                table.notes.append(f"No {column} is above 1: they are taken as proportions.")
                continue
            # Excel stores a cell that shows 45% as 0.45.
            if not is_of_column or (sheet.delimiter is None and unit.name == "percent"):
                problem = f"the numbers are said to be {unit.name}, but none is above 1"
                remedy = "Save the table as CSV with the unit in the header, or remove the unit."
                raise InputError(table.file, problem, remedy, column=column)
        table.rows[column] = _shifted(values, unit.power)
        verb = "multiplied" if unit.power > 0 else "divided"
        table.notes.append(
            f"{values.count()} values of {column} are given as {unit.name}, "
            f"and are {verb} by {10 ** abs(unit.power)}."
        )


def _suits(unit: Unit, column: str) -> bool:
    return column in PERSONS if unit.power > 0 else is_rate(column)


def _stated(text: str, column: str) -> Unit | None:
    return next((unit for unit in units_in(text) if _suits(unit, column)), None)


def _shifted(values: pd.Series, power: int) -> pd.Series:
    """Through the digits, so that 45.1% is exactly the 0.451 of a clean file."""
    return values.map(lambda value: float(f"{value * 10.0**power:.15g}"))
