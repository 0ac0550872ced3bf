"""The life table that goes with each schedule of participation or of moves."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from worklife.demography.ages import AgeGrid
from worklife.demography.arrays import Floats
from worklife.demography.life_table import WIDE_GROUP, LifeTable
from worklife.inputs.first_ages import require_mortality_from
from worklife.inputs.labels import WHOLE
from worklife.messages import Message, listing, spans, term
from worklife.methods.core.context import KEYS, StatusSet, StudyContext
from worklife.methods.core.lookup import NOT_FOUND, ScheduleLookup
from worklife.methods.core.schedules import Schedules, stack

PROVENANCE = ["life_table_region", "life_table_subgroup", "life_table_year"]
# Mortality from further away than this is a warning rather than a note.
NEAR_YEARS = 5


def death_rates_at(tables: Schedules, grid: AgeGrid) -> Floats:
    """The death rates `(table, age)` of life tables in other age groups; NaN before they start.

    A single age takes the rate of the narrow group that holds it, as in Partida (2019). Elsewhere
    the rate is that of the regrouped table, so it rises within wide and open groups.
    """
    rates = np.full((len(tables), len(grid)), np.nan)
    young = int((grid.starts < tables.grid.first).sum())
    if young < len(grid):
        covered = AgeGrid(grid.bounds[young:])
        group = tables.grid.group_of(covered.starts)
        is_within_narrow = (covered.widths == 1) & (tables.grid.widths[group] <= WIDE_GROUP)
        regrouped = tables.life_table(covered).death_rates[:, : len(covered)]
        rates[:, young:] = np.where(is_within_narrow, tables["mx"][:, group], regrouped)
    return rates


@dataclass(frozen=True)
class WithMortality:
    """Schedules with their mortality, in their own age groups and an open one."""

    schedules: Schedules
    table: LifeTable
    """The whole population's; if the study has none, that of the inactive."""
    death_rates: Floats | None = None
    """`(schedule, age, status)` for mortality by status."""

    def take(self, rows: np.ndarray) -> "WithMortality":
        table = LifeTable(
            self.table.grid, self.table.survivors[rows], self.table.person_years[rows]
        )
        death_rates = None if self.death_rates is None else self.death_rates[rows]
        return WithMortality(self.schedules.take(rows), table, death_rates)

    def death_rates_by_status(self, statuses: StatusSet) -> Floats:
        """`(schedule, age, status)`, whether or not mortality differs."""
        if self.death_rates is not None:
            return self.death_rates
        return np.stack([self.table.death_rates] * len(statuses.statuses), axis=-1)


