"""The mortality and fertility of each step."""

from functools import partial

import numpy as np
import pandas as pd

from worklife.demography import census, life_table
from worklife.demography.ages import AgeGrid
from worklife.demography.arrays import Floats, ratio
from worklife.demography.life_table import LifeTable
from worklife.inputs.labels import ACTIVITY, WHOLE
from worklife.inputs.scenarios import Assumptions
from worklife.messages import InputError
from worklife.methods.core.context import KEYS, StudyContext
from worklife.methods.core.lookup import NO_YEAR
from worklife.methods.core.mortality import death_rates_at
from worklife.methods.core.schedules import Schedules, stack
from worklife.methods.projections.participation.baseline import CannotProjectError
from worklife.methods.projections.population.baseline import PopulationBaseline
from worklife.methods.projections.timeline import Paths, Timeline
from worklife.projection import survivorship, vital

BOYS_PER_GIRL = 1.05


def death_rates_of(
    study: StudyContext, life_tables: pd.DataFrame, status: str, keys: pd.DataFrame, grid: AgeGrid
) -> Timeline:
    stacks = stack(life_tables[life_tables["status"] == status], KEYS, ["mx", "lx", "person_years"])
    return Timeline.of(study, stacks, keys, (len(grid),), partial(death_rates_at, grid=grid))


def _report_constant(
    study: StudyContext, start: PopulationBaseline, name: str, timeline: Timeline
) -> None:
    last = timeline.years.max()
    if last == NO_YEAR or last < start.calendar.years[-2]:
        since = "" if last == NO_YEAR else f" after {last:g}"
        text = f"{name} is constant{since}, unless a scenario gives it a path."
        study.tell("note", "projection", text)


class FutureMortality:
    def __init__(
        self, study: StudyContext, start: PopulationBaseline, life_tables: pd.DataFrame
    ) -> None:
        self.start, single = start, start.single
        self.paths = Paths(study, start.keys, start.calendar)
        self.whole, *self.by_status = (
            death_rates_of(study, life_tables, status, start.keys, single)
            for status in (WHOLE, *ACTIVITY)
        )
        if np.isnan(self._given(start.calendar.first)[0]).any():
            raise CannotProjectError("Needs mortality from age 0 for every population.")
        _report_constant(
            study,
            start,
            "Mortality",
            self.whole if self.whole.is_found.any() else self.by_status[0],
        )

        def read(own: Schedules) -> Floats:
            table = own.life_table(single)
            return np.stack([table.survivors, table.person_years], axis=-1) / own["lx"][:, :1, None]

        stacks = stack(life_tables[life_tables["status"] == WHOLE], KEYS, ["lx", "person_years"])
        from_birth = [own for own in stacks if own.grid.first == 0]
        self.tables = Timeline.of(study, from_birth, start.keys, (len(single), 2), read)

    def _given(self, year: int) -> tuple[Floats, Floats]:
        """Death rates `(series, single age)`, and those by status."""
        whole, active, inactive = (
            own.during(self.start.calendar, year) for own in (self.whole, *self.by_status)
        )
        inactive = np.where(np.isnan(inactive + active) & ~np.isnan(whole), whole, inactive)
        active = np.where(self.start.works & ~np.isnan(active), active, inactive)
        share = np.nan_to_num(self.start.participation)
        whole = np.where(np.isnan(whole), share * active + (1 - share) * inactive, whole)
        return whole, np.stack([active, inactive], axis=-1)

    def _assumed(self, rates: Floats, year: int, assumed: Assumptions) -> Floats:
        single = self.start.single
        if path := assumed.life_expectancy:
            now, first = (
                life_table.from_death_rates(single, own).life_expectancy[:, :1]
                for own in (rates, self._given(self.start.calendar.first)[0])
            )
            target = np.where(
                self.paths.covers(path), self.paths.during(path, year, start=first), now
            )
            rates = vital.with_life_expectancy(single, rates, target[:, 0])
        return rates * self.paths.during(assumed.mortality_factor, year, single)

    def survival(self, year: int, assumed: Assumptions) -> Floats:
        """`(series, cohort)`, from the life table's own person-years where it has them."""
        single, columns = self.start.single, self.tables.during(self.start.calendar, year)
        table = LifeTable(single, columns[..., 0], columns[..., 1])
        rates = np.where(np.isnan(table.death_rates), self._given(year)[0], table.death_rates)

        def ratios(of: LifeTable) -> Floats:
            return survivorship.survival_ratios(of, self.start.calendar.step, len(self.start.grid))

        given, plain = ratios(table), ratios(life_table.from_death_rates(single, rates))
        given = np.where(np.isnan(given), plain, given)
        if not (assumed.mortality_factor or assumed.life_expectancy):
            return given
        # An assumption scales the table's own hazard, so that a slight one changes little.
        moved = ratios(life_table.from_death_rates(single, self._assumed(rates, year, assumed)))
        return np.asarray(given ** ratio(np.log(moved), np.log(plain), 1.0))

    def _weights(self, shares: Floats) -> Floats:
        """A given total is kept as participation changes; given statuses keep their own rates."""
        return np.where(self.whole.is_found[:, None], shares, self.start.shares)

    def at_single_ages(self, year: int, assumed: Assumptions, shares: Floats) -> Floats:
        """`(series, single age, status)` (5.14)"""
        whole, own = self._given(year)
        active = self.start.at_single_ages(self._weights(shares))
        active = np.where(
            self.whole.is_found[:, None], active, np.nan_to_num(self.start.participation)
        )
        ratios = ratio(own[..., 0], own[..., 1], 1.0)
        return census.rates_by_status(self._assumed(whole, year, assumed), active, ratios)

    def of_cohorts(self, year: int, assumed: Assumptions, shares: Floats) -> Floats:
        """`(series, cohort, status)` (5.24)"""
        start, (whole, own) = self.start, self._given(year)
        step, groups = start.calendar.step, len(start.grid)
        table = life_table.from_death_rates(start.single, self._assumed(whole, year, assumed))
        survival = survivorship.survival_ratios(table, step, groups)
        # As in the book, the two groups' ratios are weighted by their rates in the base year.
        weights = np.nan_to_num(self.by_status[1].at(start.calendar.first), nan=1.0)
        own = ratio(own, own[..., 1:], 1.0) * weights[..., None]
        working = ratio(
            start.mean(own * start.works[..., None]), start.mean(start.works)[..., None], 0.0
        )
        own = survivorship.between_groups(working, axis=1)
        return census.rates_by_status(
            -np.log(survival) / survivorship.spans(groups + 1, step),
            survivorship.between_groups(self._weights(shares)),
            ratio(own[..., 0], own[..., 1], 1.0),
        )


