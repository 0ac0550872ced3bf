"""How the rates of `multistate_overlay` change with time and place (CONAPO 2008, chapters 2, 3)."""

from dataclasses import dataclass, field

import numpy as np
import pandas as pd

from worklife.demography import graduation, multistate
from worklife.demography.ages import AgeGrid
from worklife.demography.arrays import Flags, Floats, ratio
from worklife.inputs.labels import NATION
from worklife.inputs.scenarios import Assumptions
from worklife.messages import Message
from worklife.methods.core.context import StatusSet, StudyContext
from worklife.methods.core.lookup import ScheduleLookup
from worklife.methods.projections.outputs import parameter_rows
from worklife.methods.projections.participation.baseline import (
    CONVERGENCE_YEARS,
    OverlayBaseline,
    mean_of_known,
)
from worklife.methods.projections.timeline import Calendar, TrajectoryReader
from worklife.projection import convergence, trends

YOUTH, ADULT = 15, 20
YOUTH_YEARS = 7
REGIONAL_YEARS = 5
FEWEST_FOR_TREND = 5
# A falling trend stops at this share of the observed rate; the source's would pass zero.
LOWEST_FACTOR = 0.1
# Two thin halves of a pool can differ by enough to end all retirement within the horizon.
MOST_EXIT_CHANGE = 2.0
# In events: a five-year group with this many gives way to its neighbours about as much as it holds.
SMOOTHING = 10.0


