"""A table's rows, and where in the user's file each came from."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Any

import numpy as np
import pandas as pd

from worklife.inputs import labels
from worklife.inputs.tables.headers import AGES
from worklife.messages import InputError, Message, raise_any, spans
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
# A message, or the message for the row with a given index.
Fault = Message | Callable[[int], Message]


def key_names(keys: Iterable[str]) -> list[Message]:
    """Columns such as `age` and `sex`, for a sentence that speaks of what they hold."""
    return [Message("tables.key_name", key=key) for key in keys]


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
    notes: list[Message] = field(default_factory=list)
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

    def reject(self, is_bad: pd.Series, column: str | None, fault: Fault) -> None:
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
            message = fault if isinstance(fault, Message) else fault(cells["row"].idxmin())
            if others:
                message = Message(
                    "tables.likewise", fault=message, count=len(others), rows=spans(others)
                )
            faults.errors.append(InputError(str(file), message, row=first, column=str(header)))
        if self.faults is None:
            raise_any(self.file, faults.errors)

    def refuse(self, is_bad: pd.Series, column: str | None, fault: Fault) -> None:
        """A fault between cells or rows. It is not told where an earlier one may be its cause."""
        if self.faults:
            if self.faults.unplaced:
                return
            for faulty_column, rows in self.faults.rows.items():
                if faulty_column is None or (faulty_column in AGES) == (column in AGES):
                    is_bad = is_bad & ~is_bad.index.isin(rows)
        self.reject(is_bad, column, fault)

    def require(self, column: str, highest: float = np.inf, advice: Message | None = None) -> None:
        """Every cell of the column must be a number from 0 to `highest`. `advice` is for more."""
        values = self.rows[column]
        self.reject(values.isna(), column, Message("tables.blank_cell"))
        self.reject(values < 0, column, Message("tables.negative"))
        advice = advice or Message("tables.correct_it")
        too_high = Message("tables.too_high", highest=highest, advice=advice)
        self.reject(values > highest, column, too_high)

    def present(self, *columns: str) -> list[str]:
        return [column for column in columns if column in self.rows]

    def by_schedule(self, *more: str) -> Any:
        """The rows grouped into schedules by age: one for each region, subgroup, year and sex."""
        keys = [self.rows[key] for key in self.present(*KEYS, *FURTHER_KEYS, *more)]
        return self.rows.groupby(keys or np.zeros(len(self.rows)), dropna=False, sort=False)

    def reject_texts(self, column: str, faults: dict[str, Message]) -> None:
        """The cells that hold one of these texts, told by the first."""
        cells = self.rows[column]
        self.reject(cells.isin(list(faults)), column, lambda row: faults[cells[row]])

    def read_labels(self, column: str, reader: Callable[[str], Any]) -> pd.Series:
        """While gathering, a label that cannot be read is NaN until `drop_unplaced`."""
        cells, values = self.rows[column], {}
        by_code: dict[str, dict[str, Message]] = {}
        for text in cells.unique():
            try:
                values[text] = reader(text)
            except labels.LabelError as error:
                by_code.setdefault(error.message.code, {})[text] = error.message
        for faults in by_code.values():
            self.reject_texts(column, faults)
        if by_code and self.faults:
            self.faults.unplaced.update(cells.index[~cells.isin(list(values))])
        return cells.map(values)

    def drop_unplaced(self) -> None:
        if self.faults and self.faults.unplaced:
            self.rows = self.rows[~self.rows.index.isin(self.faults.unplaced)]
            if self.rows.empty:
                self.stop_if_faulty()
