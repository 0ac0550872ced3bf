"""A table's rows, and where in the user's file each came from."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

import numpy as np
import pandas as pd

from worklife.inputs import labels
from worklife.messages import InputError

KEYS = ("region", "subgroup", "year", "sex")
# Beside the usual keys, these tell a table's schedules apart.
FURTHER_KEYS = ("link_months", "scenario", "to_region", "to_subgroup", "type", "flow")
PERSONS = (
    *("deaths", "population", "active", "inactive", "found_active", "count"),
    *("net_migrants", "immigrants", "emigrants"),
)
COUNTS = ("lx", "person_years", *PERSONS)


@dataclass
class Table:
    name: str
    file: str
    rows: pd.DataFrame
    """Indexed by the row's number in the file."""
    notes: list[str] = field(default_factory=list)
    origins: pd.DataFrame | None = None
    """Where the index is not that number: each row's `row`, and its `file` or own headers."""

    def error(self, index: int, column: str | None, problem: str, remedy: str) -> InputError:
        origin = {} if self.origins is None else self.origins.loc[index].dropna().to_dict()
        file, row = origin.get("file", self.file), int(origin.get("row", index))
        return InputError(file, problem, remedy, row, origin.get(column, column))

    def refuse(self, is_bad: pd.Series, column: str | None, problem: str, remedy: str) -> None:
        """Raise the error at the first bad row, if there is one."""
        if is_bad.any():
            others = f" (and in {is_bad.sum() - 1} more rows)" if is_bad.sum() > 1 else ""
            raise self.error(is_bad.index[is_bad].min(), column, problem + others, remedy)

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
