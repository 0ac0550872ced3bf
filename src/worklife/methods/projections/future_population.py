"""A study's population table as a count for every calendar year and projected age group."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
import pandas as pd

from worklife.demography import population, usual_ages
from worklife.demography.ages import AgeGrid
from worklife.demography.arrays import Flags, Floats
from worklife.messages import InputError, Message
from worklife.methods.core.context import KEYS, SERIES, StudyContext
from worklife.methods.core.schedules import Schedules, stack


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
        first_needed = earlier.groupby([rows[key] for key in SERIES]).transform("max")
        rows = rows[rows["year"] >= first_needed.fillna(0)]
        self.keys = rows[SERIES].drop_duplicates().sort_values(SERIES).reset_index(drop=True)
        self.given_years = np.unique(rows["year"].to_numpy(int))
        self.stacks = stack(rows, KEYS, ["population"])
        counted = rows[~rows["is_extended"]] if "is_extended" in rows else rows
        last = counted.groupby(SERIES)["year"].max().reindex(pd.MultiIndex.from_frame(self.keys))
        self.is_extended = years > last.to_numpy(float, na_value=0)[:, None]
        """`(series, year)`: beyond the study's own table."""

    def on_grid(self, grid: AgeGrid) -> Counts:
        """The people in these age groups, with a note of whatever that has to assume."""
        counts = self._in_years(self.years, len(grid), lambda given: self._regroup(given, grid))
        if counts.is_interpolated.any():
            self.study.tell("note", Message("projection.population_interpolated"))
        return counts

    def by_age(self, grid: AgeGrid) -> Floats:
        """Weights `(series, year, age)` of the ages within the groups that are projected."""

        def read(given: Schedules) -> Floats:
            return usual_ages.totals(grid, population.at_every_age(given["population"], given.grid))

        return self._in_years(self.years, len(grid), read).people

    def at_every_age(self, year: int) -> Floats:
        """Weights `(series, age of EVERY_AGE)` in the year, or the nearest that a series has."""

        def read(given: Schedules) -> Floats:
            return population.at_every_age(given["population"], given.grid)

        size = len(usual_ages.EVERY_AGE)
        return self._in_years(np.array([year]), size, read, is_held=True).people[:, 0]

    def tells_apart(self, grid: AgeGrid) -> Flags:
        """`(series, group)`: whether the table has narrower groups within it, in every year."""
        result = np.ones((len(self.keys), len(grid)), dtype=bool)
        for given in self.stacks:
            result[self._series(given)] &= usual_ages.is_divided(grid, given.grid)
        return result

    def open_from(self) -> Floats:
        """`(series,)`: the youngest age at which the last group starts, in any year."""
        result = np.full(len(self.keys), np.inf)
        for given in self.stacks:
            series = self._series(given)
            result[series] = np.minimum(result[series], given.grid.starts[-1])
        return result

    def _series(self, given: Schedules) -> np.ndarray:
        known = pd.MultiIndex.from_frame(self.keys)
        return np.asarray(known.get_indexer(pd.MultiIndex.from_frame(given.keys[SERIES])))

    def _in_years(
        self,
        years: np.ndarray,
        size: int,
        read: Callable[[Schedules], Floats],
        is_held: bool = False,
    ) -> Counts:
        """Outside a series' years it is NaN, or with `is_held` as in the nearest of them."""
        given = np.full((len(self.keys), len(self.given_years), size), np.nan)
        for part in self.stacks:
            year = np.searchsorted(self.given_years, part.keys["year"].to_numpy(int))
            given[self._series(part), year] = read(part)

        people = np.full((len(self.keys), len(years), size), np.nan)
        is_interpolated = np.zeros(people.shape[:2], dtype=bool)
        patterns, pattern_of = np.unique(~np.isnan(given[..., 0]), axis=0, return_inverse=True)
        for number, is_given in enumerate(patterns):
            series, known = pattern_of == number, self.given_years[is_given]
            dates = np.clip(years, known[0], known[-1])
            is_within = (dates == years) | is_held
            counts = np.moveaxis(given[np.ix_(series, is_given)], 1, 0)
            between = population.between_years(counts, known, dates[is_within])
            people[np.ix_(series, is_within)] = np.moveaxis(between, 0, 1)
            is_interpolated[series] = is_within & ~np.isin(years, known)
        return Counts(people, is_interpolated)

    def _regroup(self, given: Schedules, grid: AgeGrid) -> Floats:
        cuts = [age for age in grid.bounds if age not in given.grid.bounds]
        if cuts and given.grid.is_open and cuts[-1] > given.grid.starts[-1]:
            last = given.grid.label(len(given.grid) - 1)
            if len(given.grid) == 1:
                file = self.study.file_of("population")
                raise InputError(file, Message("projection.population_without_ages", ages=last))
            self.study.tell("warning", Message("projection.open_group_split", ages=last))
        elif cuts:
            self.study.tell("note", Message("projection.age_groups_split"))
        return population.regroup(given["population"], given.grid, grid)
