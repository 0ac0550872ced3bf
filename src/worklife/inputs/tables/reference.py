"""A publication's printed figures, and what says which result each of them is."""

from functools import partial

import pandas as pd

from worklife.inputs import labels
from worklife.inputs.numbers import DecimalMark
from worklife.inputs.tables.reader import LABEL_READERS, name_columns
from worklife.inputs.tables.sheets import Sheet
from worklife.inputs.tables.table import InputTable
from worklife.inputs.tables.units import read_numbers
from worklife.messages import Message
from worklife.registry.tables import TABLE_KINDS

COLUMNS = TABLE_KINDS["reference"].column_names
NUMBERS = TABLE_KINDS["reference"].figures
_READERS = LABEL_READERS | {
    "age": lambda text: labels.age_group(text)[0],
    "quarter": lambda text: labels.whole_number(text, 1, 4),
    "to_age": lambda text: labels.age_group(text)[0],
    "to_sex": labels.sex,
    "initial_status": labels.status,
    "sex": lambda text: text if text == "both" else labels.sex(text),
}


def _label(column: str, text: str) -> object:
    return _READERS.get(column, str)(text) if text else None


def read_reference(
    name: str, sheet: Sheet, file: str, decimal_mark: DecimalMark | None
) -> InputTable:
    """Rows with every column. A blank is null; `rounding` is half the last printed digit."""
    table = InputTable(name, file, sheet.cells)
    with table.gathering():
        _read(table, sheet, decimal_mark)
    return table


def _read(table: InputTable, sheet: Sheet, decimal_mark: DecimalMark | None) -> None:
    name = table.name
    name_columns(table, COLUMNS, table.kind.forms)
    table.rows = table.rows.reindex(columns=COLUMNS, fill_value="")
    for column in table.kind.forms[0]:
        table.refuse(table.rows[column] == "", column, Message("tables.blank_cell"))
    decimals = table.rows["published"].str.extract(r"[.,]([0-9]+)$")[0].str.len().fillna(0)
    read_numbers(table, NUMBERS, sheet, decimal_mark)
    table.refuse(table.rows["tolerance"] < 0, "tolerance", Message("tables.negative_tolerance"))
    table.refuse(table.rows["unit"] <= 0, "unit", Message("tables.not_above_zero"))
    for column in table.rows.columns.difference(NUMBERS):
        table.rows[column] = table.read_labels(column, partial(_label, column))
    table.rows["rounding"] = 0.5 * 10.0 ** -pd.to_numeric(decimals)
    if name == "reference_columns":
        is_repeated = table.rows.duplicated(["table_name", "column_name"])
        table.refuse(is_repeated, "column_name", Message("tables.column_defined_twice"))
