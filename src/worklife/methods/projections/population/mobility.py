"""How people enter and leave the labour force in each step."""

from functools import cached_property

import numpy as np
import pandas as pd

from worklife.demography import graduation, indirect, traditional, usual_ages
from worklife.demography.ages import AgeGrid
from worklife.demography.arrays import Flags, Floats, ratio
from worklife.demography.indirect import Pair
from worklife.inputs.labels import ACTIVITY, age_group
from worklife.inputs.scenarios import Assumptions
from worklife.messages import InputError, Message, listing, suggestion
from worklife.methods.core.context import KEYS, SERIES, StudyContext
from worklife.methods.core.schedules import MOVE, Schedules, stack
from worklife.methods.life_tables.multistate import has_entries_in_last_group
from worklife.methods.projections.baseline import by_sex
from worklife.methods.projections.pension_age import (
    report_last_age,
    report_wide_group,
    require_ages,
)
from worklife.methods.projections.population.baseline import PopulationBaseline, refuse_cells
from worklife.methods.projections.timeline import Timeline, TrajectoryReader
from worklife.projection import retirement, survivorship

GIVEN = "activity_probabilities"
MAY_BE_ASSUMED = ("transition_rates", "transition_probabilities")
# The source of relational rates that are fitted to the base year's participation.
FITTED = "fitted_to_base_year"
# Empties the labour force within months, where working life ends inside the open age group.
RETIRING = 4.0
SLOWEST_SEED = 0.05
NEARLY_CERTAIN = 1 - 1e-9
# A share of an age's people, so that its odds of being active are finite.
FEWEST_INACTIVE = 0.1
# `participation_change` fades out below this participation, and so leaves children alone.
HARDLY_ANY = 0.001


def _with_newborn(values: Floats) -> Floats:
    return np.pad(values, [(0, 0), (1, 0)])


def _next_group(shares: Floats) -> Floats:
    return np.concatenate([shares[:, 1:], shares[:, -1:]], axis=1)


