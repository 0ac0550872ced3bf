"""Totals and subtotals over age, sex or status: checked against their parts, and left out."""

from dataclasses import replace
from itertools import combinations

import numpy as np
import pandas as pd

from worklife.inputs import labels
from worklife.inputs.tables.headers import AGES
from worklife.inputs.tables.table import FURTHER_KEYS, KEYS, PERSONS, InputTable, key_names
from worklife.messages import Message, listing
from worklife.registry.table import Trait
from worklife.registry.tables import tables_that

_STATUSES = ("status", "from_status", "to_status")
# In other tables a blank status means everyone, and has its own use.
_ADDED_OVER_STATUS = tables_that(Trait.ADDS_OVER_STATUS)
_STATUS_PARTS = (
    ("employed", ["formal", "informal"]),
    ("active", ["formal", "informal", "unemployed"]),
    ("active", ["employed", "unemployed"]),
)


def age_totals(table: InputTable) -> pd.Series:
    """Which rows are totals over age. The ages must still be text."""
    rows, ages = table.rows, table.present("age_start", "age", "age_end")
    if not ages:
        return pd.Series(False, rows.index)
    cells = rows[ages[0]]
    is_total = cells.isin([text for text in cells.unique() if labels.is_total(text)])
    if "sex" in rows and (of_sexes := rows["sex"] == labels.TOTAL).any():
        # The last row often says `Total` once, in its first cell.
        is_total |= of_sexes & (rows[ages] == "").all(axis=1)
    return is_total


def take_grand_totals(table: InputTable, columns: list[str]) -> pd.DataFrame:
    """Remove the rows that say `Total` under a year or a place, and have no other label."""
    rows, columns = table.rows, [name for name in columns if name not in _across(table)]
    if not table.present(*AGES) or columns[0] not in ("region", "subgroup", "year"):
        return rows[:0]
    is_bare = (rows[columns[1:]] == "").all(axis=1)
    words = filter(labels.is_total, rows[columns[0]][is_bare].unique())
    is_grand = is_bare & rows[columns[0]].isin(list(words))
    if not is_grand.any() or is_grand.all():
        return rows[:0]
    table.rows = rows[~is_grand]
    return rows[is_grand]


def check_grand_totals(table: InputTable, totals: pd.DataFrame) -> None:
    if totals.empty:
        return
    whole = replace(table, rows=pd.concat([table.rows, totals[table.present(*PERSONS)]]))
    is_total = pd.Series(whole.rows.index.isin(totals.index), whole.rows.index)
    group = pd.Series(0, whole.rows.index)
    if table.origins is not None:
        group = table.origins.loc[whole.rows.index].groupby(_across(table)).ngroup()
    _compare(whole, is_total, ~is_total, group)
    table.notes.append(Message("tables.grand_totals_left_out", count=len(totals)))


def _across(table: InputTable) -> list[str]:
    """The keys that a wide table had in its headers."""
    return [] if table.origins is None else [key for key in (*KEYS, "age") if key in table.origins]


def leave_out_totals(table: InputTable, of_ages: pd.Series) -> None:
    if "sex" in table.rows and (table.rows["sex"] == labels.TOTAL).all():
        table.rows = table.rows.drop(columns="sex")
        table.notes.append(Message("tables.only_both_sexes"))
    rows = table.rows
    of_sexes = rows.get("sex", pd.Series("", rows.index)) == labels.TOTAL
    totals = pd.DataFrame({"age": of_ages, "sex": of_sexes, **_status_totals(table, of_sexes)})
    totals = totals.loc[:, totals.any()]
    subtotals = pd.DataFrame(
        {"age": _age_subtotals(table, of_ages), "status": _status_subtotals(table, of_ages)}
    )
    is_total, is_subtotal = totals.any(axis=1), subtotals.any(axis=1)
    has_parts = is_subtotal.copy()
    for size in range(1, totals.shape[1] + 1):
        for over in map(list, combinations(totals.columns, size)):
            is_over_these = totals[over].all(axis=1) & (totals.sum(axis=1) == size) & ~is_subtotal
            is_part = ~is_total & ~subtotals.filter(over).any(axis=1)
            has_parts |= _compare(table, is_over_these, is_part, _groups(table, over))
    table.refuse(is_total & ~has_parts, None, Message("tables.total_without_parts"))
    if (is_total | is_subtotal).all():
        table.stop_if_faulty()
    table.rows = rows[~is_total & ~is_subtotal]
    has_counts = bool(table.present(*PERSONS))
    if is_total.any():
        table.notes.append(
            Message(
                "tables.totals_left_out",
                count=is_total.sum(),
                keys=key_names(totals.columns),
                has_counts=has_counts,
            )
        )
    if (is_listed := is_subtotal & ~is_total).any():
        ages = rows.loc[is_listed & subtotals["age"], ["age_start", "age_end"]].to_numpy()
        names = [f"{first:g}+" if np.isnan(last) else f"{first:g}-{last:g}" for first, last in ages]
        names += list(rows.get("status", of_ages)[is_listed & subtotals["status"]])
        table.notes.append(
            Message(
                "tables.subtotals_left_out",
                count=is_listed.sum(),
                names=listing(names),
                has_counts=has_counts,
            )
        )


