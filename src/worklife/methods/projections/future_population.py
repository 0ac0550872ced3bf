"""A study's population table as a count for every calendar year and projected age group."""

from dataclasses import dataclass

import numpy as np
import pandas as pd

from worklife.demography import population
from worklife.demography.ages import AgeGrid
from worklife.demography.arrays import Flags, Floats
from worklife.messages import InputError
from worklife.methods.stacks import Stack, stack
from worklife.methods.study import KEYS, SERIES, StudyContext


@dataclass(frozen=True)
class Counts:
    people: Floats
    """`(series, year, age)`; NaN in the years that a series does not reach."""
    is_interpolated: Flags
    """`(series, year)`"""


class FuturePopulation:
    """The series of a population table, one for each region, subgroup and sex."""

    def __init__(self, study: StudyContext, rows: pd.DataFrame, years: np.ndarray) -> None:
        self.study, self.years = study, years
        # Of the years before the first, only the last is needed, to interpolate from.
        earlier = rows["year"].where(rows["year"] <= years[0])
        start = earlier.groupby([rows[key] for key in SERIES]).transform("max")
        rows = rows[rows["year"] >= start.fillna(0)]
        self.keys = rows[SERIES].drop_duplicates().sort_values(SERIES).reset_index(drop=True)
        self.given_years = np.unique(rows["year"].to_numpy(int))
        self.stacks = stack(rows, KEYS, ["population"])
        counted = rows[~rows["is_extended"]] if "is_extended" in rows else rows
        last = counted.groupby(SERIES)["year"].max().reindex(pd.MultiIndex.from_frame(self.keys))
        self.is_extended = years > last.to_numpy(float, na_value=0)[:, None]
        """`(series, year)`: beyond the study's own table."""

    def on_grid(self, grid: AgeGrid, matters_to: float = np.inf) -> Counts:
        """A group that is split only past the age `matters_to` is not reported."""
        given = np.full((len(self.keys), len(self.given_years), len(grid)), np.nan)
        for own in self.stacks:
            series = pd.MultiIndex.from_frame(self.keys).get_indexer(
                pd.MultiIndex.from_frame(own.keys[SERIES])
            )
            year = np.searchsorted(self.given_years, own.keys["year"].to_numpy(int))
            given[series, year] = self._regroup(own, grid, matters_to)

        people = np.full((len(self.keys), len(self.years), len(grid)), np.nan)
        is_interpolated = np.zeros(people.shape[:2], dtype=bool)
        patterns, pattern_of = np.unique(~np.isnan(given[..., 0]), axis=0, return_inverse=True)
        for number, is_given in enumerate(patterns):
            own, known = pattern_of == number, self.given_years[is_given]
            is_within = (self.years >= known[0]) & (self.years <= known[-1])
            counts = np.moveaxis(given[np.ix_(own, is_given)], 1, 0)
            between = population.between_years(counts, known, self.years[is_within])
            people[np.ix_(own, is_within)] = np.moveaxis(between, 0, 1)
            is_interpolated[own] = is_within & ~np.isin(self.years, known)
        if is_interpolated.any():
            text = "Between the years given, the population lies on straight lines."
            self.study.tell("note", "projection", text)
        return Counts(people, is_interpolated)

    def _regroup(self, given: Stack, grid: AgeGrid, matters_to: float) -> Floats:
        cuts = [age for age in grid.bounds if age not in given.grid.bounds and age <= matters_to]
        if cuts and given.grid.is_open and cuts[-1] > given.grid.starts[-1]:
            last = given.grid.label(len(given.grid) - 1)
            if len(given.grid) == 1:
                file = self.study.file_of("population")
                raise InputError(file, f"the only age group is {last}", "Give it by age.")
            text = f"The population aged {last} is split by age along an exponential decline."
            self.study.tell("warning", "projection", f"{text} Give older age groups if you can.")
        elif cuts:
            text = "The population's age groups are split along a smooth curve; totals are kept."
            self.study.tell("note", "projection", text)
        return population.regroup(given["population"], given.grid, grid)
