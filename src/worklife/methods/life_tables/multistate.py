"""The methods `multistate` and `multistate_linear`: years by status from rates of moving."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
import pandas as pd

from worklife.demography import multistate
from worklife.demography.ages import AgeGrid
from worklife.demography.arrays import Floats, ratio
from worklife.demography.life_table import LifeTable
from worklife.demography.multistate import Intervals
from worklife.methods.core.context import ModelSpec, ResultParts, StatusSet, StudyContext
from worklife.methods.core.lookup import is_elsewhere
from worklife.methods.core.mortality import Mortality, WithMortality
from worklife.methods.core.schedules import MOVE, Schedules, leave_out, stack_by_status_set
from worklife.methods.life_tables import working_life
from worklife.methods.rates import given_probabilities
from worklife.methods.shares.observed import ObservedShares
from worklife.methods.shares.pooled import POOLED_SOURCES, pooled_shares

# The book allows no entries at 85-89. A last group that starts earlier keeps its own.
NO_ENTRIES_FROM = 85
NO_RATES = "Too few were linked, or nobody who was linked was in one of the statuses."


@dataclass(frozen=True)
class MultistateInputs:
    """Schedules of rates with all else that their tables need."""

    with_mortality: WithMortality
    statuses: StatusSet
    first: Floats
    """`(schedule, status)`: the shares at the first age."""

    @property
    def is_indirect(self) -> bool:
        return bool(self.with_mortality.schedules.keys["is_indirect"].any())


def multistate_inputs(
    study: StudyContext, rates: pd.DataFrame, shares: pd.DataFrame, life_tables: pd.DataFrame
) -> Iterator[MultistateInputs]:
    mortality, observed = Mortality(study, life_tables, shares), ObservedShares(study, shares)
    is_pooled = study.settings.pool_years > 1
    pooled = ObservedShares(study, pooled_shares(study, shares)) if is_pooled else observed
    variant, values = ["link_months", "is_indirect"], ["rate", "is_borrowed", "person_years"]
    for statuses, schedules in stack_by_status_set(study, rates, variant, values, MOVE):
        known = schedules.known("rate")
        if not len(known):
            for method in ("multistate", "multistate_linear"):
                study.tell("not_run", method, NO_RATES)
        starts = pooled if schedules.keys["source"].iloc[0] in POOLED_SOURCES else observed
        for with_mortality in mortality.match(known, statuses):
            yield MultistateInputs(
                with_mortality,
                statuses,
                _first_shares(study, with_mortality.schedules, statuses, starts),
            )


def multistate_tables(
    study: StudyContext, rates: pd.DataFrame, shares: pd.DataFrame, life_tables: pd.DataFrame
) -> ResultParts:
    for inputs in multistate_inputs(study, rates, shares, life_tables):
        with_mortality = inputs.with_mortality
        intervals = intervals_of(
            study, inputs, open_rates(study, inputs, with_mortality.schedules["rate"])
        )
        kept = with_mortality.table if with_mortality.death_rates is None else None
        yield from _rows(study, "multistate", inputs, intervals, kept)
        if not inputs.is_indirect:
            yield from _linear(study, inputs)


def intervals_of(study: StudyContext, inputs: MultistateInputs, rates: Floats) -> Intervals:
    """The method `multistate`, for rates `(..., schedule, age, k, k)` from `open_rates`."""
    with_mortality, statuses = inputs.with_mortality, inputs.statuses
    death_rates = np.broadcast_to(with_mortality.death_rates_by_status(statuses), rates.shape[:-1])
    if with_mortality.death_rates is None:
        intervals = multistate.equal_mortality(with_mortality.table, rates)
    else:
        intervals = multistate.mortality_by_status(with_mortality.table.grid, death_rates, rates)
    if with_mortality.schedules.grid.is_open:
        return intervals
    intervals = multistate.close_working_life(intervals, statuses.is_active)
    # Chapter 4 makes the last group's rates for the book's way of ending working life.
    if inputs.is_indirect or study.settings.retirement == "within_last_group":
        intervals, is_within = multistate.retire_within_last_group(intervals, death_rates, rates)
        if not inputs.is_indirect and is_within.ndim == 1 and not is_within.all():
            text = (
                f"The exit rates of {study.describe(with_mortality.schedules.keys[~is_within])} are"
            )
            study.tell(
                "note", "working_life", f"{text} too low to retire all within the last group."
            )
    return intervals


def years_of(study: StudyContext, inputs: MultistateInputs, rates: Floats, first: Floats) -> Floats:
    """Years ahead `(..., schedule, age, k + 1, k)` from each status, and then for everyone."""
    intervals = intervals_of(study, inputs, open_rates(study, inputs, rates))
    by_status, alive = multistate.expectancies(intervals), multistate.survivors(intervals, first)
    everyone = multistate.population_expectancies(by_status, alive)
    return np.concatenate([by_status, everyone[..., None, :]], axis=-2)


def _linear(study: StudyContext, inputs: MultistateInputs) -> ResultParts:
    with_mortality, statuses = inputs.with_mortality, inputs.statuses
    rates = open_rates(study, inputs, with_mortality.schedules["rate"])
    grid, death_rates = with_mortality.table.grid, with_mortality.death_rates_by_status(statuses)
    if _is_markov_chain(with_mortality.schedules):
        is_valid = np.ones(len(rates), dtype=bool)
        exact = multistate.mortality_by_status(grid, death_rates, rates)
        intervals = multistate.in_discrete_time(exact)
    else:
        is_valid = multistate.linear(grid, death_rates, rates)[1]
        reason = "the rates are too high for age groups this wide: a probability would leave [0, 1]"
        leave_out(study, "multistate_linear", with_mortality.schedules.keys[~is_valid], reason)
        intervals = multistate.linear(grid, death_rates[is_valid], rates[is_valid])[0]
    if not with_mortality.schedules.grid.is_open:
        intervals = multistate.close_working_life(intervals, statuses.is_active)
    valid = MultistateInputs(with_mortality.take(is_valid), statuses, inputs.first[is_valid])
    yield from _rows(study, "multistate_linear", valid, intervals)


def _is_markov_chain(schedules: Schedules) -> bool:
    """Whether the study gave probabilities that each span one age group."""
    keys, widths = schedules.keys, schedules.grid.opened().widths[:-1]
    if keys["source"].iloc[0] != given_probabilities.SOURCE:
        return False
    return bool((keys["link_months"].to_numpy(float)[:, None] == 12 * widths).all())


def _rows(
    study: StudyContext,
    method: str,
    inputs: MultistateInputs,
    intervals: Intervals,
    kept: LifeTable | None = None,
) -> ResultParts:
    schedules, statuses = inputs.with_mortality.schedules, inputs.statuses
    survivors = multistate.survivors(
        intervals, inputs.with_mortality.table.survivors[:, :1] * inputs.first
    )
    is_borrowed = open_rates(study, inputs, schedules["is_borrowed"]).sum(axis=-1) > 0
    life = working_life.from_intervals(intervals, survivors, statuses, is_borrowed, kept)
    yield from working_life.result_rows(method, schedules, statuses, life)


def has_entries_in_last_group(study: StudyContext, grid: AgeGrid) -> bool:
    stated = study.settings.entries_in_last_group
    return grid.is_open or (grid.starts[-1] < NO_ENTRIES_FROM if stated is None else stated)


def open_rates(study: StudyContext, inputs: MultistateInputs, rates: Floats) -> Floats:
    """Rates `(..., schedule, age, k, k)` on the open grid, with the study's end of working life."""
    with_mortality, rates = inputs.with_mortality, np.array(rates)
    keys, grid = with_mortality.schedules.keys, with_mortality.schedules.grid
    is_observed = not inputs.is_indirect
    if (
        study.settings.add_years_of_the_dead
        and with_mortality.death_rates is not None
        and is_observed
    ):
        years = keys["link_months"].astype(float).fillna(0).to_numpy()[:, None, None] / 12
        alive = 1 - years / 2 * with_mortality.death_rates[:, : len(grid)]  # (3.31)
        rates *= np.maximum(alive, 0)[..., None]
    if grid.is_open:
        return rates
    if is_observed:
        text = f"Working life ends at {grid.last:g}"
        if not has_entries_in_last_group(study, grid):
            last = rates[..., -1, :, :]
            last[:] = multistate.without_entries(last, inputs.statuses.is_active)
            text += f", and nobody enters at {grid.label(len(grid) - 1)} (`entries_in_last_group`)"
        study.tell("note", "working_life", f"{text}.")
    return multistate.with_retired_group(rates)