def _groups(table: InputTable, over: list[str]) -> pd.Series:
    """A number for the rows that differ only in `over`."""
    keys = [*KEYS, *FURTHER_KEYS, *_STATUSES, *(() if "age" in over else AGES)]
    others = [table.rows[key] for key in table.present(*keys) if key not in over]
    return table.rows.groupby(others or np.zeros(len(table.rows)), dropna=False).ngroup()


def _status_totals(table: InputTable, of_sexes: pd.Series) -> dict[str, pd.Series]:
    """A row without a status is a total only where others of its place and year have one."""
    totals = {}
    for column in table.present(*_STATUSES) if table.name in _ADDED_OVER_STATUS else ():
        is_whole = table.rows[column] == labels.WHOLE
        alone, either_sex = (
            is_whole.groupby(_groups(table, ["age", *_STATUSES, *more])).transform("all")
            for more in ([], ["sex"])
        )
        totals[column] = is_whole & ~alone.where(~of_sexes, either_sex)
    return totals


def _status_subtotals(table: InputTable, of_ages: pd.Series) -> pd.Series:
    """The active beside the employed and the unemployed, and the like."""
    is_summary = pd.Series(False, table.rows.index)
    if table.name not in _ADDED_OVER_STATUS or "status" not in table.rows:
        return is_summary
    status, group = table.rows["status"], 2 * _groups(table, ["status"]) + of_ages
    for whole, parts in _STATUS_PARTS:
        is_part = status.isin(parts)
        has_all = status.where(is_part).groupby(group).transform("nunique") == len(parts)
        is_summary |= _compare(table, (status == whole) & has_all & ~is_summary, is_part, group)
    return is_summary


def _age_subtotals(table: InputTable, of_ages: pd.Series) -> pd.Series:
    """Groups that narrower ones fill exactly. Any other overlap is left for the rules to refuse."""
    rows, is_summary = table.rows, pd.Series(False, table.rows.index)
    schedule = _groups(table, ["age"])
    start, end = rows["age_start"], rows["age_end"].fillna(labels.OLDEST_AGE + 1)
    is_wider = end > end.groupby([schedule, start]).transform("min")
    is_unstated = start.isna() & ~of_ages
    for first, last in sorted(set(zip(start[is_wider], end[is_wider], strict=True))):
        is_part = ~is_wider & (start >= first) & (end <= last)
        width = (end - start + 1).where(is_part).groupby(schedule).transform("sum")
        is_subtotal = is_wider & (start == first) & (end == last) & (width == last - first + 1)
        # Offices count those of unstated age in "15 and over", or do not.
        is_summary |= _compare(
            table, is_subtotal, is_part, schedule, is_unstated & (last > labels.OLDEST_AGE)
        )
    return is_summary


def _compare(
    table: InputTable,
    is_total: pd.Series,
    is_part: pd.Series,
    group: pd.Series,
    may_be_part: pd.Series | None = None,
) -> pd.Series:
    """Refuse a count that is not the sum of its parts, and tell which totals have parts."""
    if not is_total.any():
        return is_total.copy()
    parts = is_part.groupby(group).transform("sum")
    for column in table.present(*PERSONS):
        values = table.rows[column]
        sums = values.where(is_part).groupby(group).transform("sum")
        # Each printed figure may be off by half of its last digit.
        slack = (parts + 1) / 2 * _last_digit(values.dropna()) + 1e-9 * sums.abs()
        is_wrong = is_total & (parts > 0) & ((values - sums).abs() > slack)
        if may_be_part is not None:
            more = values.where(may_be_part).groupby(group).transform("sum")
            is_wrong &= (values - sums - more).abs() > slack
        if table.has_fault(column):  # a part that could not be read explains the difference
            is_wrong &= ~(is_part & values.isna()).groupby(group).transform("any")
        if is_wrong.any():
            faults = {
                row: Message("tables.wrong_total", total=values[row], parts=sums[row])
                for row in is_wrong.index[is_wrong]
            }
            table.refuse(is_wrong, column, faults.__getitem__)
    return is_total & (parts > 0)


def _last_digit(values: pd.Series) -> float:
    values = values[values.abs() < 1e15]
    return 10.0 ** -next(
        (decimals for decimals in range(6) if (values.round(decimals) == values).all()), 6
    )
