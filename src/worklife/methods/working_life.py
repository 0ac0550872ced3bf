"""The rows that every kind of working life table gives to the results."""

from dataclasses import dataclass, field

import numpy as np
import pandas as pd

from worklife.demography.ages import AgeGrid
from worklife.demography.arrays import Flags, Floats, ratio, sum_from_end
from worklife.inputs.labels import WHOLE
from worklife.methods.mortality import PROVENANCE, Matched
from worklife.methods.stacks import unstack
from worklife.methods.study import AGES, KEYS, Rows, StatusSet

VARIANT = [*KEYS, "method", "source", "mortality", "link_months", "status_set", *PROVENANCE]
TABLES = {
    "tables": [
        *VARIANT,
        *AGES,
        *("status", "survivors", "person_years", "share", "lx", "life_expectancy", "is_borrowed"),
    ],
    "expectancies": [
        *VARIANT,
        *("age", "initial_status", "status", "years", "borrowed_years", "is_borrowed"),
    ],
}


@dataclass(frozen=True)
class WorkingLife:
    """A stack of finished tables. Arrays are `(table, age, status)` unless they say otherwise."""

    lx: Floats
    """`(table, age)`"""
    life_expectancy: Floats
    """`(table, age)`"""
    person_years: Floats
    is_borrowed: Flags
    years: dict[str, Floats]
    """Initial status -> years ahead in each status."""
    borrowed_years: dict[str, Floats]
    columns: dict[str, Floats] = field(default_factory=dict)
    """What only this method gives."""


def borrowed_population_years(person_years: Floats, is_borrowed: Flags, lx: Floats) -> Floats:
    """The part of the whole population's expectancies that is lived in borrowed cells."""
    return sum_from_end(person_years * is_borrowed, axis=-2) / lx[..., None]


def result_rows(method: str, matched: Matched, statuses: StatusSet, life: WorkingLife) -> Rows:
    keys, grid = matched.schedules.keys.assign(method=method), matched.table.grid
    yield (
        "tables",
        unstack(
            keys,
            grid,
            {"status": statuses.statuses},
            person_years=life.person_years,
            share=ratio(life.person_years, life.person_years.sum(axis=-1, keepdims=True)),
            lx=life.lx[..., None],
            life_expectancy=life.life_expectancy[..., None],
            is_borrowed=life.is_borrowed,
            **life.columns,
        ),
    )
    # Everyone's years rest on the ages before too, which decide who is active now.
    is_borrowed_later = sum_from_end(life.is_borrowed.any(axis=-1).astype(float)) > 0
    is_borrowed_ever = is_borrowed_later[:, :1] if len(life.years) > 1 else is_borrowed_later
    for initial, years in life.years.items():
        rows = unstack(
            keys.assign(initial_status=initial),
            grid,
            {"status": statuses.statuses},
            years=years,
            borrowed_years=life.borrowed_years[initial],
            is_borrowed=(is_borrowed_ever if initial == WHOLE else is_borrowed_later)[..., None],
        ).rename(columns={"age_start": "age"})
        yield "expectancies", _while_possible(rows, initial, statuses, matched.schedules.grid)


def _while_possible(
    rows: pd.DataFrame, initial: str, statuses: StatusSet, grid: AgeGrid
) -> pd.DataFrame:
    """Nobody is active at the age that ends working life, so the active have no row there."""
    if initial in np.array(statuses.statuses)[statuses.is_active]:
        return rows[rows["age"] < grid.last]
    return rows
