"""The method `multistate`: years by status from the rates of moving between statuses."""

from dataclasses import replace

import numpy as np
import pandas as pd

from worklife.demography import multistate
from worklife.demography.arrays import Flags, Floats, ratio, sum_from_end
from worklife.demography.multistate import Intervals
from worklife.inputs.labels import WHOLE
from worklife.methods import working_life
from worklife.methods.mortality import Matched, Mortality
from worklife.methods.shares import ObservedShares
from worklife.methods.stacks import MOVE, Stack, stack_by_status_set, unstack
from worklife.methods.study import AGES, Rows, StatusSet, Step, StudyContext
from worklife.methods.working_life import WorkingLife

# The book allows no entries at 85-89. A last group that starts earlier keeps its own.
NO_ENTRIES_FROM = 85


def multistate_tables(
    study: StudyContext, rates: pd.DataFrame, shares: pd.DataFrame, life_tables: pd.DataFrame
) -> Rows:
    mortality, observed = Mortality(study, life_tables), ObservedShares(study, shares)
    values = ["rate", "is_borrowed", "person_years"]
    for statuses, schedules in stack_by_status_set(study, rates, ["link_months"], values, MOVE):
        for matched in mortality.match(schedules.known("rate"), statuses):
            moves, is_borrowed = _rates(study, matched.schedules, statuses)
            intervals = _intervals(matched, statuses, moves)
            first = _first_shares(study, matched.schedules, statuses, observed)
            life = _build(matched, statuses, intervals, first, is_borrowed)
            yield from working_life.result_rows("multistate", matched, statuses, life)
            yield "probabilities", _probability_rows(matched, statuses, intervals, moves)


def _rates(study: StudyContext, schedules: Stack, statuses: StatusSet) -> tuple[Floats, Flags]:
    """The rates on the open grid, and whether any rate out of a status is borrowed."""
    grid = schedules.grid
    both = np.stack([schedules["rate"], schedules["is_borrowed"]])
    if not grid.is_open:
        has_entries = study.settings.entries_in_last_group
        if has_entries is None:
            has_entries = grid.starts[-1] < NO_ENTRIES_FROM
        text = f"Everyone still active at {grid.last:g} retires then"
        if not has_entries:
            both[:, :, -1] = multistate.without_entries(both[:, :, -1], statuses.is_active)
            text += f", and nobody enters at {grid.label(len(grid) - 1)} (`entries_in_last_group`)"
        study.tell("note", "working_life", f"{text}.")
        both = multistate.with_retired_group(both)
    return both[0], both[1].any(axis=-1)


def _intervals(matched: Matched, statuses: StatusSet, rates: Floats) -> Intervals:
    if matched.death_rates is None:
        intervals = multistate.equal_mortality(matched.table, rates)
    else:
        intervals = multistate.mortality_by_status(matched.table.grid, matched.death_rates, rates)
    if matched.schedules.grid.is_open:
        return intervals
    return multistate.close_working_life(intervals, statuses.is_active)


def _first_shares(
    study: StudyContext, schedules: Stack, statuses: StatusSet, observed: ObservedShares
) -> Floats:
    """How the survivors at the first age are split: as observed, or else all inactive."""
    if study.settings.starts_inactive:
        return _all_inactive(study, schedules, statuses)
    grid = schedules.grid
    shares = observed.of_statuses(schedules.keys, grid, statuses, schedules["rate"])[:, 0]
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


def _build(
    matched: Matched, statuses: StatusSet, intervals: Intervals, first: Floats, is_borrowed: Flags
) -> WorkingLife:
    survivors = multistate.survivors(intervals, matched.table.survivors[:, :1] * first)
    lived = multistate.carry(survivors, intervals.years)
    lx, life_expectancy = matched.table.survivors, matched.table.life_expectancy
    if matched.death_rates is not None:
        lx = survivors.sum(axis=-1)
        life_expectancy = sum_from_end(lived.sum(axis=-1)) / lx

    def by_initial_status(intervals: Intervals) -> dict[str, Floats]:
        years = multistate.expectancies(intervals)
        own = {status: years[..., row, :] for row, status in enumerate(statuses.statuses)}
        return {**own, WHOLE: multistate.population_expectancies(years, survivors)}

    borrowed = replace(intervals, years=intervals.years * is_borrowed[..., None, :])
    return WorkingLife(
        lx=lx,
        life_expectancy=life_expectancy,
        person_years=lived,
        is_borrowed=is_borrowed,
        years=by_initial_status(intervals),
        borrowed_years=by_initial_status(borrowed),
        columns={"survivors": survivors},
    )


def _probability_rows(
    matched: Matched, statuses: StatusSet, intervals: Intervals, rates: Floats
) -> pd.DataFrame:
    """Dying comes from the years lived, not from what is left, so that the sum is a real check."""
    death_rates = matched.death_rates
    if death_rates is None:
        death_rates = np.broadcast_to(matched.table.death_rates[..., None], rates.shape[:-1])
    dying = intervals.years @ death_rates[..., None]
    return unstack(
        matched.schedules.keys.assign(method="multistate"),
        intervals.grid,
        {"from_status": statuses.statuses, "to_status": [*statuses.statuses, "dead"]},
        probability=np.concatenate([intervals.probabilities, dying], axis=-1),
        years=np.concatenate([intervals.years, np.full_like(dying, np.nan)], axis=-1),
    )


MULTISTATE_TABLES = Step(
    multistate_tables,
    {
        **working_life.TABLES,
        "probabilities": [*working_life.VARIANT, *AGES, *MOVE, "probability", "years"],
    },
)
