"""The methods `multistate` and `multistate_linear`: years by status from rates of moving."""

import numpy as np
import pandas as pd

from worklife.demography import multistate
from worklife.demography.ages import AgeGrid
from worklife.demography.arrays import Floats, ratio
from worklife.demography.life_table import LifeTable
from worklife.demography.multistate import Intervals
from worklife.methods import working_life
from worklife.methods.catalogue import is_elsewhere
from worklife.methods.mortality import Matched, Mortality
from worklife.methods.shares import ObservedShares
from worklife.methods.stacks import MOVE, Stack, describe, leave_out, stack_by_status_set
from worklife.methods.study import Rows, StatusSet, Step, StudyContext

# The book allows no entries at 85-89. A last group that starts earlier keeps its own.
NO_ENTRIES_FROM = 85


def multistate_tables(
    study: StudyContext, rates: pd.DataFrame, shares: pd.DataFrame, life_tables: pd.DataFrame
) -> Rows:
    mortality, observed = Mortality(study, life_tables, shares), ObservedShares(study, shares)
    variant, values = ["link_months", "is_indirect"], ["rate", "is_borrowed", "person_years"]
    for statuses, schedules in stack_by_status_set(study, rates, variant, values, MOVE):
        is_indirect = schedules.keys["is_indirect"].any()
        known = schedules.known("rate")
        if not len(known):
            for method in ("multistate", "multistate_linear"):
                study.tell("not_run", method, "Nobody who was linked was in one of the statuses.")
        for matched in mortality.match(known, statuses):
            first = _first_shares(study, matched.schedules, statuses, observed)
            yield from _exponential(study, matched, statuses, first, is_indirect)
            if not is_indirect:
                yield from _linear(study, matched, statuses, first)


def _exponential(
    study: StudyContext, matched: Matched, statuses: StatusSet, first: Floats, is_indirect: bool
) -> Rows:
    rates, is_borrowed = _rates(study, matched, statuses, is_indirect)
    death_rates, is_equal = matched.each_death_rate(statuses), matched.death_rates is None
    if is_equal:
        intervals = multistate.equal_mortality(matched.table, rates)
    else:
        intervals = multistate.mortality_by_status(matched.table.grid, death_rates, rates)
    if not matched.schedules.grid.is_open:
        intervals = multistate.close_working_life(intervals, statuses.is_active)
        # Chapter 4 makes the last group's rates for the book's way of ending working life.
        if is_indirect or study.settings.retirement == "within_last_group":
            intervals, is_within = multistate.retire_within_last_group(
                intervals, death_rates, rates
            )
            if not is_indirect and not is_within.all():
                text = (
                    f"The exit rates of {describe(matched.schedules.keys[~is_within])} are too low"
                )
                study.tell("note", "working_life", f"{text} to retire all within the last group.")
    kept = matched.table if is_equal else None
    yield from _rows("multistate", matched, statuses, intervals, first, is_borrowed, kept)


def _linear(study: StudyContext, matched: Matched, statuses: StatusSet, first: Floats) -> Rows:
    rates, is_borrowed = _rates(study, matched, statuses, is_indirect=False)
    grid, death_rates = matched.table.grid, matched.each_death_rate(statuses)
    is_valid = multistate.linear(grid, death_rates, rates)[1]
    reason = "the rates are too high for age groups this wide: a probability would leave [0, 1]"
    leave_out(study, "multistate_linear", matched.schedules.keys[~is_valid], reason)
    intervals = multistate.linear(grid, death_rates[is_valid], rates[is_valid])[0]
    if not matched.schedules.grid.is_open:
        intervals = multistate.close_working_life(intervals, statuses.is_active)
    valid = matched.take(is_valid)
    yield from _rows(
        "multistate_linear", valid, statuses, intervals, first[is_valid], is_borrowed[is_valid]
    )


def _rows(
    method: str,
    matched: Matched,
    statuses: StatusSet,
    intervals: Intervals,
    first: Floats,
    is_borrowed: Floats,
    kept: LifeTable | None = None,
) -> Rows:
    survivors = multistate.survivors(intervals, matched.table.survivors[:, :1] * first)
    life = working_life.from_intervals(
        intervals, survivors, statuses, is_borrowed.sum(axis=-1) > 0, kept
    )
    yield from working_life.result_rows(method, matched.schedules, statuses, life)


def has_entries_in_last_group(study: StudyContext, grid: AgeGrid) -> bool:
    stated = study.settings.entries_in_last_group
    return grid.is_open or (grid.starts[-1] < NO_ENTRIES_FROM if stated is None else stated)


def _rates(
    study: StudyContext, matched: Matched, statuses: StatusSet, is_indirect: bool
) -> tuple[Floats, Floats]:
    """The rates on the open grid, and which of them are borrowed."""
    schedules, grid = matched.schedules, matched.schedules.grid
    both = np.stack([schedules["rate"], schedules["is_borrowed"]])
    if study.settings.add_years_of_the_dead and matched.death_rates is not None and not is_indirect:
        years = schedules.keys["link_months"].astype(float).fillna(0).to_numpy()[:, None, None] / 12
        both[0] *= np.maximum(1 - years / 2 * matched.death_rates[:, : len(grid)], 0)[
            ..., None
        ]  # (3.31)
    if not grid.is_open:
        if not is_indirect:
            text = f"Working life ends at {grid.last:g}"
            if not has_entries_in_last_group(study, grid):
                both[:, :, -1] = multistate.without_entries(both[:, :, -1], statuses.is_active)
                text += (
                    f", and nobody enters at {grid.label(len(grid) - 1)} (`entries_in_last_group`)"
                )
            study.tell("note", "working_life", f"{text}.")
        both = multistate.with_retired_group(both)
    return both[0], both[1]


def _first_shares(
    study: StudyContext, schedules: Stack, statuses: StatusSet, observed: ObservedShares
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
    is_lent = is_elsewhere(study, schedules.keys, used) & ~np.isnan(shares[:, 0])
    if is_lent.any() and not schedules.keys["is_indirect"].any():
        text = f"At age {grid.first:g}, the participation of {describe(schedules.keys[is_lent])} is"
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


def _all_inactive(study: StudyContext, schedules: Stack, statuses: StatusSet) -> Floats:
    """Of several inactive statuses, people start in the one most often left at the first age."""
    leaving = schedules["rate"][:, 0].sum(axis=(0, -1))
    start = int(np.where(statuses.is_active, -1.0, leaving).argmax())
    if (~statuses.is_active).sum() > 1:
        text = f"At the first age everyone is {statuses.statuses[start]}"
        study.tell("warning", "working_life", f"{text}. A population by status would split them.")
    return np.tile(np.eye(len(leaving))[start], (len(schedules), 1))


MULTISTATE_TABLES = Step(multistate_tables, working_life.TABLES)
