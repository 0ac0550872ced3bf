"""The family `TRANSITION_RATES`, such as `multistate`: years by status from rates of moving."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
import pandas as pd

from worklife.demography import multistate
from worklife.demography.ages import AgeGrid
from worklife.demography.arrays import Floats, ratio
from worklife.demography.multistate import AgeGroupTransitions
from worklife.messages import Message, term
from worklife.methods.core.context import ModelSpec, ResultParts, StatusSet, StudyContext
from worklife.methods.core.left_out import UnfitSchedulesError, where_possible
from worklife.methods.core.lookup import is_elsewhere
from worklife.methods.core.mortality import Mortality, WithMortality
from worklife.methods.core.schedules import MOVE, Schedules, stack_by_status_set
from worklife.methods.life_tables import working_life
from worklife.methods.rates import given_probabilities
from worklife.methods.shares.observed import ObservedShares
from worklife.methods.shares.pooled import POOLED_SOURCES, pooled_shares
from worklife.registry import needs
from worklife.registry.method import Family, Method
from worklife.registry.methods import methods_of

# The book allows no entries at 85-89. A last group that starts earlier keeps its own.
NO_ENTRIES_FROM = 85


@dataclass(frozen=True)
class MultistateInputs:
    """Schedules of rates with all else that their tables need."""

    with_mortality: WithMortality
    statuses: StatusSet
    first: Floats
    """`(schedule, status)`: the shares at the first age."""

    @property
    def schedules(self) -> Schedules:
        return self.with_mortality.schedules

    @property
    def is_indirect(self) -> bool:
        return bool(self.schedules.keys["is_indirect"].any())

    def take(self, rows: np.ndarray) -> "MultistateInputs":
        return MultistateInputs(self.with_mortality.take(rows), self.statuses, self.first[rows])


def exponential_table(
    study: StudyContext, inputs: MultistateInputs, rates: Floats
) -> AgeGroupTransitions:
    """The rates are constant within each age group, and the table follows from them exactly."""
    with_mortality, statuses = inputs.with_mortality, inputs.statuses
    death_rates = np.broadcast_to(with_mortality.death_rates_by_status(statuses), rates.shape[:-1])
    if with_mortality.death_rates is None:
        intervals = multistate.equal_mortality(with_mortality.table, rates)
    else:
        intervals = multistate.mortality_by_status(with_mortality.table.grid, death_rates, rates)
    if inputs.schedules.grid.is_open:
        return intervals
    intervals = multistate.close_working_life(intervals, statuses.is_active)
    # Chapter 4 makes the last group's rates for the book's way of ending working life.
    if inputs.is_indirect or study.settings.retirement == "within_last_group":
        intervals, is_within = multistate.retire_within_last_group(intervals, death_rates, rates)
        if not inputs.is_indirect and is_within.ndim == 1 and not is_within.all():
            keys = inputs.schedules.keys[~is_within]
            message = Message("working_life.exits_too_low", who=study.describe(keys))
            study.tell_of(keys, "note", message)
    return intervals


def linear_table(
    study: StudyContext, inputs: MultistateInputs, rates: Floats
) -> AgeGroupTransitions:
    """The survivors of each status lie on a straight line within an age group."""
    grid = inputs.with_mortality.table.grid
    death_rates = inputs.with_mortality.death_rates_by_status(inputs.statuses)
    if _is_markov_chain(inputs.schedules):
        exact = multistate.mortality_by_status(grid, death_rates, rates)
        intervals = multistate.in_discrete_time(exact)
    else:
        intervals, is_valid = multistate.linear(grid, death_rates, rates)
        if not is_valid.all():
            raise UnfitSchedulesError(~is_valid, Message("methods.rates_too_high"))
    if inputs.schedules.grid.is_open:
        return intervals
    return multistate.close_working_life(intervals, inputs.statuses.is_active)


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
            for method in methods_of(Family.TRANSITION_RATES):
                study.about(method=method.name).tell("not_run", Message("methods.no_rates"))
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
    study = study.about(result="working_life")
    for offered in multistate_inputs(study, rates, shares, life_tables):
        for method in methods_of(Family.TRANSITION_RATES):
            for inputs, intervals in tables_by(study, method, offered):
                yield from _rows(study, method, inputs, intervals)


def tables_by(
    study: StudyContext, method: Method, offered: MultistateInputs
) -> Iterator[tuple[MultistateInputs, AgeGroupTransitions]]:
    """Those of the schedules that the method takes, if any, with what it makes of them."""

    def build(inputs: MultistateInputs) -> AgeGroupTransitions:
        rates = open_rates(study, inputs, inputs.schedules["rate"])
        return method.load()(study.about(method=method.name), inputs, rates)

    if not (offered.is_indirect and needs.MOVES in method.needs):
        yield from where_possible(study, method, offered, build)


def years_of(
    study: StudyContext, method: Method, inputs: MultistateInputs, rates: Floats, first: Floats
) -> Floats:
    """Years ahead `(..., schedule, age, k + 1, k)` from each status, and then for everyone."""
    intervals = method.load()(study, inputs, open_rates(study, inputs, rates))
    by_status, alive = multistate.expectancies(intervals), multistate.survivors(intervals, first)
    everyone = multistate.population_expectancies(by_status, alive)
    return np.concatenate([by_status, everyone[..., None, :]], axis=-2)


def _is_markov_chain(schedules: Schedules) -> bool:
    """Whether the study gave probabilities that each span one age group."""
    keys, widths = schedules.keys, schedules.grid.opened().widths[:-1]
    if keys["source"].iloc[0] != given_probabilities.SOURCE:
        return False
    return bool((keys["link_months"].to_numpy(float)[:, None] == 12 * widths).all())


def _rows(
    study: StudyContext, method: Method, inputs: MultistateInputs, intervals: AgeGroupTransitions
) -> ResultParts:
    schedules, statuses = inputs.schedules, inputs.statuses
    radix = inputs.with_mortality.table.survivors[:, :1]
    survivors = multistate.survivors(intervals, radix * inputs.first)
    is_borrowed = open_rates(study, inputs, schedules["is_borrowed"]).sum(axis=-1) > 0
    kept = working_life.kept_life_table(method, inputs.with_mortality)
    life = working_life.from_intervals(intervals, survivors, statuses, is_borrowed, kept)
    yield from working_life.result_rows(method.name, schedules, statuses, life)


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
        message = Message("working_life.ends_at", age=grid.last)
        if not has_entries_in_last_group(study, grid):
            last = rates[..., -1, :, :]
            last[:] = multistate.without_entries(last, inputs.statuses.is_active)
            ages = grid.label(len(grid) - 1)
            message = Message("working_life.ends_without_entries", age=grid.last, ages=ages)
        study.tell_of(keys, "note", message)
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
        keys = schedules.keys[is_borrowed]
        message = Message("working_life.start_borrowed", age=grid.first, who=study.describe(keys))
        study.tell_of(keys, "note", message)
    lived = np.nan_to_num(schedules["person_years"][:, 0]).max(axis=-1)
    shares = np.where(np.isnan(shares), ratio(lived, lived.sum(axis=-1, keepdims=True)), shares)
    if not np.isnan(shares).any():
        return shares
    unknown = schedules.keys[np.isnan(shares).any(axis=-1)]
    study.tell_of(unknown, "warning", Message("working_life.start_unknown", age=grid.first))
    return np.where(np.isnan(shares), _all_inactive(study, schedules, statuses), shares)


def _all_inactive(study: StudyContext, schedules: Schedules, statuses: StatusSet) -> Floats:
    """Of several inactive statuses, people start in the one most often left at the first age."""
    leaving = schedules["rate"][:, 0].sum(axis=(0, -1))
    most_left = int(np.where(statuses.is_active, -1.0, leaving).argmax())
    if (~statuses.is_active).sum() > 1:
        message = Message(
            "working_life.start_in_one_status", status=term(statuses.statuses[most_left])
        )
        study.tell_of(schedules.keys, "warning", message)
    return np.tile(np.eye(len(leaving))[most_left], (len(schedules), 1))


MULTISTATE_TABLES = ModelSpec(multistate_tables, "tables")