class Mortality:
    def __init__(
        self, study: StudyContext, life_tables: pd.DataFrame, *others: pd.DataFrame
    ) -> None:
        """`spread` repeats a table for the keys of the life tables and of `others`."""
        self.study = study
        self.by_status = {
            status: ScheduleLookup(study, stack(rows, KEYS, ["lx", "person_years"]))
            for status, rows in life_tables.groupby("status")
        }
        self.keys = pd.concat(rows[KEYS].drop_duplicates() for rows in (life_tables, *others))
        self.first_age = (
            life_tables.groupby([*KEYS, "status"], dropna=False)["age_start"].min().max()
        )

    def match(self, schedules: Schedules, statuses: StatusSet) -> Iterator[WithMortality]:
        """The schedules with equal mortality, and then with mortality by status."""
        if not self.by_status or not len(schedules):
            return
        schedules = self.spread(schedules)
        whole = self.by_status.get(WHOLE) or ScheduleLookup(self.study, [])
        of_statuses = self._of_statuses(statuses)
        has_equal = whole.find(schedules.keys) != NOT_FOUND
        has_by_status = np.full(len(schedules), bool(of_statuses))
        for lookup in of_statuses:
            has_by_status &= lookup.find(schedules.keys) != NOT_FOUND
        if (has_none := ~has_equal & ~has_by_status).any():
            who = self.study.describe(schedules.keys[has_none])
            self.study.tell("warning", Message("mortality.no_life_table", who=who))
        if has_equal.any():
            yield self._with_table(schedules.take(has_equal).with_keys(mortality="equal"), whole)
        for is_part, base in (
            (has_by_status & has_equal, [whole]),
            (has_by_status & ~has_equal, of_statuses[-1:]),
        ):
            if is_part.any():
                part = schedules.take(is_part).with_keys(mortality="by_status")
                yield self._by_status(self._with_table(part, base[0]), of_statuses)

    def _of_statuses(self, statuses: StatusSet) -> list[ScheduleLookup]:
        """Each status's life tables, or those of the active or inactive; none unless all have."""
        names = [
            status if status in self.by_status else "active" if is_active else "inactive"
            for status, is_active in zip(statuses.statuses, statuses.is_active, strict=True)
        ]
        if set(names) <= set(self.by_status):
            return [self.by_status[name] for name in names]
        if given := sorted(set(self.by_status) - {WHOLE}):
            message = Message(
                "mortality.statuses_lacking",
                given=listing(map(term, given)),
                status_set=statuses.name,
            )
            # Without the whole population's life table, the set has no table at all.
            about = self.study.about(
                result="working_life", mortality="by_status", status_set=statuses.name
            )
            (about if WHOLE in self.by_status else self.study).tell("warning", message)
        return []

    def without_children(self, shares: Schedules, statuses: StatusSet) -> Schedules:
        """Leave out the ages before the life table's first, if nobody is active at them."""
        young = int((shares.grid.starts < self.first_age).sum()) if self.by_status else 0
        if young == len(shares.grid) or shares["share"][:, :young, statuses.is_active].any():
            return shares
        return shares.from_group(young)

    def spread(self, schedules: Schedules) -> Schedules:
        """Repeat a table that leaves a key out for each value that the study has of that key."""
        given = self.study.tables.get(schedules.keys["source"].iloc[0])
        if given is None:
            return schedules
        for key in given.open_keys:
            values = {*self.keys[key].dropna(), *schedules.keys[key].dropna()}
            values |= set(self.study.years if key == "year" else [])
            if key != "year" and len(values) > 1:
                self.study.tell(
                    "note",
                    Message(
                        "tables.holds_for_all",
                        file=given.file,
                        key=key,
                        values=listing(sorted(values)),
                    ),
                )
            if values:
                repeated = schedules.take(np.repeat(np.arange(len(schedules)), len(values)))
                schedules = repeated.with_keys(**{key: sorted(values) * len(schedules)})
        return schedules

    def _with_table(self, schedules: Schedules, lookup: ScheduleLookup) -> WithMortality:
        used = lookup.keys_at(lookup.find(schedules.keys))
        self._report(schedules.keys, used)
        provenance = {column: used[column.removeprefix("life_table_")] for column in PROVENANCE}
        return WithMortality(schedules.with_keys(**provenance), self._regrouped(schedules, lookup))

    def _by_status(
        self, with_mortality: WithMortality, lookups: list[ScheduleLookup]
    ) -> WithMortality:
        tables = [self._regrouped(with_mortality.schedules, lookup) for lookup in lookups]
        death_rates = np.stack([table.death_rates for table in tables], axis=-1)
        if not with_mortality.schedules.grid.is_open:  # after working life, everyone is inactive
            death_rates[:, -1] = with_mortality.table.death_rates[:, -1:]
        return replace(with_mortality, death_rates=death_rates)

    def _regrouped(self, schedules: Schedules, lookup: ScheduleLookup) -> LifeTable:
        grid = schedules.grid.opened()

        def read(given: Schedules) -> Floats:
            self._check_ages(given.grid, grid)
            table = given.life_table(grid)
            return np.stack([table.survivors, table.person_years], axis=-1)

        columns = lookup.gather(lookup.find(schedules.keys), (len(grid), 2), read)
        return LifeTable(grid, columns[..., 0], columns[..., 1])

    def _check_ages(self, given: AgeGrid, wanted: AgeGrid) -> None:
        require_mortality_from(
            self.study.file_of("life_table", "deaths"), given.first, wanted.first
        )
        if not set(wanted.bounds) <= set(given.bounds):
            self.study.tell("note", Message("mortality.groups_split"))

    def _report(self, wanted: pd.DataFrame, used: pd.DataFrame) -> None:
        for key in ("region", "subgroup"):
            if len(others := wanted[key][wanted[key] != used[key]]):
                message = Message(
                    "mortality.wider_population", key=key, names=listing(sorted(others))
                )
                self.study.tell_of(wanted, "note", message)
        gap = (wanted["year"].astype(float) - used["year"].astype(float)).abs()
        if (is_far := gap > NEAR_YEARS).any():
            message = Message(
                "mortality.distant_year", years=spans(wanted["year"][is_far]), gap=gap.max()
            )
            self.study.tell_of(wanted[is_far], "warning", message)
        elif (gap > 0).any():
            self.study.tell_of(wanted[gap > 0], "note", Message("mortality.nearest_year"))
