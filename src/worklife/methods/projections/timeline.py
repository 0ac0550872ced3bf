"""Assumptions that change with time: tables by year, and the trajectories of `study.yml`."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

import numpy as np
import pandas as pd

from worklife.demography import usual_ages
from worklife.demography.ages import AgeGrid
from worklife.demography.arrays import Flags, Floats, ratio
from worklife.inputs import labels
from worklife.inputs.scenarios import Trajectory
from worklife.inputs.text import fold, plain_code
from worklife.messages import InputError, Message, suggestion
from worklife.methods.core.context import KEYS, SERIES, StudyContext
from worklife.methods.core.lookup import NO_YEAR, NOT_FOUND, ScheduleLookup
from worklife.methods.core.mortality import death_rates_at
from worklife.methods.core.schedules import Schedules, stack


@dataclass(frozen=True)
class Calendar:
    first: int
    step: int
    steps: int

    @property
    def years(self) -> np.ndarray:
        """The start of each step, and the end of the last."""
        return self.first + self.step * np.arange(self.steps + 1)

    def dates(self, year: int, given: Floats) -> Floats:
        """The dates whose mean values hold in the step from `year`, if the years `given` have some.

        People date a period by its start or by its middle. So a step takes the year given within
        it, the nearest to its middle, and a step with none the like place within itself. One with
        three or more has yearly figures, and takes all its years.
        """
        if ((given >= year) & (given < year + self.step)).sum() >= 3:
            return year + np.arange(self.step, dtype=float)
        place = (self.step - 1) / 2
        given = given[(given >= self.first) & (given < NO_YEAR)]
        steps, places = np.divmod(given - self.first, self.step)
        order = np.argsort(np.abs(places - place), kind="stable")
        steps, nearest = np.unique(steps[order], return_index=True)
        if len(steps):
            place = np.interp((year - self.first) / self.step, steps, places[order][nearest])
        return np.full(self.step, year + place)

    def date_on_trajectory(self, year: int, given: Floats) -> float:
        """The middle of the step, unless each step from the first has one of the years `given`."""
        is_by_step = 0 <= given[0] - self.first < self.step and (np.diff(given) == self.step).all()
        return float(self.dates(year, given)[0]) if is_by_step else year + self.step / 2


class Timeline:
    """Series of values by year, on straight lines between the years and level outside them."""

    def __init__(
        self, series: np.ndarray, years: pd.Series, values: Floats, wanted: np.ndarray
    ) -> None:
        """Each row of `values` has one of `series` and of `years`. `at` gives those `wanted`."""
        dates = years.astype(float).fillna(NO_YEAR).to_numpy()
        order = np.lexsort((dates, series))
        self.series, self.years, self.values = series[order], dates[order], values[order]
        self.wanted, self.is_found = wanted, wanted != NOT_FOUND
        firsts = np.flatnonzero(np.diff(self.series, prepend=NOT_FOUND))
        patterns = [tuple(given) for given in np.split(self.years, firsts)[1:]]
        pattern_of, self._patterns = pd.factorize(pd.Series(patterns, dtype=object))
        self._pattern = pattern_of[np.searchsorted(self.series[firsts], wanted[self.is_found])]

    @classmethod
    def of(
        cls,
        study: StudyContext,
        stacks: list[Schedules],
        keys: pd.DataFrame,
        shape: tuple[int, ...],
        read: Callable[[Schedules], Floats],
    ) -> "Timeline":
        """For each of `keys`, its own schedules or else a wider population's."""
        lookup = ScheduleLookup(study, stacks)
        series = lookup.keys.groupby(SERIES).ngroup().to_numpy()
        wanted = np.append(series, NOT_FOUND)[lookup.find(keys.assign(year=None))]
        values = lookup.gather(np.arange(len(series)), shape, read)
        return cls(series, lookup.keys["year"], values, wanted)

    def at(self, date: float | Floats) -> Floats:
        """NaN for a series that was not found."""
        result = np.full((len(self.wanted), *self.values.shape[1:]), np.nan)
        wanted = self.wanted[self.is_found]
        first, end = np.searchsorted(self.series, [wanted, wanted + 1])
        span = 10 * NO_YEAR
        after = np.searchsorted(self.series * span + self.years, wanted * span + date)
        before, after = np.clip([after - 1, after], first, end - 1)
        part = ratio(date - self.years[before], self.years[after] - self.years[before], 0.0)
        part = part.reshape(-1, *[1] * (self.values.ndim - 1))
        result[self.is_found] = (1 - part) * self.values[before] + part * self.values[after]
        return result

    def during(self, calendar: Calendar, year: int) -> Floats:
        dates = [calendar.dates(year, np.array(given)) for given in self._patterns]
        distinct = np.reshape(dates, (-1, calendar.step)).T
        distinct = distinct[:1] if (distinct == distinct[0]).all() else distinct
        return np.mean([self.at(date[self._pattern]) for date in distinct], axis=0)