class FutureMobility:
    """Exits and entries as matrices `(series, age or cohort, 2, 2)`."""

    def __init__(
        self,
        study: StudyContext,
        baseline: PopulationBaseline,
        assumed: Assumptions,
        rates: pd.DataFrame,
        probabilities: pd.DataFrame,
    ) -> None:
        self.study, self.baseline, self.assumed = study, baseline, assumed
        self.trajectories = TrajectoryReader(study, baseline.keys, baseline.calendar)
        if assumed.pension_age_rise:
            require_ages(study, baseline.grid, assumed)
            report_wide_group(study, baseline.observed_grid, assumed)
            ends = baseline.works[:, :-1] & ~baseline.works[:, 1:]
            report_last_age(study, baseline.participation[:, :-1][ends])
        self.rows, self.probabilities = rates[rates["status_set"] == "activity"], probabilities

    def _timeline(self, source: str) -> Timeline:
        rows = self.rows[self.rows["source"] == source]
        months = rows.sort_values("preference", kind="stable")["link_months"].head(1)
        rows = rows[rows["link_months"].isin(months) | rows["link_months"].isna()]
        if source not in MAY_BE_ASSUMED:  # what was observed later is not an assumption
            gap = (rows["year"] - self.baseline.calendar.first).abs().fillna(0)
            rows = rows[gap == gap.groupby([rows[key] for key in SERIES]).transform("min")]
        single = self.baseline.single

        def read(given: Schedules) -> Floats:
            rates = given.at_ages("rate", single)
            if not has_entries_in_last_group(self.study, given.grid):
                rates[:, single.starts >= given.grid.starts[-1], 1, 0] = 0.0
            if given.grid.is_open and given.grid.starts[-1] >= usual_ages.DECLINE_BEGINS:
                is_old = single.starts >= given.grid.starts[-1]
                rates[:, is_old, 1, 0] *= self._fall_of_entries(given.keys["sex"], is_old)
            return rates

        stacks = stack(rows, KEYS, ["rate"], dict.fromkeys(MOVE, ACTIVITY))
        known = [schedules.known("rate") for schedules in stacks]
        return Timeline.of(self.study, known, self.baseline.keys, (len(single), 2, 2), read)

    def _fall_of_entries(self, sexes: pd.Series, is_old: Flags) -> Floats:
        """Factors `(schedule, age)` on an open group's entry rate, which keep its base entries.

        They go with the odds of being active, so that the old settle near their participation.
        """
        baseline = self.baseline
        people = by_sex((baseline.people[:, baseline.group] * baseline.weights)[:, is_old]) + 1e-12
        active = (people * by_sex(np.nan_to_num(baseline.participation[:, is_old]))).sum(axis=1)
        inactive = np.maximum(people.sum(axis=1) - active, FEWEST_INACTIVE * people.sum(axis=1))
        mean_odds = active.sum(axis=-1, keepdims=True) / inactive.sum(axis=-1, keepdims=True)
        return ratio(active / inactive, mean_odds, 1.0)[(sexes == "male").to_numpy(int)]

    @cached_property
    def source(self) -> str:
        """Where the rates of entry and exit come from: a `source` of rates, GIVEN or FITTED."""
        ranked = self.rows.sort_values(["is_indirect", "preference"], kind="stable")
        is_indirect = ranked.groupby("source", sort=False)["is_indirect"].first()
        wanted = self.assumed.rates
        if wanted == GIVEN and len(self.probabilities):
            return GIVEN
        if wanted is None:
            names = is_indirect.index[~is_indirect.to_numpy(bool)].tolist()
            names += ["relational_fitted"] * (self.assumed.survivorship == "life_table")
            complete = (name for name in names if self._timeline(name).is_found.all())
            has_rates = (
                len(self.probabilities) and np.nanmax(self._given_probabilities.values.sum(-1)) <= 1
            )
            return next(complete, GIVEN if has_rates else FITTED)
        if not self._timeline(wanted).is_found.all():
            raise InputError(
                self.study.file_of(),
                Message(
                    "projection.no_such_rates",
                    source=wanted,
                    suggestion=suggestion(wanted, is_indirect.index),
                ),
            )
        return wanted

    @property
    def is_by_cohort(self) -> bool:
        if self.source in (GIVEN, FITTED) or self.assumed.survivorship == "cohort_rates":
            return True
        return bool(self._lacks_rates.any())

    @cached_property
    def _lacks_rates(self) -> Flags:
        """`(series, age)`: the cohorts that pass through working ages which the rates leave out."""
        baseline = self.baseline
        rates = self._rates.at(baseline.calendar.first)[..., 0, 1]
        lacking = baseline.mean(np.isnan(rates) & (np.nan_to_num(baseline.participation) > 0))
        is_lacking = (lacking + _next_group(lacking)) > 0
        if is_lacking.any():
            ages = self._ages_of(is_lacking)
            self.study.tell("warning", Message("projection.rates_lack_ages", ages=ages))
        return is_lacking

    def _ages_of(self, is_lacking: Flags) -> Message:
        """The age groups in which any series `is_lacking` `(series, age)`."""
        groups = np.flatnonzero(is_lacking.any(axis=0)).tolist()
        return listing(map(self.baseline.grid.label, groups))

    @cached_property
    def _rates(self) -> Timeline:
        return self._timeline(self.source)

    def _with_factors(self, year: int, grid: AgeGrid, exits: Floats, entries: Floats) -> Pair:
        exit_factor, entry_factor = (
            self.trajectories.during(factor, year, grid)
            for factor in (self.assumed.exit_factor, self.assumed.entry_factor)
        )
        return exits * exit_factor, entries * entry_factor

    def at_single_ages(self, year: int) -> Floats:
        baseline, rates = (
            self.baseline,
            np.nan_to_num(self._rates.during(self.baseline.calendar, year)),
        )
        moves = np.stack([rates[..., 0, 1], rates[..., 1, 0]])
        if self.assumed.pension_age_rise:
            rise = self.trajectories.during(self.assumed.pension_age_rise, year, in_base_year=0.0)
            first = self.assumed.exits_shift_from
            moves = retirement.shifted(moves, baseline.single, rise, first)
        exits, entries = self._with_factors(year, baseline.single, *moves)
        is_retired = np.logical_or.accumulate(baseline.works, axis=1) & ~baseline.works
        ends_within = (baseline.mean(baseline.works) > 0)[:, baseline.group] & is_retired
        return traditional.two_way(np.where(ends_within, RETIRING, exits), entries * baseline.works)

    def of_cohorts(self, year: int) -> Floats:
        if self.source == FITTED:
            rates = self._fitted(year)
        elif self.source == GIVEN:
            exits, entries = self._given(year)
            fault = Message("projection.probabilities_over_one")
            refuse_cells(self.study, self.baseline, exits + entries > 1, (GIVEN,), fault)
            scale = NEARLY_CERTAIN / np.maximum(exits + entries, NEARLY_CERTAIN)
            rates = indirect.rates_of(
                (exits * scale, entries * scale), np.array(self.baseline.calendar.step)
            )
        else:
            moves = survivorship.between_groups(
                self.baseline.mean(self.at_single_ages(year)), axis=1
            )
            moves[:, 0] = 0.0
            if self._lacks_rates.any():
                fitted = traditional.two_way(
                    *self._with_factors(year, self.baseline.grid, *self._fitted(year))
                )
                moves[:, 1:][self._lacks_rates] = fitted[self._lacks_rates]
            return moves
        return traditional.two_way(
            *map(_with_newborn, self._with_factors(year, self.baseline.grid, *rates))
        )

    def _with_pension_age_rise(self, shares: Floats, date: int) -> Floats:
        baseline, assumed = self.baseline, self.assumed
        if not assumed.pension_age_rise or date == baseline.calendar.first:
            return shares
        rise = self.trajectories.at(assumed.pension_age_rise, date, in_base_year=0.0)
        ages = assumed.exits_shift_from, assumed.pension_age
        later = retirement.shifted_groups(
            baseline.grid, shares, baseline.single, baseline.weights, rise, *ages
        )
        return later * (baseline.mean(baseline.works) > 0)  # working life ends where it did

    def _fitted(self, year: int) -> Pair:
        if not self.assumed.pension_age_rise:
            return self._fitted_to_base
        dates = year, year + self.baseline.calendar.step
        return self._fitted_to(
            *(self._with_pension_age_rise(self.baseline.shares, date) for date in dates)
        )

    @cached_property
    def _fitted_to_base(self) -> Pair:
        return self._fitted_to(self.baseline.shares, self.baseline.shares)

    def _fitted_to(self, now: Floats, later: Floats) -> Pair:
        baseline = self.baseline
        seed = baseline.mean(
            np.nan_to_num(self._timeline("relational").at(baseline.calendar.first))
        )
        seed = np.maximum(survivorship.between_groups(seed, axis=1)[:, 1:], SLOWEST_SEED)
        return indirect.cohort_rates(
            now,
            _next_group(later),
            (seed[..., 0, 1], seed[..., 1, 0]),
            np.array(baseline.calendar.step),
        )

    @cached_property
    def _given_probabilities(self) -> Timeline:
        grid, step = self.baseline.grid, self.baseline.calendar.step
        names = ["exit_probability", "entry_probability"]
        stacks = stack(self.probabilities, KEYS, names)
        timeline = Timeline.of(
            self.study,
            stacks,
            self.baseline.keys,
            (len(grid), 2),
            lambda schedules: np.stack([schedules.at_ages(name, grid) for name in names], -1),
        )
        is_in_step = all(
            set(schedules.grid.bounds) <= {*grid.bounds, np.inf}
            and schedules.grid.closed_widths.max() == step
            for schedules in stacks
        )
        if not is_in_step or not timeline.is_found.all():
            raise InputError(
                self.study.file_of(GIVEN), Message("projection.probabilities_incomplete", step=step)
            )
        return timeline

    def _given(self, year: int) -> Pair:
        if self.assumed.pension_age_rise:
            raise InputError(
                self.study.file_of(), Message("projection.pension_rise_of_probabilities")
            )
        given = self._given_probabilities.during(self.baseline.calendar, year)
        now, later = self.baseline.shares, _next_group(self.baseline.shares)
        if (is_lacking := np.isnan(given[..., 0]) & (now + later > 0)).any():
            ages = self._ages_of(is_lacking)
            self.study.tell("warning", Message("projection.probabilities_lack_ages", ages=ages))
        given = np.where(
            np.isnan(given), np.stack(indirect.lowest_probabilities(now, later), -1), given
        )
        return given[..., 0], given[..., 1]

    @cached_property
    def _changing_groups(self) -> AgeGrid:
        """The groups projected, joined where both participation and its change have one figure."""
        observed, grid, step = (
            self.baseline.observed_grid,
            self.baseline.grid,
            self.baseline.calendar.step,
        )
        ages = [
            age_group(trajectory.ages)
            for trajectory in self.assumed.participation_change
            if trajectory.ages
        ]
        stated = [
            age for first, last in ages for age in (first, first if last is None else last + 1)
        ]
        cuts = np.array([*stated, *observed.bounds])
        is_joined = usual_ages.is_wide(observed)[observed.group_of(grid.starts)]
        is_joined &= (np.abs(grid.starts[:, None] - cuts) >= step).all(axis=-1)
        is_joined &= (grid.starts > observed.first) & (grid.starts < observed.last)
        return AgeGrid([*grid.starts[~is_joined], grid.last])

    def _schedule(self, date: int) -> Floats:
        """The mean of a wide group takes the change, and its ages keep their shape."""
        baseline, shares, groups = self.baseline, self.baseline.shares, self._changing_groups
        if self.assumed.participation_change:
            change = self.trajectories.at(
                self.assumed.participation_change, date, baseline.grid, in_base_year=0.0
            )
            means, change = (
                graduation.group_means(groups, values, baseline.grid, baseline.people)
                for values in (shares, change)
            )
            means = means + change * np.minimum(means / HARDLY_ANY, 1.0)
            fault = Message("projection.change_out_of_range", year=date)
            is_outside = (np.abs(means - 0.5) > 0.5 + 1e-12)[
                :, groups.group_of(baseline.grid.starts)
            ]
            refuse_cells(self.study, baseline, is_outside, (), fault)
            means = np.clip(means, 0.0, 1.0)  # what is clipped is rounding
            shares = graduation.with_means(groups, shares, means, baseline.grid, baseline.people)
        return self._with_pension_age_rise(shares, date)

    def over_a_step(self, year: int) -> Floats:
        """Probabilities: as given, or the one-way moves that follow the schedule (Tabah 1968)."""
        baseline = self.baseline
        if self.probabilities.empty:
            now = self._schedule(year) if year > baseline.calendar.first else baseline.shares
            later = _next_group(self._schedule(year + baseline.calendar.step))
            moving = indirect.lowest_probabilities(now, later)
        elif self.assumed.participation_change:
            raise InputError(self.study.file_of(), Message("projection.change_of_probabilities"))
        else:
            moving = self._given(year)
        exits, entries = self._with_factors(year, baseline.grid, *moving)
        exits = np.where(moving[0] >= 1, 1.0, exits)  # the end of working life
        fault = Message("projection.factor_too_large", year=year)
        is_over = np.maximum(exits, entries) > 1
        refuse_cells(self.study, baseline, is_over, (), fault)
        return traditional.two_way(_with_newborn(exits), _with_newborn(entries))
