"""The rows that every kind of working life table gives to the results."""

from dataclasses import dataclass, field

import numpy as np
import pandas as pd

from worklife.demography import multistate
from worklife.demography.ages import AgeGrid
from worklife.demography.arrays import Flags, Floats, ratio, sum_from_end
from worklife.demography.life_table import LifeTable
from worklife.demography.multistate import AgeGroupTransitions
from worklife.inputs.labels import WHOLE
from worklife.methods.core.context import KEYS, ResultParts, StatusSet
from worklife.methods.core.mortality import PROVENANCE, WithMortality
from worklife.methods.core.schedules import Schedules, at_exact_age, unstack
from worklife.registry.method import Method, Property

VARIANT = [*KEYS, "method", "source", "mortality", "link_months", "status_set"]
"""The keys that tell one working life table from another."""


@dataclass(frozen=True)
class WorkingLife:
    """A stack of finished tables. Arrays are `(table, age, status)` unless they say otherwise."""

    grid: AgeGrid
    lx: Floats
    """`(table, age)`"""
    life_expectancy: Floats
    """`(table, age)`"""
    is_borrowed: Flags
    columns: dict[str, Floats]
    """Of `working_life_tables`; `person_years` at least."""
    ahead: dict[str, dict[str, Floats]]
    """Initial status -> columns of `working_life_expectancies`."""
    by_destination: dict[str, Floats] = field(default_factory=dict)
    """Columns of `transition_probabilities`, with a further axis: each status, then dead."""


def borrowed_groups(schedules: Schedules, is_borrowed: Floats) -> Flags:
    """Flags `(table, age, status)`, with the retired group that follows a closed grid."""
    return np.pad(is_borrowed > 0, [(0, 0), (0, int(not schedules.grid.is_open)), (0, 0)])


def kept_life_table(method: Method, with_mortality: WithMortality) -> LifeTable | None:
    """The life table, if the method's survivors are the same as its survivors."""
    is_rebuilt = Property.REBUILDS_SURVIVORS in method.properties
    return None if is_rebuilt or with_mortality.death_rates is not None else with_mortality.table


def from_intervals(
    intervals: AgeGroupTransitions,
    survivors: Floats,
    statuses: StatusSet,
    is_borrowed: Flags,
    kept: LifeTable | None,
) -> WorkingLife:
    """A table that follows people. `kept` is from `kept_life_table`."""
    lived, deaths = (
        multistate.carry(survivors, column) for column in (intervals.years, intervals.deaths)
    )
    moves = (survivors[..., None, None] * intervals.moves).sum(axis=-3)
    entries, exits = moves.sum(axis=-2), moves.sum(axis=-1)
    lx = kept.survivors if kept else survivors.sum(axis=-1)

    within = {
        "years": intervals.years,
        "borrowed_years": intervals.years * is_borrowed[..., None, :],
        "entries": intervals.moves.sum(axis=-2),
        "exits": intervals.moves.sum(axis=-1),
    }
    by_status = {
        name: multistate.accumulate(intervals.probabilities, column)
        for name, column in within.items()
    }
    ahead = {
        status: {name: column[..., row, :] for name, column in by_status.items()}
        for row, status in enumerate(statuses.statuses)
    }
    ahead[WHOLE] = {
        name: multistate.population_expectancies(column, survivors)
        for name, column in by_status.items()
    }

    def or_dead(alive: Floats, dead: Floats | float = np.nan) -> Floats:
        return np.concatenate([alive, np.broadcast_to(dead, lived.shape)[..., None]], axis=-1)

    probabilities = intervals.probabilities
    return WorkingLife(
        intervals.grid,
        lx,
        kept.life_expectancy if kept else sum_from_end(lived.sum(axis=-1)) / lx,
        is_borrowed,
        columns={
            "survivors": survivors,
            "person_years": lived,
            "entries": entries,
            "exits": exits,
            "deaths": deaths,
            "entry_rate": ratio(entries, lived @ (1 - np.eye(lived.shape[-1]))),
            "exit_rate": ratio(exits, lived),
            "death_rate": ratio(deaths, lived),
        },
        ahead=ahead,
        by_destination={
            # Dying comes from the years lived, not from what is left, so the sum is a real check.
            "probability": or_dead(probabilities, intervals.deaths.sum(axis=-1)),
            "probability_if_alive": or_dead(
                ratio(probabilities, probabilities.sum(axis=-1)[..., None])
            ),
            "years": or_dead(intervals.years),
            "person_years": or_dead(survivors[..., None] * intervals.years),
            "moves": or_dead(moves, deaths),
            "rate": ratio(or_dead(moves, deaths), lived[..., None]),
        },
    )


def result_rows(
    method: str,
    schedules: Schedules,
    statuses: StatusSet,
    life: WorkingLife,
) -> ResultParts:
    """The rows of every table of the stack."""
    keys = schedules.keys.assign(method=method).filter([*VARIANT, *PROVENANCE])
    axis = {"status": statuses.statuses}
    active = list(np.array(statuses.statuses)[statuses.is_active])

    def while_possible(rows: pd.DataFrame, origin: str) -> pd.DataFrame:
        """Nobody is active at the age that ends working life."""
        return rows[(rows["age_start"] < schedules.grid.last) | ~rows[origin].isin(active)]

    lived = life.columns["person_years"]
    tables = unstack(
        keys,
        life.grid,
        axis,
        share=ratio(lived, lived.sum(axis=-1, keepdims=True)),
        person_years_ahead=sum_from_end(lived, axis=-2),
        lx=life.lx[..., None],
        life_expectancy=life.life_expectancy[..., None],
        is_borrowed=life.is_borrowed,
        **life.columns,
    )
    yield "tables", tables

    # Everyone's years rest on the ages before too, which decide who is active now.
    is_borrowed_later = sum_from_end(life.is_borrowed.any(axis=-1).astype(float)) > 0
    is_borrowed_ever = is_borrowed_later[:, :1] if len(life.ahead) > 1 else is_borrowed_later
    for initial, columns in life.ahead.items():
        expectancies = unstack(
            keys.assign(initial_status=initial),
            life.grid,
            axis,
            share_of_life=ratio(columns["years"], columns["years"].sum(axis=-1, keepdims=True)),
            is_borrowed=(is_borrowed_ever if initial == WHOLE else is_borrowed_later)[..., None],
            **columns,
        )
        yield "expectancies", at_exact_age(while_possible(expectancies, "initial_status"))

    if life.by_destination:
        axes = {"from_status": statuses.statuses, "to_status": [*statuses.statuses, "dead"]}
        moves = unstack(keys, life.grid, axes, **life.by_destination)
        yield "probabilities", while_possible(moves, "from_status")