def death_rates_of(
    study: StudyContext, life_tables: pd.DataFrame, status: str, keys: pd.DataFrame, grid: AgeGrid
) -> Timeline:
    stacks = stack(life_tables[life_tables["status"] == status], KEYS, ["mx", "lx", "person_years"])
    return Timeline.of(study, stacks, keys, (len(grid),), partial(death_rates_at, grid=grid))


def known_name(name: str, known: list[str]) -> str | None:
    """The region or subgroup that an assumption names, if there is one."""
    if name in known:
        return name
    alike = [other for other in known if fold(plain_code(other)) == fold(plain_code(name))]
    return alike[0] if len(alike) == 1 else None


@dataclass(frozen=True)
class TrajectoryReader:
    """Reads the trajectories of `study.yml` for the series of one projection."""

    study: StudyContext
    keys: pd.DataFrame
    calendar: Calendar

    def during(
        self,
        assumption: list[Trajectory],
        year: int,
        grid: AgeGrid | None = None,
        in_base_year: Floats | float = 1.0,
    ) -> Floats:
        """`(series, age)` in the step from `year`."""
        return self._values(
            assumption,
            lambda given: self.calendar.date_on_trajectory(year, given),
            grid,
            in_base_year,
        )

    def at(
        self,
        assumption: list[Trajectory],
        date: int,
        grid: AgeGrid | None = None,
        in_base_year: Floats | float = 1.0,
    ) -> Floats:
        return self._values(assumption, lambda _: date, grid, in_base_year)

    def _values(
        self,
        assumption: list[Trajectory],
        date_of: Callable[[Floats], float],
        grid: AgeGrid | None,
        in_base_year: Floats | float,
    ) -> Floats:
        """Each trajectory leaves from `in_base_year`. A later one overrules an earlier."""
        grid = grid or AgeGrid([0, np.inf])
        at_start = np.broadcast_to(in_base_year, (len(self.keys), len(grid)))
        result = at_start.astype(float)
        for trajectory in assumption:
            points = (
                trajectory.value if isinstance(trajectory.value, dict) else {0: trajectory.value}
            )
            years, values = np.array(sorted(points.items())).T
            date, first = date_of(years), self.calendar.first
            part = np.interp(date, [first, years[0]], [0, 1]) if years[0] > first else 1.0
            holds, share = self._holds_for(trajectory), self._share_of_ages(trajectory, grid)
            value = np.interp(date, years, values)
            new = value if part == 1 else (1 - part) * at_start[holds] + part * value
            result[holds] = (
                new if not trajectory.ages else (1 - share) * result[holds] + share * new
            )
        return result

    def _share_of_ages(self, trajectory: Trajectory, grid: AgeGrid) -> Floats:
        """`(age,)`: the part of each group, in the usual population, that its `ages` cover."""
        if not trajectory.ages:
            return np.ones(len(grid))
        youngest, oldest = labels.age_group(trajectory.ages)
        end, ages = np.inf if oldest is None else oldest + 1, usual_ages.EVERY_AGE.starts
        is_aged, people = (ages >= youngest) & (ages < end), usual_ages.people(ages)
        share = usual_ages.means(grid, is_aged.astype(float), people)
        share[(grid.starts >= youngest) & (grid.ends <= end)] = 1.0
        if not share.any():
            raise InputError(
                self.study.file_of(), Message("projection.ages_not_projected", ages=trajectory.ages)
            )
        return share

    def covers(self, assumption: list[Trajectory]) -> Flags:
        """`(series, 1)`"""
        return np.asarray(
            np.any([self._holds_for(trajectory) for trajectory in assumption], axis=0)
        )[:, None]

    def _holds_for(self, trajectory: Trajectory) -> Flags:
        holds = np.ones(len(self.keys), dtype=bool)
        if trajectory.sex:
            holds &= (self.keys["sex"] == trajectory.sex).to_numpy()
        if trajectory.subgroup:
            name = self._known(
                "subgroup", trajectory.subgroup, list(self.keys["subgroup"].unique())
            )
            holds &= (self.keys["subgroup"] == name).to_numpy()
        if trajectory.region:
            name = self._known("region", trajectory.region, list(self.study.parents))
            holds &= [name in self.study.lineage(region) for region in self.keys["region"]]
        return holds

    def _known(self, key: str, name: str, known: list[str]) -> str:
        if (spelling := known_name(name, known)) is None:
            raise InputError(
                self.study.file_of(),
                Message(
                    "projection.place_not_projected",
                    key=key,
                    name=name,
                    suggestion=suggestion(name, known),
                ),
            )
        return spelling
