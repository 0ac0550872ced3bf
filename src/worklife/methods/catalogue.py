"""Finding the schedule that best stands for a region, subgroup, year and sex."""

from collections.abc import Callable
from itertools import product

import numpy as np
import pandas as pd

from worklife.demography.ages import AgeGrid
from worklife.demography.arrays import Floats
from worklife.inputs.labels import WHOLE
from worklife.methods.stacks import Stack
from worklife.methods.study import KEYS, StudyContext

NOT_FOUND = -1
# A schedule without a year is matched as if it were later than any other.
NO_YEAR = 9999


def find_nearest(
    study: StudyContext, wanted: pd.DataFrame, offered: pd.DataFrame, borrowing: bool = False
) -> np.ndarray:
    """For each row of `wanted`, the position of the best row of `offered`, or NOT_FOUND.

    The sex must be the same. The own subgroup is sought in the region and then in each region
    above it, and after that the whole population likewise. There, the nearest year is taken.
    With `borrowing`, the own region and subgroup are passed over.
    """
    found = np.full(len(wanted), NOT_FOUND)
    offers = _comparable(offered).drop_duplicates(KEYS).sort_values("year", kind="stable")
    own = _comparable(wanted).sort_values("year", kind="stable")
    regions = [own["region"]]
    while (above := regions[-1].map(study.parents)).notna().any():
        regions.append(above)
    for subgroup, region in product([own["subgroup"], WHOLE], regions):
        asked = own.assign(region=region, subgroup=subgroup)
        is_open = (found[own["position"]] == NOT_FOUND) & region.notna()
        if borrowing:
            is_open &= (region != own["region"]) | (asked["subgroup"] != own["subgroup"])
        if is_open.any() and len(offers):
            matches = pd.merge_asof(
                asked[is_open].astype({"region": "str"}),
                offers,
                on="year",
                by=["region", "subgroup", "sex"],
                direction="nearest",
                suffixes=("", "_offered"),
            )
            found[matches["position"]] = matches["position_offered"].fillna(NOT_FOUND)
    return found


def _comparable(keys: pd.DataFrame) -> pd.DataFrame:
    text = keys[["region", "subgroup", "sex"]].astype("str").reset_index(drop=True)
    years = keys["year"].astype(float).fillna(NO_YEAR).to_numpy()
    return text.assign(year=years, position=np.arange(len(keys)))


class Catalogue:
    """Schedules of one kind, on any age grids. Of two with the same keys, `preference` decides."""

    def __init__(self, study: StudyContext, stacks: list[Stack]) -> None:
        self.study, self.stacks = study, stacks
        parts = [
            schedules.keys.assign(stack=number, row=np.arange(len(schedules)))
            for number, schedules in enumerate(stacks)
        ]
        keys = pd.concat(parts) if parts else pd.DataFrame(columns=[*KEYS, "stack", "row"])
        if "preference" in keys:
            keys = keys.sort_values("preference", kind="stable")
        self.keys = keys.reset_index(drop=True)

    def find(self, wanted: pd.DataFrame) -> np.ndarray:
        return find_nearest(self.study, wanted, self.keys)

    def keys_at(self, positions: np.ndarray) -> pd.DataFrame:
        return self.keys.reindex(positions).reset_index(drop=True)

    def stacks_at(self, positions: np.ndarray) -> list[Stack]:
        return [self.stacks[int(n)] for n in self.keys_at(positions)["stack"].dropna().unique()]

    def gather(
        self, positions: np.ndarray, shape: tuple[int, ...], read: Callable[[Stack], Floats]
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
        """The value of the group that holds the start of each group of `grid`; NaN if none does."""

        def read(own: Stack) -> Floats:
            values = own[name][:, own.grid.group_of(grid.starts)]
            values[:, (grid.starts < own.grid.first) | (grid.starts >= own.grid.last)] = np.nan
            return values

        return self.gather(positions, (len(grid), *shape), read)


def parents_first(study: StudyContext, keys: pd.DataFrame) -> list[tuple[np.ndarray, np.ndarray]]:
    """Rounds of schedules, each with the schedules that they borrow from, or NOT_FOUND.

    A lender is of the same year and interval, and comes in an earlier round than its borrowers.
    """
    lenders = np.full(len(keys), NOT_FOUND)
    alike = [column for column in ("year", "link_months") if column in keys]
    for _, own in keys.groupby(alike, dropna=False):
        found = find_nearest(study, own, own, borrowing=True)
        lenders[own.index] = np.where(found == NOT_FOUND, NOT_FOUND, own.index[found])
    order = [keys["subgroup"] != WHOLE, keys["region"].map(study.region_levels)]
    return [(own.index.to_numpy(), lenders[own.index]) for _, own in keys.groupby(order)]


def lent(values: Floats, lenders: np.ndarray) -> Floats:
    """The lenders' rows of `values`; NaN where there is no lender."""
    result = values[lenders]
    result[lenders == NOT_FOUND] = np.nan
    return result
