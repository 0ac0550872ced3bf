"""The method `sullivan`: years by status from the shares observed at each age."""

import numpy as np
import pandas as pd

from worklife.demography import life_table, sullivan
from worklife.demography.life_table import LifeTable
from worklife.inputs.labels import WHOLE
from worklife.methods import working_life
from worklife.methods.mortality import Matched, Mortality
from worklife.methods.stacks import Stack, stack_by_status_set
from worklife.methods.study import Rows, StatusSet, Step, StudyContext
from worklife.methods.working_life import WorkingLife


def sullivan_tables(study: StudyContext, shares: pd.DataFrame, life_tables: pd.DataFrame) -> Rows:
    if life_tables.empty:
        return
    mortality = Mortality(study, life_tables)
    for statuses, schedules in stack_by_status_set(study, shares, [], ["share", "is_borrowed"]):
        schedules = _without_children(schedules, statuses, mortality.first_age)
        for matched in mortality.match(schedules, statuses):
            yield from working_life.result_rows(
                "sullivan", matched, statuses, _build(matched, statuses)
            )


def _without_children(schedules: Stack, statuses: StatusSet, first_age: float) -> Stack:
    """Leave out the ages before the life table's first, if nobody is active at them."""
    young = int((schedules.grid.starts < first_age).sum())
    if young == len(schedules.grid) or schedules["share"][:, :young, statuses.is_active].any():
        return schedules
    return schedules.from_group(young)


def _build(matched: Matched, statuses: StatusSet) -> WorkingLife:
    shares, is_borrowed = matched.schedules["share"], matched.schedules["is_borrowed"] > 0
    if not matched.schedules.grid.is_open:
        shares = sullivan.with_retired_group(shares, statuses.is_active)
        is_borrowed = np.pad(is_borrowed, [(0, 0), (0, 1), (0, 0)])
    table = matched.table
    if matched.death_rates is not None:
        mixed = life_table.from_death_rates(table.grid, (shares * matched.death_rates).sum(axis=-1))
        radix = table.survivors[:, :1] / mixed.survivors[:, :1]
        table = LifeTable(table.grid, radix * mixed.survivors, radix * mixed.person_years)
    lived = table.person_years[..., None] * shares
    return WorkingLife(
        lx=table.survivors,
        life_expectancy=table.life_expectancy,
        person_years=lived,
        is_borrowed=is_borrowed,
        years={WHOLE: sullivan.expectancies(table, shares)},
        borrowed_years={
            WHOLE: working_life.borrowed_population_years(lived, is_borrowed, table.survivors)
        },
    )


SULLIVAN_TABLES = Step(sullivan_tables, working_life.TABLES)
