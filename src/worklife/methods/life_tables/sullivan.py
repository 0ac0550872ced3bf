"""The family `SHARES`, such as `sullivan`: years by status from the shares at each age."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

import numpy as np
import pandas as pd

from worklife.demography import life_table, sullivan
from worklife.demography.ages import AgeGrid
from worklife.demography.arrays import Flags, Floats, ratio, sum_from_end
from worklife.demography.life_table import LifeTable
from worklife.inputs.labels import WHOLE
from worklife.messages import Message
from worklife.methods.core.context import ModelSpec, ResultParts, StatusSet, StudyContext
from worklife.methods.core.mortality import Mortality, WithMortality
from worklife.methods.core.schedules import Schedules, stack_by_status_set
from worklife.methods.life_tables import working_life
from worklife.methods.life_tables.working_life import WorkingLife, result_rows
from worklife.methods.shares.stationary import with_net_shares
from worklife.registry.method import Family, Method, Property
from worklife.registry.methods import methods_of


def sullivan_years(table: LifeTable, shares: Floats, is_active: Flags) -> Floats:
    """The life table's person-years, divided among the statuses as people are seen to be (1.16).

    With `Property.IGNORES_MORTALITY` nobody dies in the table, and these are gross years (1.12).
    """
    return table.person_years[..., None] * shares


@dataclass(frozen=True)
class ShareTables:
    """A method of this family, and schedules with the same age groups that it is applied to."""

    method: Method
    schedules: Schedules
    statuses: StatusSet
    grid: AgeGrid
    """The age groups of the results."""
    with_mortality: WithMortality | None
    """None if the method ignores mortality."""

    @property
    def shares(self) -> Floats:
        return self.schedules["net_share" if self.with_mortality else "gross_share"]

    def person_years(self, shares: Floats) -> tuple[LifeTable, Floats]:
        """The life table and its years by status, for any shares `(..., schedule, age, status)`."""
        if self.with_mortality:
            table, shares = _table_and_shares(self.with_mortality, self.statuses, shares)
        else:
            table = _without_deaths(self.grid, len(self.schedules))
            shares = shares[..., : len(self.grid), :]
        return table, self.method.load()(table, shares, self.statuses.is_active)


def years_ahead(table: LifeTable, person_years: Floats) -> Floats:
    return sullivan.expectancies(table, ratio(person_years, table.person_years[..., None], 0.0))


def sullivan_tables(
    study: StudyContext, shares: pd.DataFrame, life_tables: pd.DataFrame
) -> ResultParts:
    study = study.about(result="working_life")
    mortality, methods = Mortality(study, life_tables), methods_of(Family.SHARES)
    values = ["share", "net_share", "gross_share", "is_borrowed", "population"]
    for statuses, schedules in stack_by_status_set(study, with_net_shares(shares), [], values):
        for tables in share_tables(study, methods, mortality, schedules, statuses):
            life = _working_life(tables)
            yield from result_rows(tables.method.name, tables.schedules, statuses, life)


def share_tables(
    study: StudyContext,
    methods: Iterable[Method],
    mortality: Mortality,
    schedules: Schedules,
    statuses: StatusSet,
) -> Iterator[ShareTables]:
    """Each method with these schedules, once for each kind of mortality that it can take."""
    matches = list(mortality.match(mortality.without_children(schedules, statuses), statuses))
    for method in methods:
        if Property.IGNORES_MORTALITY not in method.properties:
            for match in matches:
                yield ShareTables(method, match.schedules, statuses, match.table.grid, match)
        elif (grid := _closed_grid(study, method, schedules.grid)) is not None:
            spread = mortality.spread(schedules).with_keys(mortality=None)
            yield ShareTables(method, spread, statuses, grid, None)


def _closed_grid(study: StudyContext, method: Method, grid: AgeGrid) -> AgeGrid | None:
    """Where nobody dies, an open group must be given an end."""
    if not grid.is_open:
        return grid
    end = study.settings.age_groups[-1]
    if end <= grid.first:
        return None
    message = Message("working_life.counted_up_to", method=method.name, age=end)
    study.tell_of_methods([method], "note", message)
    return AgeGrid([*grid.starts[grid.starts < end], end])


def _without_deaths(grid: AgeGrid, count: int) -> LifeTable:
    table = sullivan.without_mortality(grid)
    return LifeTable(
        grid, np.tile(table.survivors, (count, 1)), np.tile(table.person_years, (count, 1))
    )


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


def _working_life(tables: ShareTables) -> WorkingLife:
    schedules, groups = tables.schedules, len(tables.grid)
    table, lived = tables.person_years(tables.shares)
    is_borrowed = working_life.borrowed_groups(schedules, schedules["is_borrowed"])[:, :groups]
    columns = {"person_years": lived}
    if not tables.with_mortality:
        people = np.moveaxis(schedules["population"][:, :groups], -1, 0)
        stays = np.moveaxis(sullivan.woytinsky_years(tables.grid, people), 0, -1)
        columns["woytinsky_years"] = np.where(tables.statuses.is_active, stays, np.nan)
    ahead = {
        "years": years_ahead(table, lived),
        "borrowed_years": sum_from_end(lived * is_borrowed, axis=-2) / table.survivors[..., None],
    }
    return WorkingLife(
        table.grid, table.survivors, table.life_expectancy, is_borrowed, columns, {WHOLE: ahead}
    )


SULLIVAN_TABLES = ModelSpec(sullivan_tables, "tables")
