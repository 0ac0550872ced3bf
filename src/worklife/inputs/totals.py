"""Rows of totals over age or sex: checked against their parts, and left out."""

import numpy as np
import pandas as pd

from worklife.inputs import labels
from worklife.inputs.headers import AGES
from worklife.inputs.table import FURTHER_KEYS, KEYS, PERSONS, Table


def age_totals(table: Table) -> pd.Series:
    ages = table.present("age_start", "age")
    if not ages:
        return pd.Series(False, table.rows.index)
    cells = table.rows[ages[0]]
    return cells.isin([text for text in cells.unique() if labels.is_total(text)])


def leave_out_totals(table: Table) -> None:
    rows, ages = table.rows, table.present(*AGES)
    of_ages = age_totals(table)
    of_sexes = rows.get("sex", pd.Series("", rows.index)) == labels.TOTAL
    if ages:  # the last row often says `Total` once, in its first cell
        of_ages |= of_sexes & (rows[ages] == "").all(axis=1)
    if of_sexes.any() and of_sexes.all():
        table.rows, of_sexes = rows.drop(columns="sex"), ~of_sexes
        table.notes.append("Every row is of both sexes, so the table is not by sex.")
    if table.name == "migration" and of_ages.all():
        table.rows, of_ages = table.rows.drop(columns=ages), ~of_ages
    is_total = of_ages | of_sexes
    if not is_total.any():
        return
    has_parts = _compare(table, of_ages & ~of_sexes, ~is_total, ages)
    has_parts |= _compare(table, of_sexes & ~of_ages, ~is_total, ["sex"])
    has_parts |= _compare(table, of_ages & of_sexes, ~is_total, [*ages, "sex"])
    table.refuse(
        is_total & ~has_parts,
        None,
        "the row is a total, but no rows give its parts by age and sex",
        "Add them, or remove the row.",
    )
    table.rows = table.rows[~is_total]
    checked = " Their counts agree with their parts." if table.present(*PERSONS) else ""
    table.notes.append(f"{is_total.sum()} totals over age or sex are left out.{checked}")


def _compare(table: Table, is_total: pd.Series, is_part: pd.Series, over: list[str]) -> pd.Series:
    """Refuse a count that is not the sum of its parts, and tell which totals have parts."""
    if not is_total.any():
        return is_total.copy()
    rows = table.rows
    keys = table.present(*KEYS, *FURTHER_KEYS, *AGES, "status", "from_status", "to_status")
    others = [rows[key] for key in keys if key not in over] or np.zeros(len(rows))
    group = rows.groupby(others, dropna=False).ngroup()
    parts = is_part.groupby(group).transform("sum")
    for column in table.present(*PERSONS):
        values = rows[column]
        sums = values.where(is_part).groupby(group).transform("sum")
        # Each printed figure may be off by half of its last digit.
        slack = (parts + 1) / 2 * _last_digit(values.dropna()) + 1e-9 * sums.abs()
        is_wrong = is_total & (parts > 0) & ((values - sums).abs() > slack)
        if is_wrong.any():
            row = is_wrong.index[is_wrong].min()
            problem = f"the total is {values[row]:.12g}, but its parts add up to {sums[row]:.12g}"
            remedy = "Look for a missing or repeated row, or remove the total."
            table.refuse(is_wrong, column, problem, remedy)
    return is_total & (parts > 0)


def _last_digit(values: pd.Series) -> float:
    values = values[values.abs() < 1e15]
    return 10.0 ** -next((n for n in range(6) if (values.round(n) == values).all()), 6)
