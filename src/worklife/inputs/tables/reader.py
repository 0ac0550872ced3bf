"""The one reader of a study's tables: from cells of text to typed rows."""

import re
from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np
import pandas as pd

from worklife.inputs import labels
from worklife.inputs.numbers import DecimalMark
from worklife.inputs.scenarios import BASE_SCENARIO
from worklife.inputs.tables.ages import from_date, read_age
from worklife.inputs.tables.headers import (
    AGES,
    WEAK_HEADERS,
    Unit,
    sex_in_title,
    split_unit,
    standard_name,
)
from worklife.inputs.tables.sheets import Sheet
from worklife.inputs.tables.table import KEYS, InputTable
from worklife.inputs.tables.totals import (
    age_totals,
    check_grand_totals,
    leave_out_totals,
    take_grand_totals,
)
from worklife.inputs.tables.units import convert, read_numbers, strip_percent_signs
from worklife.inputs.tables.wide import make_long
from worklife.inputs.text import fold
from worklife.messages import InputError, Message, listing, nearest, raise_any, term
from worklife.registry.table import Layout, Trait
from worklife.registry.tables import MIGRATION_FIGURES

MIGRATION_FORMS = tuple(column.name for column in MIGRATION_FIGURES)
LABEL_READERS: dict[str, Callable[[str], Any]] = {
    "region": str,
    "subgroup": labels.subgroup,
    "year": labels.year,
    "sex": labels.sex,
    "status": labels.status,
    "from_status": labels.status,
    "to_status": labels.status,
    "to_region": str,
    "type": str,
    "flow": labels.flow,
    "to_subgroup": lambda text: text and labels.subgroup(text),
    "scenario": lambda text: text or BASE_SCENARIO,
    "link_months": lambda text: labels.whole_number(text, 1, 120),
}


def _names(table: InputTable, headers: list[str], known: list[str]) -> list[str]:
    names = [fold(header) if fold(header) in known else standard_name(header) for header in headers]
    present = {*names, *(["age"] if "age_start" in names else [])}
    weak = {spelling: name for spelling, name in WEAK_HEADERS.items() if name not in present}
    names = [weak.get(name, name) for name in names]
    if "lx" in known:  # case alone tells survivors from person-years
        is_lived = [bool(re.match(r"L_?\(?x", header)) for header in headers]
        if any(re.match(r"n?[lqm]_?\(?x", header) for header in headers):
            return ["person_years" if is_lived[at] else name for at, name in enumerate(names)]
        if any(is_lived):
            table.notes.append(Message("tables.capital_lx_as_survivors"))
    return names


def name_columns(
    table: InputTable, known: list[str], forms: tuple[tuple[str, ...], ...]
) -> dict[str, Unit]:
    """Give the columns their standard names, leave out the others, and return their units."""
    headers = [str(header) for header in table.rows.columns]
    names = _names(table, headers, known)
    absent = [name for name in known if name not in names]
    faults, meant = [], set(names)
    for header, name in zip(headers, names, strict=True):
        if name in known and names.count(name) > 1:
            faults.append(InputError(table.file, Message("tables.column_twice"), column=header))
        if name not in known and (guess := nearest(name, absent, cutoff=0.75)):
            faults.append(
                InputError(
                    table.file, Message("tables.misspelt_column", guess=guess), column=header
                )
            )
            meant.add(guess)
    if missing := min(([name for name in form if name not in meant] for form in forms), key=len):
        faults.append(
            InputError(
                table.file,
                Message(
                    "tables.missing_columns",
                    missing=missing,
                    headers=listing(headers, 12),
                    forms=_alternatives(forms),
                ),
            )
        )
    needs_ages = table.kind.layout is Layout.BY_AGE and (
        Trait.MAY_LACK_AGES not in table.kind.traits or "age_end" in meant
    )
    if needs_ages and not meant & {"age", "age_start"}:
        faults.append(InputError(table.file, Message("tables.no_age_column")))
    raise_any(table.file, faults)
    named = zip(headers, names, strict=True)
    if ignored := [header for header, name in named if name not in known and header]:
        table.notes.append(Message("tables.columns_not_used", columns=listing(ignored, 12)))
    if table.rows.empty:
        raise InputError(table.file, Message("tables.no_rows"))
    table.rows = table.rows.set_axis(names, axis=1)[[name for name in names if name in known]]
    units = zip(names, (split_unit(header)[1] for header in headers), strict=True)
    return {name: unit for name, unit in units if unit}


def _alternatives(forms: tuple[tuple[str, ...], ...]) -> list[object]:
    return [forms[0], *(Message("tables.or_columns", columns=form) for form in forms[1:])]


def read_table(table: InputTable, sheet: Sheet, decimal_mark: DecimalMark | None) -> None:
    """Make a sheet's cells typed rows with `age_start` and `age_end`. Blank numbers are NaN."""
    kind, figures = table.kind, table.kind.figures
    make_long(table, figures, kind.only_figure)
    units = name_columns(table, [*KEYS, *AGES, *kind.column_names], kind.forms)
    numeric = table.present(*figures)
    signed = strip_percent_signs(table, numeric, units)
    read_numbers(table, numeric, sheet, decimal_mark)
    grand = take_grand_totals(table, [name for name in table.rows if name not in numeric])
    _read_labels(table, sheet.title)
    leave_out_totals(table, _read_stated_ages(table))
    check_grand_totals(table, grand)
    if table.rows["age_start"].notna().all():
        table.rows["age_start"] = table.rows["age_start"].astype(int)
    convert(table, numeric, units, signed, sheet)


