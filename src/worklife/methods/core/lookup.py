"""Finding the schedule that best stands for a region, subgroup, year and sex."""

from collections import defaultdict
from collections.abc import Callable
from itertools import product

import numpy as np
import pandas as pd

from worklife.demography.ages import AgeGrid
from worklife.demography.arrays import Flags, Floats
from worklife.inputs.labels import WHOLE
from worklife.methods.core.context import KEYS, SERIES, StudyContext
from worklife.methods.core.schedules import Schedules

NOT_FOUND = -1
# A schedule without a year is matched as if it were later than any other.
NO_YEAR = 9999


def find_nearest(
    study: StudyContext, wanted: pd.DataFrame, offered: pd.DataFrame, borrowing: bool = False
) -> np.ndarray:
    """For each row of `wanted`, the position of the best row of `offered`, or NOT_FOUND.

    The sex must be the same. The row's subgroup is sought in the region and then in each region
    above it, and after that the whole population likewise. There, the nearest year is taken.
    With `borrowing`, the row's region and subgroup are passed over.
    """
    positions, offers = np.full(len(wanted), NOT_FOUND), _by_series(offered)
    asked_years, offered_years = _years(wanted), _years(offered)
    for (region, subgroup, sex), rows in _by_series(wanted).items():
        places = list(dict.fromkeys(product([subgroup, WHOLE], study.lineage(region))))[borrowing:]
        series = ((region, subgroup, sex) for subgroup, region in places)
        if candidates := next((offers[key] for key in series if key in offers), None):
            years, first = np.unique(offered_years[candidates], return_index=True)
            nearest = np.abs(asked_years[rows, None] - years).argmin(axis=-1)
            positions[rows] = np.array(candidates)[first[nearest]]
    return positions


def _by_series(keys: pd.DataFrame) -> dict[tuple[str, ...], list[int]]:
    positions = defaultdict(list)
    for row, series in enumerate(zip(*(keys[key].tolist() for key in SERIES), strict=True)):
        positions[series].append(row)
    return positions


def _years(keys: pd.DataFrame) -> Floats:
    return np.nan_to_num(keys["year"].to_numpy(float, na_value=np.nan), nan=NO_YEAR)


def is_elsewhere(study: StudyContext, wanted: pd.DataFrame, used: pd.DataFrame) -> Flags:
    """Whether the schedule used is of another place or year, and not one that holds for all."""
    differs = np.zeros(len(wanted), dtype=bool)
    for key in KEYS:
        open_in = [name for name, table in study.tables.items() if key in table.open_keys]
        is_stated = used[key].notna() & wanted[key].notna() & ~used["source"].isin(open_in)
        differs[is_stated] |= used[key][is_stated].to_numpy() != wanted[key][is_stated].to_numpy()
    return differs


class ScheduleLookup:
    """Schedules of one kind, on any age grids. Of two with the same keys, `preference` decides."""

    def __init__(self, study: StudyContext, stacks: list[Schedules]) -> None:
        self.study, self.stacks = study, stacks
        parts = [
            schedules.keys.assign(stack=number, row=np.arange(len(schedules)))
            for number, schedules in enumerate(stacks)
        ]
        keys = (
            pd.concat(parts) if parts else pd.DataFrame(columns=[*KEYS, "source", "stack", "row"])
        )
        if "preference" in keys:
            keys = keys.sort_values("preference", kind="stable")
        self.keys = keys.reset_index(drop=True)

    def find(self, wanted: pd.DataFrame) -> np.ndarray:
        return find_nearest(self.study, wanted, self.keys)

    def keys_at(self, positions: np.ndarray) -> pd.DataFrame:
        return self.keys.reindex(positions).reset_index(drop=True)

    def stacks_at(self, positions: np.ndarray) -> list[Schedules]:
        return [
            self.stacks[int(number)]
            for number in self.keys_at(positions)["stack"].dropna().unique()
        ]

    def gather(
        self, positions: np.ndarray, shape: tuple[int, ...], read: Callable[[Schedules], Floats]
    ) -> Floats:
        """`read`, which gives each schedule this `shape`, at each position; NaN if NOT_FOUND."""
        result = np.full((len(positions), *shape), np.nan)
        for number, places in self.keys_at(positions).groupby("stack"):
            rows, repeats = np.unique(places["row"].to_numpy(int), return_inverse=True)
            result[places.index] = read(self.stacks[int(number)].take(rows))[repeats]
        return result

    def at_ages(
        self, positions: np.ndarray, name: str, grid: AgeGrid, shape: tuple[int, ...]
    ) -> Floats:
        return self.gather(
            positions, (len(grid), *shape), lambda schedules: schedules.at_ages(name, grid)
        )

    def in_each_year(self, wanted: pd.DataFrame, last: int) -> tuple[np.ndarray, np.ndarray]:
        """The years up to `last`, and positions `(series, year)`: NOT_FOUND in those it lacks."""
        years = np.unique(self.keys["year"].dropna().to_numpy(int))
        years = years[years <= last]
        asked = wanted.iloc[np.repeat(np.arange(len(wanted)), len(years))]
        asked = asked.assign(year=np.tile(years, len(wanted)))
        positions = self.find(asked)
        positions[_years(self.keys_at(positions)) != _years(asked)] = NOT_FOUND
        return years, positions.reshape(len(wanted), len(years))

    def by_year(
        self, wanted: pd.DataFrame, last: int, grid: AgeGrid, shape: tuple[int, ...], *names: str
    ) -> tuple[np.ndarray, Floats]:
        """The years up to `last`, and `(name, series, year, age, ...)`, NaN in those it lacks."""
        years, positions = self.in_each_year(wanted, last)
        values = np.stack([self.at_ages(positions.ravel(), name, grid, shape) for name in names])
        return years, values.reshape(len(names), *positions.shape, len(grid), *shape)


def parents_first(study: StudyContext, keys: pd.DataFrame) -> list[tuple[np.ndarray, np.ndarray]]:
    """Rounds of schedules, each with the schedules that they borrow from, or NOT_FOUND.

    A lender is of the same year and interval, and comes in an earlier round than its borrowers.
    """
    lenders = np.full(len(keys), NOT_FOUND)
    alike = [column for column in ("year", "link_months") if column in keys]
    for _, peers in keys.groupby(alike, dropna=False):
        positions = find_nearest(study, peers, peers, borrowing=True)
        lenders[peers.index] = np.where(positions == NOT_FOUND, NOT_FOUND, peers.index[positions])
    order = [keys["subgroup"] != WHOLE, keys["region"].map(study.region_levels)]
    return [(level.index.to_numpy(), lenders[level.index]) for _, level in keys.groupby(order)]


def lenders_values(values: Floats, lenders: np.ndarray) -> Floats:
    """The lenders' rows of `values`; NaN where there is no lender."""
    result = values[lenders]
    result[lenders == NOT_FOUND] = np.nan
    return result
