"""How the participation of a wide or open age group follows the ages of the people in it."""

from functools import cached_property

import numpy as np

from worklife.demography import graduation, usual_ages
from worklife.demography.ages import AgeGrid
from worklife.demography.arrays import Flags, Floats, ratio
from worklife.messages import Message, listing
from worklife.methods.core.context import StudyContext
from worklife.methods.projections.baseline import AGEING_MATTERS_BELOW, warn_of_ageing
from worklife.methods.projections.future_population import FuturePopulation

# A rate of 0 or 1 has no shape, so the shape is that of a rate this far from them.
NEAR_THE_EDGE = 1e-4


class AgeStructure:
    """The baseline's groups, and within the wide ones those of the population table (`fine`)."""

    def __init__(self, population: FuturePopulation, grid: AgeGrid, participation: Floats) -> None:
        self.population, self.grid, self.participation = population, grid, participation
        self.is_wanted = population.study.settings.projection.ageing_within_groups
        is_wide = usual_ages.is_wide(grid) & self.is_wanted
        self.is_split: Flags = population.tells_apart(grid) & is_wide
        """`(series, group)`: whether the population says how a wide group's ages change."""
        bounds = np.array(sorted({age for given in population.stacks for age in given.grid.starts}))
        is_within = (bounds > grid.first) & (bounds < grid.last)
        cuts = bounds[is_within & np.asarray(self.is_split.any(axis=0))[grid.group_of(bounds)]]
        self.fine = AgeGrid(sorted({*grid.bounds, *cuts}))
        self.group = grid.group_of(self.fine.starts)

    @cached_property
    def people(self) -> Floats:
        """`(series, year, age of fine)`"""
        return np.nan_to_num(self.population.by_age(self.fine))

    @cached_property
    def first_people(self) -> Floats:
        """`(series, age of EVERY_AGE)`, in each series' first year."""
        return self.population.at_every_age(int(self.population.years[0]))

    def curves(self, participation: Floats) -> Floats:
        """`(series, single age)`: curves with these means `(series, group)` in the first year."""
        single, held = usual_ages.single_ages_of(self.grid)
        people = self.first_people[:, held]
        return graduation.at_single_ages(
            self.grid, participation, single, people, usual_ages.RETIREMENT
        )

    @cached_property
    def shape(self) -> Floats:
        """`(series, 1, age of fine)`: the base participation."""
        single, held = usual_ages.single_ages_of(self.grid)
        rates = np.clip(np.nan_to_num(self.participation), NEAR_THE_EDGE, 1 - NEAR_THE_EDGE)
        people = self.first_people[:, held]
        return graduation.group_means(self.fine, self.curves(rates), single, people)[:, None]

    def with_ageing(self, rates: Floats) -> Floats:
        """Rates `(series, year, group)` of the first year's ages, at each year's ages."""
        if not self.is_split.any():
            return rates
        first = usual_ages.totals(self.fine, self.first_people)[:, None]
        curve = graduation.with_means(self.grid, self.shape, rates, self.fine, first)
        now, then = (
            graduation.group_means(self.grid, curve, self.fine, people)
            for people in (self.people, first)
        )
        # What is clipped is rounding.
        return np.where(self.is_split[:, None], np.clip(rates + now - then, 0.0, 1.0), rates)

    def report(self, study: StudyContext) -> None:
        """Say which groups follow their ages, and warn where the open one cannot."""
        grid, open_from = self.grid, self.population.open_from()
        if groups := np.flatnonzero(self.is_split.any(axis=0)).tolist():
            study.tell(
                "note",
                Message("projection.ageing_within_groups", ages=listing(map(grid.label, groups))),
            )
        if not (grid.is_open and self.is_wanted):
            return
        open_from = np.maximum(open_from, grid.starts[-1])
        for age in np.unique(open_from[open_from < AGEING_MATTERS_BELOW]):
            series, cut = open_from == age, AgeGrid(sorted({*grid.bounds, age}))
            people = self.population.at_every_age(int(self.population.years[-1]))[series]
            rates = graduation.regrouped(grid, self.participation[series], cut, people)
            active = usual_ages.totals(cut, people) * rates
            warn_of_ageing(study, self.population.keys[series], cut, active)

    def split(self, people: Floats, rates: Floats, series: Flags) -> tuple[Floats, Floats]:
        """People and rates `(series, year, group)` of these series, in the groups of `fine`."""
        if not self.is_split.any():
            return people, rates
        weights = self.people[series] + 1e-12
        whole = np.add.reduceat(weights, np.searchsorted(self.fine.starts, self.grid.starts), -1)
        curve = graduation.with_means(self.grid, self.shape[series], rates, self.fine, weights)
        is_split = self.is_split[series][:, None, self.group]
        return (
            people[..., self.group] * ratio(weights, whole[..., self.group]),
            np.where(is_split, curve, rates[..., self.group]),
        )