def _read_stated_ages(table: InputTable) -> pd.Series:
    """Leave totals and unstated ages without an age, and tell which rows are the totals."""
    ages, is_total = table.present(*AGES), age_totals(table)
    if Trait.MAY_LACK_AGES in table.kind.traits and (not ages or is_total.all()):
        table.rows = table.rows.drop(columns=ages).assign(age="0+")
        ages, is_total = ["age"], age_totals(table)
    rows, is_ageless = table.rows, is_total
    if Trait.IS_PRORATED in table.kind.traits:
        unstated = filter(labels.is_unstated, pd.unique(rows[ages].to_numpy().ravel()))
        is_ageless = is_total | rows[ages].isin(list(unstated)).any(axis=1)
    if is_ageless.all():
        table.reject(is_ageless, None, Message("tables.no_age_stated"))
        table.stop_if_faulty()
    table.rows = rows[~is_ageless]
    _read_ages(table)
    if is_ageless.any():
        table.rows = pd.concat([table.rows, rows[is_ageless].drop(columns=ages)])
        table.drop_unplaced()
    return is_total[table.rows.index]


def _read_labels(table: InputTable, title: str) -> None:
    rows, readers = table.rows, LABEL_READERS.copy()
    if "sex" in rows:
        rows["sex"] = rows["sex"].mask((rows["sex"] == "") & age_totals(table), labels.TOTAL)
        readers["sex"] = partial(labels.sex_among, rows["sex"].unique())
    elif sex := sex_in_title(title):
        rows["sex"] = sex
        table.notes.append(Message("tables.sex_from_title", sex=term(sex)))
    if periods := [text for text in rows.get("year", pd.Series()).unique() if labels.period(text)]:
        readers["year"] = partial(_year_of_period, table)
        read = listing(
            Message("tables.read_as", given=text, read=labels.middle_year(text)) for text in periods
        )
        table.notes.append(Message("tables.periods_as_years", periods=read))
    for column in table.present(*readers):
        rows[column] = table.read_labels(column, readers[column])


def _year_of_period(table: InputTable, text: str) -> int:
    """A period's deaths or migrants may be its sum or a year's, and a population has a date."""
    is_count = Trait.IS_PRORATED in table.kind.traits or table.present(*MIGRATION_FORMS[:3])
    if is_count and labels.period(text):
        raise labels.LabelError(Message("tables.count_of_a_period", given=text))
    return labels.middle_year(text)


def _last_age(text: str) -> float:
    is_open = fold(text) in ("", "na", "nan", "null", "inf", "+")
    return np.nan if is_open else labels.exact_age(text)


def _read_ages(table: InputTable) -> None:
    rows = table.rows
    if "age_start" in rows:
        rows["age_start"] = table.read_labels("age_start", labels.exact_age)
        if "age_end" in rows:
            rows["age_end"] = table.read_labels("age_end", _last_age).astype(float)
        table.drop_unplaced()
        if "age_end" not in rows:
            _end_at_next_age(table)
    else:
        groups = table.read_labels("age", read_age)
        table.drop_unplaced()
        rows, groups = table.rows, groups[table.rows.index]
        if dates := {text: group for text in rows["age"].unique() if (group := from_date(text))}:
            read = listing(
                Message("tables.read_as", given=text, read=f"{first}-{last}")
                for text, (first, last) in dates.items()
            )
            count = rows["age"].isin(list(dates)).sum()
            table.notes.append(Message("tables.dates_as_ages", count=count, ages=read))
        rows["age_start"] = groups.str[0].astype(int)
        rows["age_end"] = groups.str[1].astype(float)
        is_bare = (rows["age_end"] == rows["age_start"]) | rows["age_end"].isna()
        if table.name == "life_table" and is_bare.all() and _is_abridged(rows["age_start"]):
            _end_at_next_age(table)
    table.rows = rows = table.rows.drop(columns="age", errors="ignore")
    is_reversed = rows["age_end"] < rows["age_start"]
    table.reject(is_reversed, "age_end", Message("tables.age_group_reversed"))


def _is_abridged(ages: pd.Series) -> bool:
    """Whether ages run like 0, 1, 5, 10, in steps that grow and never shrink."""
    steps = np.diff(np.unique(ages))
    return len(steps) > 0 and steps.max() > 1 and bool((np.diff(steps) >= 0).all())


def _end_at_next_age(table: InputTable) -> None:
    starts = np.unique(table.rows["age_start"])
    ends = dict(zip(starts, [*(starts[1:] - 1), np.nan], strict=True))
    table.rows["age_end"] = table.rows["age_start"].map(ends).astype(float)
    table.notes.append(Message("tables.groups_end_at_next_age", last=starts[-1]))
