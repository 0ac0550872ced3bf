"""How the rates of `multistate_overlay` change with time and place (CONAPO 2008, chapters 2, 3)."""

from dataclasses import dataclass, field

import numpy as np
import pandas as pd

from worklife.demography import graduation, multistate
from worklife.demography.ages import AgeGrid
from worklife.demography.arrays import Flags, Floats, ratio
from worklife.inputs.labels import NATION
from worklife.inputs.scenarios import Assumptions
from worklife.methods.core.context import StatusSet, StudyContext
from worklife.methods.core.lookup import ScheduleLookup
from worklife.methods.projections.outputs import parameter_rows
from worklife.methods.projections.participation.baseline import (
    CONVERGENCE_YEARS,
    OverlayBaseline,
    nan_mean,
)
from worklife.methods.projections.timeline import Calendar, Paths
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
    """`keys` say whose rates each series of the base takes."""

    study: StudyContext
    base: OverlayBaseline
    assumed: Assumptions
    statuses: StatusSet
    keys: pd.DataFrame
    grid: AgeGrid
    calendar: Calendar
    parameters: list[pd.DataFrame] = field(default_factory=list)

    @property
    def _last_year(self) -> int:
        return self.assumed.history_until or self.base.year

    @property
    def _paths(self) -> Paths:
        return Paths(self.study, self.base.keys, self.calendar)

    def _record(
        self, grid: AgeGrid | None = None, years: np.ndarray | None = None, **values: Floats
    ) -> None:
        self.parameters += parameter_rows(self.base.keys, grid, years, **values)

    def _warn(self, is_affected: np.ndarray | np.bool_, problem: str) -> None:
        if is_affected.any():
            who = self.study.describe(self.base.keys[is_affected].drop(columns="year"))
            self.study.tell("warning", "projection", f"multistate_overlay, for {who}: {problem}.")

    def rates(self, catalogue: ScheduleLookup, rates: Floats) -> Floats:
        """`(step, series, age, k, k)`, from the base year's `rates` and those of other years."""
        assumed, is_active = self.assumed, self.statuses.is_active
        is_entry, starts = ~is_active[:, None] & is_active, self.calendar.years[:-1]
        entries, exits = (
            np.stack([self._paths.during(path, year, self.grid) for year in starts])
            for path in (assumed.entry_factor, assumed.exit_factor)
        )
        result = np.stack([rates] * len(starts))
        if assumed.pool_years > 1 or assumed.entry_trend or assumed.exit_trend_from:
            names = ("rate", "person_years", "sample_years")
            years, past = catalogue.by_year(
                self.keys, self._last_year, self.grid, is_entry.shape, *names
            )
            in_pool = years > self._last_year - assumed.pool_years
            pooled = _pooled(*past[:2, :, in_pool])
            result[:] = np.where(np.isnan(pooled), rates, pooled)
            if assumed.entry_trend:
                entries = entries * self._entry_trend(years, past[0] * is_entry, in_pool)[..., None]
            if assumed.exit_trend_from:
                trend = self._exit_trend(years[in_pool], past[:, :, in_pool])
                result = np.where(is_entry.T & ~np.isnan(trend), trend, result)
        for is_move, factors in ((is_entry, entries), (is_entry.T, exits)):
            result = np.where(is_move, result * factors[..., None, None], result)
        return result

    def _entry_trend(self, years: np.ndarray, entries: Floats, in_pool: Flags) -> Floats:
        """Factors `(step, series)` from a robust line through the yearly mean over ages."""
        levels = nan_mean(entries[:, :, self.grid.starts >= YOUTH].sum(axis=(-2, -1)), axis=-1)
        mean, is_asked = (
            nan_mean(levels[:, in_pool], axis=-1),
            self.keys["sex"].isin(self.assumed.entry_trend).to_numpy(),
        )
        has_trend = is_asked & ((~np.isnan(levels)).sum(axis=-1) >= FEWEST_FOR_TREND) & (mean > 0)
        self._warn(
            is_asked & ~has_trend,
            f"entries have no trend, which needs {FEWEST_FOR_TREND} years of rates",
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
        self._warn(
            (factors < LOWEST_FACTOR).any(axis=-1), "the fall of entry rates stops at a tenth"
        )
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
        for is_own in (~is_late, is_late):
            own = past[:, :, is_own]
            rates = _pooled(*own[:2])
            events = np.nansum(own[0] * own[2], axis=1)
            rough, firmness = (np.moveaxis(np.nan_to_num(each), 1, -1) for each in (rates, events))
            smooth = np.moveaxis(
                graduation.graduate(rough, firmness, SMOOTHING * (5 / step) ** 3), -1, 1
            )
            halves.append(
                np.where(events.sum(axis=1, keepdims=True) > 0, smooth + 0 * rates, rates)
            )
            dates.append(
                nan_mean(years[is_own] + 0 * nan_mean(own[0][..., 0, 0], axis=-1), axis=-1)
            )
        (early, late), first = (
            halves,
            self._paths.at(self.assumed.exit_trend_from, self.base.year, start=np.inf),
        )
        self._warn(
            np.isnan(dates[1] - dates[0]),
            "exits have no trend, which needs rates in both halves of `pool_years`",
        )
        # The change comes in over the first two groups, which the author smoothed by hand.
        reach = np.clip((self.grid.starts + step - first) / 15, 0.0, 1.0)
        pace = ratio(self.assumed.exit_damping, dates[1] - dates[0])[:, None] * reach
        times = self.calendar.years[:-1, None] + step / 2 - dates[1]
        trend = late + np.nan_to_num((times[..., None] * pace)[..., None, None] * (late - early))
        kept = np.clip(trend, late / MOST_EXIT_CHANGE, late * MOST_EXIT_CHANGE)
        is_exit = self.statuses.is_active[:, None] & ~self.statuses.is_active
        self._warn(
            ((np.abs(trend - kept) > 0) & is_exit).any(axis=(0, 2, 3, 4)),
            "the trend of exits is stopped at half or twice their level; an "
            "unusual year may drive it",
        )
        return kept

    def young(self, shares: Floats, years: np.ndarray) -> Floats:
        """`shares` `(series, age)` in each year, changed only by the rules for those under 20."""
        result = np.stack([shares] * len(years))
        falling = 1 - convergence.progress(years, self.base.year, self.assumed.child_labour_ends)
        result[..., self.grid.ends <= YOUTH] *= falling[:, None, None]
        is_youth = (self.grid.ends > YOUTH) & (self.grid.ends <= ADULT)
        if self.assumed.youth_damping and is_youth.any():
            result[..., is_youth] *= np.moveaxis(self._youth_growth(years, is_youth), 1, 0)
            self._warn((result > 1).any(axis=(0, 2)), "the participation of the young stops at 1")
        return np.minimum(result, 1.0)

    def _youth_growth(self, years: np.ndarray, is_youth: Flags) -> Floats:
        """`(series, year, age)`: damped growth through the ends of the last eight years."""
        seen, past = self.base.history(self.keys, self.grid, self._last_year)
        is_seen = ~np.isnan(past[..., is_youth]).any(axis=-1) & (
            seen >= self._last_year - YOUTH_YEARS
        )
        has_two = is_seen.sum(axis=-1) > 1
        self._warn(~has_two, "ages 15-19 are held, as their rule needs two of the last eight years")
        if not has_two.any():
            return np.ones((len(past), len(years), 1))
        first, last = is_seen.argmax(axis=-1), len(seen) - 1 - is_seen[:, ::-1].argmax(axis=-1)
        damping = self._paths.at(self.assumed.youth_damping, self.base.year, start=0.0)[..., None]
        ends = [past[np.arange(len(past)), own][:, None, is_youth] for own in (first, last)]
        start, span = seen[first][:, None, None], (seen[last] - seen[first])[:, None, None]

        def at(dates: np.ndarray) -> Floats:
            return trends.damped_growth(
                ends[0], ends[1], span, damping, np.maximum(dates[:, None] - start, 0)
            )

        between = np.arange(self._last_year - YOUTH_YEARS, self._last_year + 1)
        self._record(
            None,
            between,
            youth_participation=np.where(has_two[:, None], at(between).mean(axis=-1), np.nan),
        )
        path = at(years)
        return np.where(has_two[:, None, None], ratio(path, path[:, :1], 1.0), 1.0)

    def of_regions(self, passing: Floats, moving: np.ndarray) -> Floats:
        """The nation's probabilities `(step, series, age, k, k)` times regional factors (3.2)."""
        base, is_active = self.base, self.statuses.is_active
        years, past = base.history(base.keys, self.grid, base.year)
        shares = nan_mean(past[:, years > base.year - REGIONAL_YEARS], axis=1)
        people = base.structure.first_people
        start = graduation.regrouped(base.grid, base.participation, self.grid, people)
        shares = np.where(np.isnan(shares), start, shares)
        active = passing[..., is_active].sum(axis=-1)
        staying, entering = (active[0][..., own].mean(axis=-1) for own in (is_active, ~is_active))
        factors, correlation = trends.regional_factors(shares[:, moving], staying, entering)
        is_region = (base.keys["region"] != NATION).to_numpy()
        factors[~is_region], correlation[~is_region] = np.nan, np.nan
        self._record(
            staying_factor=factors[:, 0],
            entering_factor=factors[:, 1],
            factor_correlation=correlation,
        )
        end = self.assumed.convergence_year or base.year + CONVERGENCE_YEARS
        left = 1 - convergence.progress(self.calendar.years[:-1], base.year - REGIONAL_YEARS, end)
        damped = 1 + left[:, None, None] * (np.nan_to_num(factors, nan=1.0) ** (1 / 3) - 1)
        scaled = active * damped[..., None, (~is_active).astype(int)]
        if count := int((scaled > 1 + 1e-12).sum()):
            text = f"{count} probabilities that a regional factor would take above 1 stay at 1."
            self.study.tell("note", "projection", text)
        return multistate.with_participation(passing, np.minimum(scaled, 1.0), is_active)


def _pooled(rates: Floats, person_years: Floats) -> Floats:
    """Events over person-years along the axis of years; the plain mean of rates given alone."""
    weights = np.where(np.isnan(rates), 0.0, np.nan_to_num(person_years, nan=1.0) + 1e-12)
    return ratio(np.nansum(rates * weights, axis=1), weights.sum(axis=1))
