"""The methods `sullivan` and `gross_years`: years by status from the shares at each age."""

import numpy as np
import pandas as pd

from worklife.demography import life_table, sullivan
from worklife.demography.ages import AgeGrid
from worklife.demography.arrays import Flags, Floats, sum_from_end
from worklife.demography.life_table import LifeTable
from worklife.inputs.labels import WHOLE
from worklife.methods.core.context import ModelSpec, ResultParts, StatusSet, StudyContext
from worklife.methods.core.mortality import Mortality, WithMortality
from worklife.methods.core.schedules import Schedules, stack_by_status_set
from worklife.methods.life_tables import working_life
from worklife.methods.life_tables.working_life import WorkingLife, result_rows
from worklife.methods.shares.stationary import with_net_shares


def sullivan_tables(
    study: StudyContext, shares: pd.DataFrame, life_tables: pd.DataFrame
) -> ResultParts:
    mortality = Mortality(study, life_tables)
    values = ["share", "gross_share", "is_borrowed", "population"]
    for statuses, schedules in stack_by_status_set(study, with_net_shares(shares), [], values):
        yield from _gross_years(study, mortality.spread(schedules), statuses)
        for with_mortality in mortality.match(
            mortality.without_children(schedules, statuses), statuses
        ):
            yield from result_rows(
                "sullivan", with_mortality.schedules, statuses, _net(with_mortality, statuses)
            )


def _net(with_mortality: WithMortality, statuses: StatusSet) -> WorkingLife:
    schedules = with_mortality.schedules
    table, shares = _table_and_shares(with_mortality, statuses, schedules["share"])
    return _build(table, shares, working_life.borrowed_groups(schedules, schedules["is_borrowed"]))


def net_years(with_mortality: WithMortality, statuses: StatusSet, shares: Floats) -> Floats:
    """Years ahead for any shares `(..., schedule, age, k)` of these schedules."""
    return sullivan.expectancies(*_table_and_shares(with_mortality, statuses, shares))


def gross_years(grid: AgeGrid, shares: Floats) -> Floats:
    return sullivan.expectancies(sullivan.without_mortality(grid), shares)


def _table_and_shares(
    with_mortality: WithMortality, statuses: StatusSet, shares: Floats
) -> tuple[LifeTable, Floats]:
    table = with_mortality.table
    if not with_mortality.schedules.grid.is_open:
        shares = sullivan.with_retired_group(shares, statuses.is_active)
    if with_mortality.death_rates is not None:
        rates = (shares * with_mortality.death_rates).sum(axis=-1)
        mixed = life_table.with_rising_mortality(life_table.from_death_rates(table.grid, rates))
        radix = table.survivors[:, :1] / mixed.survivors[..., :1]
        table = LifeTable(table.grid, radix * mixed.survivors, radix * mixed.person_years)
    return table, shares


def _gross_years(study: StudyContext, schedules: Schedules, statuses: StatusSet) -> ResultParts:
    grid = schedules.grid
    if grid.is_open:
        end = study.settings.age_groups[-1]
        if end <= grid.first:
            return
        grid = AgeGrid([*grid.starts[grid.starts < end], end])
        study.tell("note", "working_life", f"gross_years counts the years up to age {end} (1.15).")
    shares, is_borrowed, people = (
        schedules[name][:, : len(grid)] for name in ("gross_share", "is_borrowed", "population")
    )
    immortal = sullivan.without_mortality(grid)
    table = LifeTable(
        grid,
        *(
            np.tile(column, (len(schedules), 1))
            for column in (immortal.survivors, immortal.person_years)
        ),
    )
    life = _build(table, shares, is_borrowed > 0)
    stays = np.moveaxis(sullivan.woytinsky_years(grid, np.moveaxis(people, -1, 0)), 0, -1)
    life.columns["woytinsky_years"] = np.where(statuses.is_active, stays, np.nan)
    yield from result_rows("gross_years", schedules, statuses, life)


def _build(table: LifeTable, shares: Floats, is_borrowed: Flags) -> WorkingLife:
    lived = table.person_years[..., None] * shares
    ahead = {
        "years": sullivan.expectancies(table, shares),
        "borrowed_years": sum_from_end(lived * is_borrowed, axis=-2) / table.survivors[..., None],
    }
    return WorkingLife(
        table.grid,
        table.survivors,
        table.life_expectancy,
        is_borrowed,
        columns={"person_years": lived},
        ahead={WHOLE: ahead},
    )


SULLIVAN_TABLES = ModelSpec(sullivan_tables, working_life.TABLES)
