"""The one reader of a study's tables: from cells of text to typed rows."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

import numpy as np
import pandas as pd
import pyarrow as pa

from worklife.inputs import labels
from worklife.inputs.numbers import DecimalMark, NumberError, parse_numbers, shown_decimal_mark
from worklife.inputs.scenarios import BASE
from worklife.inputs.sheets import Sheet
from worklife.inputs.text import fold
from worklife.messages import InputError, listing, nearest

KEYS = ("region", "subgroup", "year", "sex")
AGES = ("age", "age_start", "age_end")
COUNTS = (
    "lx",
    "person_years",
    "deaths",
    "population",
    "active",
    "inactive",
    "found_active",
    "count",
    "net_migrants",
    "immigrants",
    "emigrants",
)
OTHER_HEADERS = {
    "edad": "age",
    "sexo": "sex",
    "ano": "year",
    "anio": "year",
    "poblacion": "population",
    "defunciones": "deaths",
    "tasa": "rate",
    "activos": "active",
    "tipo": "type",
    "escenario": "scenario",
    "from_region": "region",
    "origin": "region",
    "destination": "to_region",
    "net_migration": "net_migrants",
    "net_migration_rate": "net_rate",
}


@dataclass(frozen=True)
class TableKind:
    forms: tuple[tuple[str, ...], ...]
    """The sets of columns of which the table needs one."""
    optional: tuple[str, ...] = ()

    @property
    def columns(self) -> list[str]:
        return [*dict.fromkeys(name for form in self.forms for name in form), *self.optional]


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
# Beside the usual keys, these tell a table's schedules apart.
FURTHER_KEYS = ("link_months", "scenario", "to_region", "to_subgroup", "type", "flow")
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


@dataclass
class Table:
    name: str
    file: str
    rows: pd.DataFrame
    """Indexed by the row's number in the file."""
    notes: list[str] = field(default_factory=list)

    def refuse(self, is_bad: pd.Series, column: str | None, problem: str, remedy: str) -> None:
        """Raise the error at the first bad row, if there is one."""
        if is_bad.any():
            others = f" (and in {is_bad.sum() - 1} more rows)" if is_bad.sum() > 1 else ""
            row = int(is_bad.index[is_bad].min())
            raise InputError(self.file, problem + others, remedy, row=row, column=column)

    def require(self, column: str, highest: float = np.inf, remedy: str = "") -> None:
        """Every cell of the column must be a number from 0 to `highest`."""
        values = self.rows[column]
        self.refuse(values.isna(), column, "the cell is blank", "Fill it in.")
        self.refuse(values < 0, column, "the number is negative", "Correct it.")
        self.refuse(values > highest, column, f"the number is above {highest:g}", remedy)

    def present(self, *columns: str) -> list[str]:
        return [column for column in columns if column in self.rows]

    def by_schedule(self, *more: str) -> Any:
        """The rows grouped into schedules by age: one for each region, subgroup, year and sex."""
        keys = [self.rows[key] for key in self.present(*KEYS, *FURTHER_KEYS, *more)]
        return self.rows.groupby(keys or np.zeros(len(self.rows)), dropna=False, sort=False)

    def read_labels(self, column: str, reader: Callable[[str], Any]) -> pd.Series:
        cells, values = self.rows[column], {}
        for text in cells.unique():
            try:
                values[text] = reader(text)
            except labels.LabelError as error:
                self.refuse(cells == text, column, error.problem, error.remedy)
        return cells.map(values)


def name_columns(table: Table, known: list[str], forms: tuple[tuple[str, ...], ...]) -> None:
    """Give the columns their standard names and leave out the others, with a note."""
    headers = [str(header) for header in table.rows.columns]
    names = [own if own in known else OTHER_HEADERS.get(own, own) for own in map(fold, headers)]
    if "lx" in headers and "lx" in known:  # case alone tells survivors from person-years
        names = [
            "person_years" if h in ("Lx", "nLx") else n for h, n in zip(headers, names, strict=True)
        ]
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


def read_table(name: str, sheet: Sheet, file: str, decimal_mark: DecimalMark | None) -> Table:
    """Typed rows with `age_start` and `age_end`. Blank numbers are NaN."""
    kind = TABLE_KINDS[name]
    table = Table(name, file, sheet.cells)
    name_columns(table, [*KEYS, *AGES, *kind.columns], kind.forms)
    for column in table.present(*LABEL_READERS):
        table.rows[column] = table.read_labels(column, LABEL_READERS[column])
    numeric = [column for column in table.present(*kind.columns) if column not in LABEL_READERS]
    read_numbers(table, numeric, sheet.delimiter, decimal_mark)
    if name == "migration" and not table.present(*AGES):
        table.rows["age"] = "0+"
    rows, is_unstated = table.rows, pd.Series(False, table.rows.index)
    if name in PRORATED_TABLES:
        is_unstated = rows[table.present(*AGES)].map(labels.is_unstated).any(axis=1)
        table.refuse(is_unstated & is_unstated.all(), None, "no age is stated", "Give it by age.")
    table.rows = rows[~is_unstated]
    _read_ages(table)
    if is_unstated.any():
        ageless = rows[is_unstated].drop(columns=list(AGES), errors="ignore")
        table.rows = pd.concat([table.rows, ageless])
    return table


def read_numbers(
    table: Table, columns: list[str], delimiter: str | None, stated: DecimalMark | None
) -> None:
    text = table.rows[columns].replace("NA", "")  # R's word for a blank
    cells = {column: pa.array(text[column].to_numpy(object), "string") for column in columns}
    shown = shown_decimal_mark(pa.concat_arrays(list(cells.values())))
    for column, values in cells.items():
        mark = shown or (stated if delimiter else "point")
        if mark is None and column not in COUNTS:  # a rate is never in the thousands
            mark = "comma" if table.rows[column].str.contains(",").any() else "point"
        try:
            numbers = parse_numbers(values, mark, delimiter)
        except NumberError as error:
            row = int(table.rows.index[error.index])
            raise InputError(table.file, error.problem, error.remedy, row, column) from None
        table.rows[column] = numbers.to_numpy(zero_copy_only=False)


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
        groups = table.read_labels("age", labels.age_group)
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