class FutureFertility:
    def __init__(self, study: StudyContext, start: PopulationBaseline, rows: pd.DataFrame) -> None:
        self.study, self.start, single = study, start, start.single
        women = start.keys.iloc[: len(start.places)]
        self.paths = Paths(study, women, start.calendar)

        def read(own: Schedules) -> Floats:
            rates, ratios = (np.nan_to_num(own.at_ages(name, single)) for name in names)
            return np.concatenate([rates, np.where(ratios > 0, ratios, 1.0)[..., :1]], axis=-1)

        names, axes = ["rate", "fertility_ratio"], {"status": (WHOLE, *ACTIVITY)}
        self.given = Timeline.of(
            study, stack(rows, KEYS, names, axes), women, (len(single), 4), read
        )
        if not self.given.is_found.all():
            raise CannotProjectError(
                f"Needs the fertility of {study.describe(women[~self.given.is_found])}."
            )
        _report_constant(study, start, "Fertility", self.given)

    def share_by_sex(self, year: int, assumed: Assumptions) -> Floats:
        """`(sex, place)`"""
        if not assumed.sex_ratio_at_birth:
            text = f"{BOYS_PER_GIRL} boys are born for each girl (`projection.sex_ratio_at_birth`)."
            self.study.tell("note", "projection", text)
        boys = self.paths.during(assumed.sex_ratio_at_birth, year, start=BOYS_PER_GIRL)[:, 0]
        return np.stack([1 / (1 + boys), boys / (1 + boys)])

    def _given(self, year: int, assumed: Assumptions, shares: Floats) -> tuple[Floats, Floats]:
        """Rates `(place, single age, status)` (5.15), and their gross reproduction rate."""
        given = self.given.during(self.start.calendar, year)
        active = self.start.at_single_ages(shares)[: len(given)]
        rates = census.rates_by_status(given[..., 0], active, given[..., 3]) + given[..., 1:3]
        total = (active * rates[..., 0] + (1 - active) * rates[..., 1]).sum(axis=1)
        return rates, (total * self.share_by_sex(year, assumed)[0])[:, None]

    def rates(self, year: int, assumed: Assumptions, shares: Floats) -> Floats:
        """`(2, place, age, status)`: at the start of the step and at its end."""
        start, (rates, total), both = self.start, self._given(year, assumed, shares), []
        for date in (year, year + start.calendar.step):
            factor = self.paths.at(assumed.fertility_factor, date, start.single)
            if path := assumed.gross_reproduction_rate:
                first = self._given(start.calendar.first, assumed, start.shares)[1]
                target = np.where(
                    self.paths.covers(path), self.paths.at(path, date, start=first), total
                )
                if ((total == 0) & (target > 0)).any():
                    problem = "`gross_reproduction_rate` has no pattern by age: every rate is zero"
                    raise InputError(self.study.file_of("fertility"), problem, "Give some rates.")
                factor = factor * ratio(target, total, 1.0)
            both.append(start.mean(rates * factor[..., None]))
        return np.stack(both)