@dataclass
class Trends:
    """`keys` say whose rates each series of the baseline takes."""

    study: StudyContext
    baseline: OverlayBaseline
    assumed: Assumptions
    statuses: StatusSet
    keys: pd.DataFrame
    grid: AgeGrid
    calendar: Calendar
    parameters: list[pd.DataFrame] = field(default_factory=list)

    @property
    def _last_year(self) -> int:
        return self.assumed.history_until or self.baseline.year

    @property
    def _trajectories(self) -> TrajectoryReader:
        return TrajectoryReader(self.study, self.baseline.keys, self.calendar)

    def _record(
        self, grid: AgeGrid | None = None, years: np.ndarray | None = None, **values: Floats
    ) -> None:
        self.parameters += parameter_rows(self.baseline.keys, grid, years, **values)

    def _who(self, is_affected: np.ndarray | np.bool_) -> Message | None:
        """These series as a message names them, if there are any."""
        if not is_affected.any():
            return None
        return self.study.describe(self.baseline.keys[is_affected].drop(columns="year"))

    def rates(self, lookup: ScheduleLookup, rates: Floats) -> Floats:
        """`(step, series, age, k, k)`, from the base year's `rates` and those of other years."""
        assumed, is_active = self.assumed, self.statuses.is_active
        is_entry, starts = ~is_active[:, None] & is_active, self.calendar.years[:-1]
        entries, exits = (
            np.stack([self._trajectories.during(factor, year, self.grid) for year in starts])
            for factor in (assumed.entry_factor, assumed.exit_factor)
        )
        by_step = np.stack([rates] * len(starts))
        if assumed.pool_years > 1 or assumed.entry_trend or assumed.exit_trend_from:
            names = ("rate", "person_years", "sample_years")
            years, past = lookup.by_year(
                self.keys, self._last_year, self.grid, is_entry.shape, *names
            )
            in_pool = years > self._last_year - assumed.pool_years
            pooled = _pooled(*past[:2, :, in_pool])
            by_step[:] = np.where(np.isnan(pooled), rates, pooled)
            if assumed.entry_trend:
                entries = entries * self._entry_trend(years, past[0] * is_entry, in_pool)[..., None]
            if assumed.exit_trend_from:
                trend = self._exit_trend(years[in_pool], past[:, :, in_pool])
                by_step = np.where(is_entry.T & ~np.isnan(trend), trend, by_step)
        for is_move, factors in ((is_entry, entries), (is_entry.T, exits)):
            by_step = np.where(is_move, by_step * factors[..., None, None], by_step)
        return by_step

    def _entry_trend(self, years: np.ndarray, entries: Floats, in_pool: Flags) -> Floats:
        """Factors `(step, series)` from a robust line through the yearly mean over ages."""
        levels = mean_of_known(entries[:, :, self.grid.starts >= YOUTH].sum(axis=(-2, -1)), axis=-1)
        mean, is_asked = (
            mean_of_known(levels[:, in_pool], axis=-1),
            self.keys["sex"].isin(self.assumed.entry_trend).to_numpy(),
        )
        has_trend = is_asked & ((~np.isnan(levels)).sum(axis=-1) >= FEWEST_FOR_TREND) & (mean > 0)
        if who := self._who(is_asked & ~has_trend):
            self.study.tell(
                "warning", Message("projection.no_entry_trend", who=who, years=FEWEST_FOR_TREND)
            )
        level, slope = np.full((2, len(levels)), np.nan)
        if has_trend.any():
            level[has_trend], slope[has_trend] = trends.robust_line(
                years - self._last_year, levels[has_trend]
            )
        starts = self.calendar.years[:-1]
        later = level[:, None] + slope[:, None] * (
            starts + self.calendar.step / 2 - self._last_year
        )
        factors = ratio(later, mean[:, None])
        if who := self._who((factors < LOWEST_FACTOR).any(axis=-1)):
            self.study.tell("warning", Message("projection.entry_trend_stopped", who=who))
        factors = np.maximum(factors, LOWEST_FACTOR)
        self._record(
            entry_line_level=level, entry_line_slope=slope, pooled_entry_level=mean + 0 * level
        )
        self._record(None, starts, entry_level=later, entry_trend_factor=factors)
        return np.nan_to_num(factors, nan=1.0).T

    def _exit_trend(self, years: np.ndarray, past: Floats) -> Floats:
        """The later half of the pool, and at older ages a damped part of its change, graduated."""
        is_late, step = years > self._last_year - self.assumed.pool_years / 2, self.calendar.step
        halves, dates = [], []
        for is_in_half in (~is_late, is_late):
            half = past[:, :, is_in_half]
            rates = _pooled(*half[:2])
            events = np.nansum(half[0] * half[2], axis=1)
            rough, firmness = (
                np.moveaxis(np.nan_to_num(values), 1, -1) for values in (rates, events)
            )
            smooth = np.moveaxis(
                graduation.graduate(rough, firmness, SMOOTHING * (5 / step) ** 3), -1, 1
            )
            halves.append(
                np.where(events.sum(axis=1, keepdims=True) > 0, smooth + 0 * rates, rates)
            )
            dates.append(
                mean_of_known(
                    years[is_in_half] + 0 * mean_of_known(half[0][..., 0, 0], axis=-1), axis=-1
                )
            )
        (early, late), first = (
            halves,
            self._trajectories.at(
                self.assumed.exit_trend_from, self.baseline.year, in_base_year=np.inf
            ),
        )
        if who := self._who(np.isnan(dates[1] - dates[0])):
            self.study.tell("warning", Message("projection.no_exit_trend", who=who))
        # The change comes in over the first two groups, which the author smoothed by hand.
        reach = np.clip((self.grid.starts + step - first) / 15, 0.0, 1.0)
        pace = ratio(self.assumed.exit_damping, dates[1] - dates[0])[:, None] * reach
        times = self.calendar.years[:-1, None] + step / 2 - dates[1]
        trend = late + np.nan_to_num((times[..., None] * pace)[..., None, None] * (late - early))
        kept = np.clip(trend, late / MOST_EXIT_CHANGE, late * MOST_EXIT_CHANGE)
        is_exit = self.statuses.is_active[:, None] & ~self.statuses.is_active
        if who := self._who(((np.abs(trend - kept) > 0) & is_exit).any(axis=(0, 2, 3, 4))):
            self.study.tell("warning", Message("projection.exit_trend_stopped", who=who))
        return kept

    def young(self, shares: Floats, years: np.ndarray) -> Floats:
        """`shares` `(series, age)` in each year, changed only by the rules for those under 20."""
        by_year = np.stack([shares] * len(years))
        falling = 1 - convergence.progress(
            years, self.baseline.year, self.assumed.child_labour_ends
        )
        by_year[..., self.grid.ends <= YOUTH] *= falling[:, None, None]
        is_youth = (self.grid.ends > YOUTH) & (self.grid.ends <= ADULT)
        if self.assumed.youth_damping and is_youth.any():
            by_year[..., is_youth] *= np.moveaxis(self._youth_growth(years, is_youth), 1, 0)
            if who := self._who((by_year > 1).any(axis=(0, 2))):
                self.study.tell("warning", Message("projection.youth_trend_stopped", who=who))
        return np.minimum(by_year, 1.0)

    def _youth_growth(self, years: np.ndarray, is_youth: Flags) -> Floats:
        """`(series, year, age)`: damped growth through the ends of the last eight years."""
        seen, past = self.baseline.history(self.keys, self.grid, self._last_year)
        is_seen = ~np.isnan(past[..., is_youth]).any(axis=-1) & (
            seen >= self._last_year - YOUTH_YEARS
        )
        has_two = is_seen.sum(axis=-1) > 1
        if who := self._who(~has_two):
            self.study.tell("warning", Message("projection.no_youth_trend", who=who))
        if not has_two.any():
            return np.ones((len(past), len(years), 1))
        first, last = is_seen.argmax(axis=-1), len(seen) - 1 - is_seen[:, ::-1].argmax(axis=-1)
        damping = self._trajectories.at(
            self.assumed.youth_damping, self.baseline.year, in_base_year=0.0
        )[..., None]
        ends = [past[np.arange(len(past)), year][:, None, is_youth] for year in (first, last)]
        first_year, span = seen[first][:, None, None], (seen[last] - seen[first])[:, None, None]

        def at(dates: np.ndarray) -> Floats:
            return trends.damped_growth(
                ends[0], ends[1], span, damping, np.maximum(dates[:, None] - first_year, 0)
            )

        between = np.arange(self._last_year - YOUTH_YEARS, self._last_year + 1)
        self._record(
            None,
            between,
            youth_participation=np.where(has_two[:, None], at(between).mean(axis=-1), np.nan),
        )
        participation = at(years)
        return np.where(
            has_two[:, None, None], ratio(participation, participation[:, :1], 1.0), 1.0
        )

    def of_regions(self, passing: Floats, moving: np.ndarray) -> Floats:
        """The nation's probabilities `(step, series, age, k, k)` times regional factors (3.2)."""
        baseline, is_active = self.baseline, self.statuses.is_active
        years, past = baseline.history(baseline.keys, self.grid, baseline.year)
        shares = mean_of_known(past[:, years > baseline.year - REGIONAL_YEARS], axis=1)
        people = baseline.structure.first_people
        in_base_year = graduation.regrouped(
            baseline.grid, baseline.participation, self.grid, people
        )
        shares = np.where(np.isnan(shares), in_base_year, shares)
        active = passing[..., is_active].sum(axis=-1)
        staying, entering = (
            active[0][..., is_origin].mean(axis=-1) for is_origin in (is_active, ~is_active)
        )
        factors, correlation = trends.regional_factors(shares[:, moving], staying, entering)
        is_region = (baseline.keys["region"] != NATION).to_numpy()
        factors[~is_region], correlation[~is_region] = np.nan, np.nan
        self._record(
            staying_factor=factors[:, 0],
            entering_factor=factors[:, 1],
            factor_correlation=correlation,
        )
        end = self.assumed.convergence_year or baseline.year + CONVERGENCE_YEARS
        left = 1 - convergence.progress(
            self.calendar.years[:-1], baseline.year - REGIONAL_YEARS, end
        )
        damped = 1 + left[:, None, None] * (np.nan_to_num(factors, nan=1.0) ** (1 / 3) - 1)
        scaled = active * damped[..., None, (~is_active).astype(int)]
        if count := int((scaled > 1 + 1e-12).sum()):
            self.study.tell("note", Message("projection.regional_factor_capped", count=count))
        return multistate.with_participation(passing, np.minimum(scaled, 1.0), is_active)


def _pooled(rates: Floats, person_years: Floats) -> Floats:
    """Events over person-years along the axis of years; the plain mean of rates given alone."""
    weights = np.where(np.isnan(rates), 0.0, np.nan_to_num(person_years, nan=1.0) + 1e-12)
    return ratio(np.nansum(rates * weights, axis=1), weights.sum(axis=1))
