"""The mortality and fertility of each step."""

import numpy as np
import pandas as pd

from worklife.demography import census, life_table
from worklife.demography.arrays import Floats, ratio
from worklife.demography.life_table import LifeTable
from worklife.inputs.labels import ACTIVITY, WHOLE
from worklife.inputs.scenarios import Assumptions
from worklife.messages import InputError, Message
from worklife.methods.core.context import KEYS, StudyContext
from worklife.methods.core.lookup import NO_YEAR
from worklife.methods.core.schedules import Schedules, stack
from worklife.methods.projections.baseline import CannotProjectError
from worklife.methods.projections.population.baseline import PopulationBaseline
from worklife.methods.projections.timeline import Timeline, TrajectoryReader, death_rates_of
from worklife.projection import survivorship, vital

BOYS_PER_GIRL = 1.05


def _report_constant(
    study: StudyContext, baseline: PopulationBaseline, component: str, timeline: Timeline
) -> None:
    """`component` is `mortality` or `fertility`."""
    last = timeline.years.max()
    if last == NO_YEAR:
        study.tell("note", Message("projection.constant", component=component))
    elif last < baseline.calendar.years[-2]:
        study.tell("note", Message("projection.constant_after", component=component, year=last))


class FutureMortality:
    def __init__(
        self, study: StudyContext, baseline: PopulationBaseline, life_tables: pd.DataFrame
    ) -> None:
        self.baseline, single = baseline, baseline.single
        self.trajectories = TrajectoryReader(study, baseline.keys, baseline.calendar)
        self.whole, *self.by_status = (
            death_rates_of(study, life_tables, status, baseline.keys, single)
            for status in (WHOLE, *ACTIVITY)
        )
        if np.isnan(self._given(baseline.calendar.first)[0]).any():
            raise CannotProjectError(Message("projection.needs_mortality"))
        _report_constant(
            study,
            baseline,
            "mortality",
            self.whole if self.whole.is_found.any() else self.by_status[0],
        )

        def read(schedules: Schedules) -> Floats:
            table = schedules.life_table(single)
            return (
                np.stack([table.survivors, table.person_years], axis=-1)
                / schedules["lx"][:, :1, None]
            )

        stacks = stack(life_tables[life_tables["status"] == WHOLE], KEYS, ["lx", "person_years"])
        from_birth = [schedules for schedules in stacks if schedules.grid.first == 0]
        self.tables = Timeline.of(study, from_birth, baseline.keys, (len(single), 2), read)

    def _given(self, year: int) -> tuple[Floats, Floats]:
        """Death rates `(series, single age)`, and those by status."""
        whole, active, inactive = (
            timeline.during(self.baseline.calendar, year)
            for timeline in (self.whole, *self.by_status)
        )
        inactive = np.where(np.isnan(inactive + active) & ~np.isnan(whole), whole, inactive)
        active = np.where(self.baseline.works & ~np.isnan(active), active, inactive)
        share = np.nan_to_num(self.baseline.participation)
        whole = np.where(np.isnan(whole), share * active + (1 - share) * inactive, whole)
        return whole, np.stack([active, inactive], axis=-1)

    def _assumed(self, rates: Floats, year: int, assumed: Assumptions) -> Floats:
        single = self.baseline.single
        if assumption := assumed.life_expectancy:
            now, first = (
                life_table.from_death_rates(single, death_rates).life_expectancy[:, :1]
                for death_rates in (rates, self._given(self.baseline.calendar.first)[0])
            )
            target = np.where(
                self.trajectories.covers(assumption),
                self.trajectories.during(assumption, year, in_base_year=first),
                now,
            )
            rates = vital.with_life_expectancy(single, rates, target[:, 0])
        return rates * self.trajectories.during(assumed.mortality_factor, year, single)

    def survival(self, year: int, assumed: Assumptions) -> Floats:
        """`(series, cohort)`, from the life table's own person-years where it has them."""
        single, columns = self.baseline.single, self.tables.during(self.baseline.calendar, year)
        table = LifeTable(single, columns[..., 0], columns[..., 1])
        rates = np.where(np.isnan(table.death_rates), self._given(year)[0], table.death_rates)

        def ratios(of: LifeTable) -> Floats:
            return survivorship.survival_ratios(
                of, self.baseline.calendar.step, len(self.baseline.grid)
            )

        given, plain = ratios(table), ratios(life_table.from_death_rates(single, rates))
        given = np.where(np.isnan(given), plain, given)
        if not (assumed.mortality_factor or assumed.life_expectancy):
            return given
        # An assumption scales the table's own hazard, so that a slight one changes little.
        moved = ratios(life_table.from_death_rates(single, self._assumed(rates, year, assumed)))
        return np.asarray(given ** ratio(np.log(moved), np.log(plain), 1.0))

    def _weights(self, shares: Floats) -> Floats:
        """A given total is kept as participation changes; given statuses keep their own rates."""
        return np.where(self.whole.is_found[:, None], shares, self.baseline.shares)

    def at_single_ages(self, year: int, assumed: Assumptions, shares: Floats) -> Floats:
        """`(series, single age, status)` (5.14)"""
        whole, by_status = self._given(year)
        active = self.baseline.at_single_ages(self._weights(shares))
        active = np.where(
            self.whole.is_found[:, None], active, np.nan_to_num(self.baseline.participation)
        )
        ratios = ratio(by_status[..., 0], by_status[..., 1], 1.0)
        return census.rates_by_status(self._assumed(whole, year, assumed), active, ratios)

    def of_cohorts(self, year: int, assumed: Assumptions, shares: Floats) -> Floats:
        """`(series, cohort, status)` (5.24)"""
        baseline, (whole, by_status) = self.baseline, self._given(year)
        step, groups = baseline.calendar.step, len(baseline.grid)
        table = life_table.from_death_rates(baseline.single, self._assumed(whole, year, assumed))
        survival = survivorship.survival_ratios(table, step, groups)
        # As in the book, the two groups' ratios are weighted by their rates in the base year.
        weights = np.nan_to_num(self.by_status[1].at(baseline.calendar.first), nan=1.0)
        by_status = ratio(by_status, by_status[..., 1:], 1.0) * weights[..., None]
        working = ratio(
            baseline.mean(by_status * baseline.works[..., None]),
            baseline.mean(baseline.works)[..., None],
            0.0,
        )
        by_status = survivorship.between_groups(working, axis=1)
        return census.rates_by_status(
            -np.log(survival) / survivorship.spans(groups + 1, step),
            survivorship.between_groups(self._weights(shares)),
            ratio(by_status[..., 0], by_status[..., 1], 1.0),
        )


