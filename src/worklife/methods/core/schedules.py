"""Between the warehouse's long tables and the stacked arrays of the mathematics."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from worklife.demography import usual_ages
from worklife.demography.ages import AgeGrid
from worklife.demography.arrays import Floats
from worklife.demography.life_table import LifeTable, regroup
from worklife.methods.core.context import KEYS, StatusSet, StudyContext

Axes = Mapping[str, Sequence[object]]
MOVE = ("from_status", "to_status")


@dataclass(frozen=True)
class Schedules:
    """Schedules with the same age groups. Each array is `(schedule, age, ...)`."""

    keys: pd.DataFrame
    grid: AgeGrid
    values: dict[str, Floats]

    def __len__(self) -> int:
        return len(self.keys)

    def __getitem__(self, name: str) -> Floats:
        return self.values[name]

    def take(self, rows: np.ndarray) -> "Schedules":
        """The schedules at these positions, or where this mask is true."""
        values = {name: array[rows] for name, array in self.values.items()}
        return Schedules(self.keys.iloc[rows].reset_index(drop=True), self.grid, values)

    def with_keys(self, **columns: object) -> "Schedules":
        return replace(self, keys=self.keys.assign(**columns))

    def from_group(self, first: int) -> "Schedules":
        """These schedules without the age groups before `first`."""
        values = {name: array[:, first:] for name, array in self.values.items()}
        return Schedules(self.keys, AgeGrid(self.grid.bounds[first:]), values)

    def at_ages(self, name: str, grid: AgeGrid) -> Floats:
        """The mean over the ages of each group of `grid`; NaN if its first age is not covered.

        The ages of an open group count as they do in the usual population.
        """
        values = self[name][:, self.grid.group_of(grid.starts)]
        for group in np.flatnonzero(grid.closed_widths > 1):
            ages = np.arange(grid.starts[group], min(grid.ends[group], self.grid.last))
            parts, years = np.unique(self.grid.group_of(ages), return_counts=True)
            if len(parts) > 1:
                values[:, group] = np.average(self[name][:, parts], axis=1, weights=years)
        if grid.is_open and usual_ages.is_divided(grid, self.grid)[-1]:
            ages = usual_ages.EVERY_AGE.starts
            ages = ages[(ages >= grid.starts[-1]) & (ages < self.grid.last)]
            people = np.bincount(self.grid.group_of(ages), usual_ages.people(ages))
            parts = np.flatnonzero(people)
            values[:, -1] = np.average(self[name][:, parts], axis=1, weights=people[parts])
        values[:, (grid.starts < self.grid.first) | (grid.starts >= self.grid.last)] = np.nan
        return values

    def life_table(self, grid: AgeGrid) -> LifeTable:
        """The columns `lx` and `person_years` in these age groups."""
        return regroup(LifeTable(self.grid, self["lx"], self["person_years"]), grid)

    def known(self, name: str) -> "Schedules":
        """The schedules in which `name` has no NaN."""
        return self.take(~np.isnan(self[name].sum(axis=tuple(range(1, self[name].ndim)))))


def stack(
    rows: pd.DataFrame, keys: list[str], values: list[str], axes: Axes | None = None
) -> list[Schedules]:
    """One stack for each age grid in `rows`. A cell with no row is 0, and a null one NaN."""
    if rows.empty:
        return []
    schedule = rows.groupby(keys, dropna=False).ngroup().to_numpy()
    starts = rows["age_start"].to_numpy(float)
    ends = rows["age_end"].astype(float).fillna(np.inf).to_numpy() + 1
    groups = pd.DataFrame({"schedule": schedule, "start": starts, "end": ends}).drop_duplicates()
    hashes = pd.util.hash_pandas_object(groups[["start", "end"]], index=False)
    grid_of_schedule, grids = pd.factorize(hashes.groupby(groups["schedule"]).sum())

    stacks = []
    for number in range(len(grids)):
        is_on_grid = grid_of_schedule[schedule] == number
        on_grid = rows[is_on_grid]
        _, first_rows, position = np.unique(
            schedule[is_on_grid], return_index=True, return_inverse=True
        )
        grid = AgeGrid([*np.unique(starts[is_on_grid]), ends[is_on_grid].max()])
        cells = [position, grid.group_of(starts[is_on_grid])]
        shape = [len(first_rows), len(grid)]
        for axis, labels in (axes or {}).items():
            cells.append(pd.Index(labels).get_indexer(on_grid[axis]))
            shape.append(len(labels))
        arrays = {name: np.zeros(shape) for name in values}
        for name, array in arrays.items():
            array[tuple(cells)] = on_grid[name].astype(float)
        stacks.append(
            Schedules(on_grid[keys].iloc[first_rows].reset_index(drop=True), grid, arrays)
        )
    return stacks


def stack_by_status_set(
    study: StudyContext,
    rows: pd.DataFrame,
    variant: list[str],
    values: list[str],
    axes: Sequence[str] = ("status",),
) -> Iterator[tuple[StatusSet, Schedules]]:
    """Stacks with one axis of statuses for each of `axes`, apart for each source and status set."""
    keys = [*KEYS, "source", "status_set", *variant]
    for (_, name), of_set in rows.groupby(["source", "status_set"]):
        statuses = study.status_set(name)
        for schedules in stack(of_set, keys, values, dict.fromkeys(axes, statuses.statuses)):
            yield statuses, schedules


def unstack(
    keys: pd.DataFrame, grid: AgeGrid, axes: Axes, where: ArrayLike = True, /, **values: ArrayLike
) -> pd.DataFrame:
    """Long rows from arrays that broadcast to `(schedule, age, *axes)`, `where` that is true."""
    shape = (len(keys), len(grid), *(len(labels) for labels in axes.values()))
    is_kept = np.broadcast_to(where, shape)
    schedule, group, *others = np.nonzero(is_kept)
    rows = {name: _compact(column).take(schedule) for name, column in keys.items()}
    rows["age_start"] = grid.starts[group]
    rows["age_end"] = np.where(np.isinf(grid.ends), np.nan, grid.ends - 1)[group]
    for (axis, labels), index in zip(axes.items(), others, strict=True):
        rows[axis] = _compact(pd.Series(labels)).take(index)
    for name, array in values.items():
        rows[name] = np.broadcast_to(array, shape)[is_kept]
    return pd.DataFrame(rows)


def at_exact_age(rows: pd.DataFrame, name: str = "age") -> pd.DataFrame:
    """Rows from `unstack` whose values hold at the first age of each group, and not within it."""
    return rows.drop(columns="age_end").rename(columns={"age_start": name})


def positions_in(keys: pd.DataFrame, wanted: pd.DataFrame) -> np.ndarray:
    """The row of `keys` that each row of `wanted` equals in those columns, or -1."""
    numbered = keys.assign(row_of_keys=np.arange(len(keys)))
    positions = wanted[list(keys)].merge(numbered, how="left")["row_of_keys"]
    return positions.fillna(-1).to_numpy(int)


def _compact(column: pd.Series) -> pd.api.extensions.ExtensionArray:
    """Text as categories, since each label is repeated for every age and status."""
    if pd.api.types.is_numeric_dtype(column):
        return column.array
    labels = column.tolist()
    dtype, code_of = _categories(frozenset(labels))
    codes = [code_of.get(label, -1) for label in labels]
    return pd.Categorical.from_codes(codes, dtype=dtype, validate=False)


@lru_cache(maxsize=256)
def _categories(labels: frozenset[Any]) -> tuple[pd.CategoricalDtype, dict[Any, int]]:
    """Kept, since the same labels come again and again, and pandas is slow to index them."""
    stated = sorted(filter(pd.notna, labels))
    return pd.CategoricalDtype(stated), {label: code for code, label in enumerate(stated)}


def for_each_sex(schedules: Schedules) -> Schedules:
    """Rates of both sexes together hold for each."""
    if not (schedules.keys["sex"] == "both").any():
        return schedules
    twice = schedules.take(np.repeat(np.arange(len(schedules)), 2))
    return twice.with_keys(sex=["female", "male"] * len(schedules))
