"""A table's rows, and where in the user's file each came from."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Any

import numpy as np
import pandas as pd

from worklife.inputs import labels
from worklife.inputs.tables.headers import AGES
from worklife.messages import InputError, raise_any, spans
from worklife.registry.table import TableKind
from worklife.registry.tables import TABLE_KINDS

KEYS = ("region", "subgroup", "year", "sex")
# Beside the usual keys, these tell a table's schedules apart.
FURTHER_KEYS = ("link_months", "scenario", "to_region", "to_subgroup", "type", "flow")
PERSONS = tuple(
    dict.fromkeys(
        column.name
        for kind in TABLE_KINDS.values()
        for column in kind.columns
        if column.counts_persons
    )
)
COUNTS = ("lx", "person_years", *PERSONS)
# A text, or the text for the row with a given index.
Problem = str | Callable[[int], str]


@dataclass
class _Faults:
    errors: list[InputError] = field(default_factory=list)
    rows: dict[str | None, set[int]] = field(default_factory=dict)
    """By column, so that one slip is told once."""
    unplaced: set[int] = field(default_factory=set)
    """Rows with a label that cannot be read."""


@dataclass
class InputTable:
    name: str
    file: str
    rows: pd.DataFrame
    """Indexed by the row's number in the file."""
    notes: list[str] = field(default_factory=list)
    origins: pd.DataFrame | None = None
    """Where the index is not that number: each row's `row`, and its `file` or own headers."""
    faults: _Faults | None = None
    with_deaths: pd.DataFrame | None = None
    """Of a table of moves that holds deaths: its rows with them, at every age."""

    @property
    def kind(self) -> TableKind:
        return TABLE_KINDS[self.name]

    @contextmanager
    def gathering(self) -> Iterator[None]:
        """Within this a fault is kept and reading goes on; all are raised at the end."""
        faults = self.faults = _Faults()
        try:
            yield
        except InputError as error:
            faults.errors.append(error)
        finally:
            self.faults = None
        raise_any(self.file, faults.errors)

    def stop_if_faulty(self) -> None:
        """For a step that cannot work on what is left."""
        if self.faults and self.faults.errors:
            raise self.faults.errors.pop()

    def has_fault(self, column: str) -> bool:
        return bool(self.faults and self.faults.rows.get(column))

    def reject(self, is_bad: pd.Series, column: str | None, problem: Problem, remedy: str) -> None:
        """A fault of these cells, whatever the others hold."""
        if not is_bad.any():
            return
        faults = self.faults or _Faults()
        told = faults.rows.setdefault(column, set())
        index = is_bad.index[is_bad].difference(list(told))
        told.update(index)
        places = pd.DataFrame({"row": index, "file": self.file, "header": column or ""}, index)
        if self.origins is not None:
            for part, origin in (("row", "row"), ("file", "file"), ("header", column)):
                if origin in self.origins:
                    places[part] = self.origins.loc[index, origin].fillna(places[part])
        for (file, header), cells in places.groupby(["file", "header"], sort=False):
            first, *others = sorted(set(cells["row"].astype(int)))
            text = problem if isinstance(problem, str) else problem(cells["row"].idxmin())
            text += f" (likewise row{'s' * (len(others) > 1)} {spans(others)})" if others else ""
            faults.errors.append(InputError(str(file), text, remedy, first, str(header)))
        if self.faults is None:
            raise_any(self.file, faults.errors)

    def refuse(self, is_bad: pd.Series, column: str | None, problem: Problem, remedy: str) -> None:
        """A fault between cells or rows. It is not told where an earlier one may be its cause."""
        if self.faults:
            if self.faults.unplaced:
                return
            for faulty_column, rows in self.faults.rows.items():
                if faulty_column is None or (faulty_column in AGES) == (column in AGES):
                    is_bad = is_bad & ~is_bad.index.isin(rows)
        self.reject(is_bad, column, problem, remedy)

    def require(self, column: str, highest: float = np.inf, remedy: str = "") -> None:
        """Every cell of the column must be a number from 0 to `highest`."""
        values = self.rows[column]
        self.reject(values.isna(), column, "the cell is blank", "Fill it in.")
        self.reject(values < 0, column, "the number is negative", "Correct it.")
        self.reject(values > highest, column, f"the number is above {highest:g}", remedy)

    def present(self, *columns: str) -> list[str]:
        return [column for column in columns if column in self.rows]

    def by_schedule(self, *more: str) -> Any:
        """The rows grouped into schedules by age: one for each region, subgroup, year and sex."""
        keys = [self.rows[key] for key in self.present(*KEYS, *FURTHER_KEYS, *more)]
        return self.rows.groupby(keys or np.zeros(len(self.rows)), dropna=False, sort=False)

    def reject_texts(self, column: str, problems: dict[str, str], remedy: str) -> None:
        """The cells that hold one of these texts, told by the first."""
        cells = self.rows[column]
        self.reject(cells.isin(list(problems)), column, lambda at: problems[cells[at]], remedy)

    def read_labels(self, column: str, reader: Callable[[str], Any]) -> pd.Series:
        """While gathering, a label that cannot be read is NaN until `drop_unplaced`."""
        cells, values = self.rows[column], {}
        by_remedy: dict[str, dict[str, str]] = {}
        for text in cells.unique():
            try:
                values[text] = reader(text)
            except labels.LabelError as error:
                by_remedy.setdefault(error.remedy, {})[text] = error.problem
        for remedy, problems in by_remedy.items():
            self.reject_texts(column, problems, remedy)
        if by_remedy and self.faults:
            self.faults.unplaced.update(cells.index[~cells.isin(list(values))])
        return cells.map(values)

    def drop_unplaced(self) -> None:
        if self.faults and self.faults.unplaced:
            self.rows = self.rows[~self.rows.index.isin(self.faults.unplaced)]
            if self.rows.empty:
                self.stop_if_faulty()