def _first_shares(
    study: StudyContext, schedules: Schedules, statuses: StatusSet, observed: ObservedShares
) -> Floats:
    """How the survivors at the first age are split: as observed, or else all inactive."""
    if study.settings.starts_inactive:
        return _all_inactive(study, schedules, statuses)
    grid = schedules.grid
    first_age = AgeGrid([grid.first, grid.first + 1])
    shares = observed.of_statuses(schedules.keys, first_age, statuses, schedules["rate"][:, :1])[
        :, 0
    ]
    used = observed.activity.keys_at(observed.activity.find(schedules.keys))
    is_borrowed = is_elsewhere(study, schedules.keys, used) & ~np.isnan(shares[:, 0])
    if is_borrowed.any() and not schedules.keys["is_indirect"].any():
        who = study.describe(schedules.keys[is_borrowed])
        text = f"At age {grid.first:g}, the participation of {who} is"
        study.tell("note", "working_life", f"{text} a wider population's or another year's.")
    lived = np.nan_to_num(schedules["person_years"][:, 0]).max(axis=-1)
    shares = np.where(np.isnan(shares), ratio(lived, lived.sum(axis=-1, keepdims=True)), shares)
    if not np.isnan(shares).any():
        return shares
    study.tell(
        "warning",
        "working_life",
        f"No participation is known at age {grid.first:g}, so everyone starts inactive there. "
        "Add a participation table, or set `starts_inactive: true` if that is right.",
    )
    return np.where(np.isnan(shares), _all_inactive(study, schedules, statuses), shares)


def _all_inactive(study: StudyContext, schedules: Schedules, statuses: StatusSet) -> Floats:
    """Of several inactive statuses, people start in the one most often left at the first age."""
    leaving = schedules["rate"][:, 0].sum(axis=(0, -1))
    start = int(np.where(statuses.is_active, -1.0, leaving).argmax())
    if (~statuses.is_active).sum() > 1:
        text = f"At the first age everyone is {statuses.statuses[start]}"
        study.tell("warning", "working_life", f"{text}. A population by status would split them.")
    return np.tile(np.eye(len(leaving))[start], (len(schedules), 1))


MULTISTATE_TABLES = ModelSpec(multistate_tables, working_life.TABLES)
