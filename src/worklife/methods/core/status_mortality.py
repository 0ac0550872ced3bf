"""Death rates of the active and the inactive that average to the life table's (annex B)."""

from collections.abc import Iterator

import numpy as np
import pandas as pd

from worklife.demography import census, life_table
from worklife.demography.ages import AgeGrid
from worklife.demography.arrays import Floats
from worklife.demography.life_table import LifeTable
from worklife.demography.mortality_ratios import standardised_mortality_ratio
from worklife.inputs.labels import ACTIVITY, UNKNOWN, WHOLE
from worklife.inputs.statuses import is_active
from worklife.messages import Message
from worklife.methods.core.context import AGES, KEYS, StudyContext
from worklife.methods.core.lookup import NOT_FOUND, ScheduleLookup
from worklife.methods.core.schedules import Schedules, for_each_sex, stack
from worklife.methods.shares.observed import ObservedShares


class StatusMortality:
    """The ratio of the two death rates: as given, or else from deaths by status."""

    def __init__(
        self, study: StudyContext, ratios: pd.DataFrame, deaths: pd.DataFrame, shares: pd.DataFrame
    ) -> None:
        self.study = study.about(mortality="by_status")
        self.activity = ObservedShares(study, shares).activity
        self.source = "mortality_ratios" if len(ratios) else "deaths"
        stacks = stack(ratios, KEYS, ["ratio"]) or list(self._from_deaths(deaths))
        self.ratios = ScheduleLookup(study, stacks)
        if stacks and self.activity.keys.empty:
            self.study.tell("warning", Message("mortality.needs_participation", table=self.source))

    def _from_deaths(self, deaths: pd.DataFrame) -> Iterator[Schedules]:
        rows = deaths[~deaths["status"].isin([WHOLE, UNKNOWN])]
        kinds = [ACTIVITY[not is_active(status, self.study.settings)] for status in rows["status"]]
        rows = rows.assign(status=kinds).groupby([*KEYS, *AGES, "status"], dropna=False)
        for by_status in stack(
            rows["deaths"].sum().reset_index(), KEYS, ["deaths"], {"status": ACTIVITY}
        ):
            yield for_each_sex(by_status)

    def _ratios(self, positions: np.ndarray, table: LifeTable, grid: AgeGrid) -> Floats:
        """`(table, age)` on `grid`, from the schedules at these positions."""
        if self.source != "deaths":
            return self.ratios.at_ages(positions, "ratio", grid, ())
        result = np.full((len(positions), len(grid)), np.nan)
        for number, places in self.ratios.keys_at(positions).groupby("stack"):
            deaths = self.ratios.stacks[int(number)].take(places["row"].to_numpy(int))
            shares = self.activity.find(deaths.keys)
            pieces = _cut(table.grid, [deaths, *self.activity.stacks_at(shares)])
            ratios = standardised_mortality_ratio(
                deaths.grid,
                deaths["deaths"],
                pieces,
                np.nan_to_num(self.activity.at_ages(shares, "share", pieces, (2,))[..., 0]),
                life_table.regroup(table, pieces).deaths[places.index],
            )
            by_age = Schedules(deaths.keys, deaths.grid, {"ratio": ratios})
            result[places.index] = by_age.at_ages("ratio", grid)
        return result

    def death_rates(self, keys: pd.DataFrame, table: LifeTable) -> Iterator[Schedules]:
        """Schedules of `mx` for each status of these life tables."""
        ratios, shares = self.ratios.find(keys), self.activity.find(keys)
        rows = np.flatnonzero((ratios != NOT_FOUND) & (shares != NOT_FOUND))
        if not len(rows):
            return
        ratios, shares = ratios[rows], shares[rows]
        table = LifeTable(table.grid, table.survivors[rows], table.person_years[rows])
        grid = _cut(table.grid, self.ratios.stacks_at(ratios) + self.activity.stacks_at(shares))
        active = np.nan_to_num(self.activity.at_ages(shares, "share", grid, (2,))[..., 0])
        ratio = self._ratios(ratios, table, grid)
        is_unknown = np.isnan(ratio) & (active > 0) & (active < 1)
        if is_unknown.any():
            self.study.tell("note", Message("mortality.taken_as_equal"))
        whole = life_table.regroup(table, grid).death_rates
        rates = census.rates_by_status(whole, active, np.nan_to_num(ratio, nan=1.0))
        for column, status in enumerate(ACTIVITY):
            status_keys = keys.iloc[rows].reset_index(drop=True).assign(status=status)
            yield Schedules(
                status_keys,
                grid,
                {"mx": rates[..., column], "is_borrowed": is_unknown.astype(float)},
            )


def _cut(grid: AgeGrid, stacks: list[Schedules]) -> AgeGrid:
    """The grid, split wherever an age group of these schedules begins or ends."""
    cuts = {age for schedules in stacks for age in schedules.grid.bounds if age > grid.first}
    return AgeGrid(sorted({*grid.bounds, *cuts}))
