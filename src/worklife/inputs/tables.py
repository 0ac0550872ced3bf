"""The one reader of a study's tables: from cells of text to typed rows."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np
import pandas as pd

from worklife.inputs import labels
from worklife.inputs.ages import from_date, read_age
from worklife.inputs.headers import (
    AGES,
    WEAK_HEADERS,
    Unit,
    sex_in_title,
    split_unit,
    standard_name,
)
from worklife.inputs.numbers import DecimalMark
from worklife.inputs.scenarios import BASE
from worklife.inputs.sheets import Sheet
from worklife.inputs.table import KEYS, Table
from worklife.inputs.text import fold
from worklife.inputs.totals import age_totals, leave_out_totals
from worklife.inputs.units import convert, read_numbers, strip_percent_signs
from worklife.inputs.wide import make_long
from worklife.messages import InputError, listing, nearest


@dataclass(frozen=True)
class TableKind:
    forms: tuple[tuple[str, ...], ...]
    """The sets of columns of which the table needs one."""
    optional: tuple[str, ...] = ()

    @property
    def columns(self) -> list[str]:
        return [*dict.fromkeys(name for form in self.forms for name in form), *self.optional]

    @property
    def only_figure(self) -> str:
        """What a column headed by a bare sex or year holds, if it can be only one thing."""
        figures = [[name for name in form if name not in LABEL_READERS] for form in self.forms]
        single = [names[0] for names in figures if len(names) == 1]
        return single[0] if len(single) == 1 else ""


MIGRATION_FORMS = (
    *("net_migrants", "immigrants", "emigrants"),
    *("net_rate", "immigration_rate", "emigration_rate", "rate", "probability"),
)
TABLE_KINDS = {
    "life_table": TableKind((("lx",), ("qx",), ("mx",)), ("person_years", "status")),
    "deaths": TableKind((("deaths",),), ("status",)),
    "population": TableKind((("population",),), ("status", "scenario")),
    "participation": TableKind((("active", "population"), ("rate",))),
    "transition_counts": TableKind((("from_status", "to_status", "count", "link_months"),)),
    "transition_rates": TableKind((("from_status", "to_status", "rate"),), ("link_months",)),
    "mortality_ratios": TableKind((("ratio",),)),
    "census_sample": TableKind((("active", "inactive"),), ("found_active",)),
    "relational_coefficients": TableKind(
        (("link_months", "exit_coefficient", "entry_coefficient"),)
    ),
    "fertility": TableKind((("rate",),), ("status", "fertility_ratio", "scenario")),
    "targets": TableKind((("rate",),), ("type", "flow", "scenario")),
    "migration": TableKind(
        tuple((name,) for name in MIGRATION_FORMS),
        ("to_region", "to_subgroup", "years", "status", "scenario"),
    ),
    "activity_probabilities": TableKind(
        (("exit_probability", "entry_probability"),), ("scenario",)
    ),
}
# Their rows of unstated age or status are shared among the others.
PRORATED_TABLES = ("population", "deaths")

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
    "scenario": lambda text: text or BASE,
    "link_months": lambda text: labels.whole_number(text, 1, 120),
}


def _names(table: Table, headers: list[str], known: list[str]) -> list[str]:
    names = [fold(own) if fold(own) in known else standard_name(own) for own in headers]
    taken = {*names, *(["age"] if "age_start" in names else [])}
    weak = {own: name for own, name in WEAK_HEADERS.items() if name not in taken}
    names = [weak.get(name, name) for name in names]
    if "lx" in known:  # case alone tells survivors from person-years
        is_lived = [bool(re.match(r"L_?\(?x", header)) for header in headers]
        if any(re.match(r"n?[lqm]_?\(?x", header) for header in headers):
            return ["person_years" if is_lived[at] else name for at, name in enumerate(names)]
        if any(is_lived):
            table.notes.append("Lx is taken as the survivors lx, not as person-years.")
    return names


def name_columns(
    table: Table, known: list[str], forms: tuple[tuple[str, ...], ...]
) -> dict[str, Unit]:
    """Give the columns their standard names, leave out the others, and return their units."""
    headers = [str(header) for header in table.rows.columns]
    names = _names(table, headers, known)
    absent = [name for name in known if name not in names]
    for header, name in zip(headers, names, strict=True):
        if name in known and names.count(name) > 1:
            raise InputError(table.file, "the column is there twice", "Keep one.", column=header)
        if name not in known and (guess := nearest(name, absent, cutoff=0.75)):
            remedy = f"Rename it '{guess}' if that is what it holds, or remove it."
            raise InputError(table.file, "the column is not understood", remedy, column=header)
    if not any(set(form) <= set(names) for form in forms):
        missing = min(([name for name in form if name not in names] for form in forms), key=len)
        raise InputError(
            table.file,
            f"there is no column {missing[0]} among {listing(headers, 12)}",
            f"The table needs {'; or '.join(', '.join(form) for form in forms)}.",
        )
    if ignored := [h for h, n in zip(headers, names, strict=True) if n not in known and h]:
        table.notes.append(f"These columns are not used: {listing(ignored, 12)}.")
    if table.rows.empty:
        raise InputError(table.file, "the table has no rows", "Fill it in or remove it.")
    table.rows = table.rows.set_axis(names, axis=1)[[name for name in names if name in known]]
    units = zip(names, (split_unit(header)[1] for header in headers), strict=True)
    return {name: unit for name, unit in units if unit}


def read_table(name: str, sheet: Sheet, file: str, decimal_mark: DecimalMark | None) -> Table:
    """Typed rows with `age_start` and `age_end`. Blank numbers are NaN."""
    kind = TABLE_KINDS[name]
    table = Table(name, file, sheet.cells)
    figures = [column for column in kind.columns if column not in LABEL_READERS]
    make_long(table, figures, kind.only_figure)
    units = name_columns(table, [*KEYS, *AGES, *kind.columns], kind.forms)
    _read_labels(table, sheet.title)
    numeric = table.present(*figures)
    signed = strip_percent_signs(table, numeric, units)
    read_numbers(table, numeric, sheet, decimal_mark)
    leave_out_totals(table)
    convert(table, numeric, units, signed, sheet)
    if name == "migration" and not table.present(*AGES):
        table.rows["age"] = "0+"
    rows, is_unstated = table.rows, pd.Series(False, table.rows.index)
    if name in PRORATED_TABLES:
        ages = rows[table.present(*AGES)]
        unstated = filter(labels.is_unstated, pd.unique(ages.to_numpy().ravel()))
        is_unstated = ages.isin(list(unstated)).any(axis=1)
        table.refuse(is_unstated & is_unstated.all(), None, "no age is stated", "Give it by age.")
    table.rows = rows[~is_unstated]
    _read_ages(table)
    if is_unstated.any():
        ageless = rows[is_unstated].drop(columns=list(AGES), errors="ignore")
        table.rows = pd.concat([table.rows, ageless])
    return table


def _read_labels(table: Table, title: str) -> None:
    rows, readers = table.rows, LABEL_READERS.copy()
    if "sex" in rows:
        rows["sex"] = rows["sex"].mask((rows["sex"] == "") & age_totals(table), labels.TOTAL)
        readers["sex"] = partial(labels.sex_among, rows["sex"].unique())
    elif sex := sex_in_title(title):
        rows["sex"] = sex
        table.notes.append(f"The sex is taken from the title: {sex}.")
    for column in table.present(*readers):
        rows[column] = table.read_labels(column, readers[column])


def _last_age(text: str) -> float:
    is_open = fold(text) in ("", "na", "nan", "null", "inf", "+")
    return np.nan if is_open else labels.exact_age(text)


def _read_ages(table: Table) -> None:
    rows = table.rows
    if "age_start" in rows:
        rows["age_start"] = table.read_labels("age_start", labels.exact_age)
        if "age_end" in rows:
            rows["age_end"] = table.read_labels("age_end", _last_age).astype(float)
        else:
            _end_at_next_age(table)
    elif "age" in rows:
        groups = table.read_labels("age", read_age)
        if dates := {text: own for text in rows["age"].unique() if (own := from_date(text))}:
            read = listing(f"{text} as {first}-{last}" for text, (first, last) in dates.items())
            count = rows["age"].isin(list(dates)).sum()
            table.notes.append(f"{count} ages that Excel made dates are read back: {read}.")
        rows["age_start"] = groups.str[0].astype(int)
        rows["age_end"] = groups.str[1].astype(float)
        is_bare = (rows["age_end"] == rows["age_start"]) | rows["age_end"].isna()
        if table.name == "life_table" and is_bare.all() and _is_abridged(rows["age_start"]):
            _end_at_next_age(table)
    else:
        raise InputError(
            table.file, "there is no column of ages", "Add age, or age_start and age_end."
        )
    table.rows = rows.drop(columns="age", errors="ignore")
    is_reversed = rows["age_end"] < rows["age_start"]
    table.refuse(is_reversed, "age_end", "the age group ends before it starts", "Correct it.")


def _is_abridged(ages: pd.Series) -> bool:
    """Whether ages run like 0, 1, 5, 10, in steps that grow and never shrink."""
    steps = np.diff(np.unique(ages))
    return len(steps) > 0 and steps.max() > 1 and bool((np.diff(steps) >= 0).all())


def _end_at_next_age(table: Table) -> None:
    starts = np.unique(table.rows["age_start"])
    ends = dict(zip(starts, [*(starts[1:] - 1), np.nan], strict=True))
    table.rows["age_end"] = table.rows["age_start"].map(ends).astype(float)
    table.notes.append(
        f"Each age group is taken to end where the next begins, and {starts[-1]} to be open."
    )