class FutureFertility:
    def __init__(
        self, study: StudyContext, baseline: PopulationBaseline, rows: pd.DataFrame
    ) -> None:
        self.study, self.baseline, single = study, baseline, baseline.single
        women = baseline.keys.iloc[: len(baseline.places)]
        self.trajectories = TrajectoryReader(study, women, baseline.calendar)

        def read(schedules: Schedules) -> Floats:
            rates, ratios = (np.nan_to_num(schedules.at_ages(name, single)) for name in names)
            return np.concatenate([rates, np.where(ratios > 0, ratios, 1.0)[..., :1]], axis=-1)

        names, axes = ["rate", "fertility_ratio"], {"status": (WHOLE, *ACTIVITY)}
        self.given = Timeline.of(
            study, stack(rows, KEYS, names, axes), women, (len(single), 4), read
        )
        if not self.given.is_found.all():
            raise CannotProjectError(
                Message(
                    "projection.needs_fertility_of", who=study.describe(women[~self.given.is_found])
                )
            )
        _report_constant(study, baseline, "fertility", self.given)

    def share_by_sex(self, year: int, assumed: Assumptions) -> Floats:
        """`(sex, place)`"""
        if not assumed.sex_ratio_at_birth:
            self.study.tell("note", Message("projection.sex_ratio_at_birth", boys=BOYS_PER_GIRL))
        boys = self.trajectories.during(
            assumed.sex_ratio_at_birth, year, in_base_year=BOYS_PER_GIRL
        )[:, 0]
        return np.stack([1 / (1 + boys), boys / (1 + boys)])

    def _given(self, year: int, assumed: Assumptions, shares: Floats) -> tuple[Floats, Floats]:
        """Rates `(place, single age, status)` (5.15), and their gross reproduction rate."""
        given = self.given.during(self.baseline.calendar, year)
        active = self.baseline.at_single_ages(shares)[: len(given)]
        rates = census.rates_by_status(given[..., 0], active, given[..., 3]) + given[..., 1:3]
        total = (active * rates[..., 0] + (1 - active) * rates[..., 1]).sum(axis=1)
        return rates, (total * self.share_by_sex(year, assumed)[0])[:, None]

    def rates(self, year: int, assumed: Assumptions, shares: Floats) -> Floats:
        """`(2, place, age, status)`: at the start of the step and at its end."""
        baseline, (rates, total), both = self.baseline, self._given(year, assumed, shares), []
        for date in (year, year + baseline.calendar.step):
            factor = self.trajectories.at(assumed.fertility_factor, date, baseline.single)
            if assumption := assumed.gross_reproduction_rate:
                first = self._given(baseline.calendar.first, assumed, baseline.shares)[1]
                target = np.where(
                    self.trajectories.covers(assumption),
                    self.trajectories.at(assumption, date, in_base_year=first),
                    total,
                )
                if ((total == 0) & (target > 0)).any():
                    raise InputError(
                        self.study.file_of("fertility"),
                        Message("projection.fertility_without_pattern"),
                    )
                factor = factor * ratio(target, total, 1.0)
            both.append(baseline.mean(rates * factor[..., None]))
        return np.stack(both)
