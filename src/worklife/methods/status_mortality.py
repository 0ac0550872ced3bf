"""Death rates of the active and the inactive that average to the life table's (annex B)."""

from collections.abc import Iterator

import numpy as np
import pandas as pd

from worklife.demography import census, life_table
from worklife.demography.ages import AgeGrid
from worklife.demography.life_table import LifeTable
from worklife.inputs.labels import ACTIVITY, UNKNOWN, WHOLE
from worklife.inputs.statuses import is_active
from worklife.methods.catalogue import NOT_FOUND, Catalogue
from worklife.methods.shares import ObservedShares
from worklife.methods.stacks import Stack, for_each_sex, stack
from worklife.methods.study import AGES, KEYS, StudyContext


class StatusMortality:
    """The ratio of the two death rates: as given, or else from deaths by status."""

    def __init__(
        self, study: StudyContext, ratios: pd.DataFrame, deaths: pd.DataFrame, shares: pd.DataFrame
    ) -> None:
        self.study, self.activity = study, ObservedShares(study, shares).activity
        self.source = "mortality_ratios" if len(ratios) else "deaths"
        stacks = stack(ratios, KEYS, ["ratio"]) or list(self._from_deaths(deaths))
        self.ratios = Catalogue(study, stacks)
        if stacks and self.activity.keys.empty:
            text = f"The table {self.source} gives no mortality by status without participation."
            study.tell("warning", "mortality", text)

    def _from_deaths(self, deaths: pd.DataFrame) -> Iterator[Stack]:
        rows = deaths[~deaths["status"].isin([WHOLE, UNKNOWN])]
        kinds = [ACTIVITY[not is_active(status, self.study.settings)] for status in rows["status"]]
        rows = rows.assign(status=kinds).groupby([*KEYS, *AGES, "status"], dropna=False)
        for own in stack(
            rows["deaths"].sum().reset_index(), KEYS, ["deaths"], {"status": ACTIVITY}
        ):
            own = for_each_sex(own)
            active = self.activity.at_ages(self.activity.find(own.keys), "share", own.grid, (2,))
            ratios = census.mortality_ratio(
                own["deaths"][..., 0], own["deaths"][..., 1], active[..., 0]
            )
            yield Stack(own.keys, own.grid, {"ratio": ratios})

    def death_rates(self, keys: pd.DataFrame, table: LifeTable) -> Iterator[Stack]:
        """Schedules of `mx` for each status of these life tables."""
        ratios, shares = self.ratios.find(keys), self.activity.find(keys)
        rows = np.flatnonzero((ratios != NOT_FOUND) & (shares != NOT_FOUND))
        if not len(rows):
            return
        ratios, shares = ratios[rows], shares[rows]
        grids = [
            own.grid for own in self.ratios.stacks_at(ratios) + self.activity.stacks_at(shares)
        ]
        cuts = {age for grid in grids for age in grid.bounds if age > table.grid.first}
        grid = AgeGrid(sorted({*table.grid.bounds, *cuts}))
        active = np.nan_to_num(self.activity.at_ages(shares, "share", grid, (2,))[..., 0])
        ratio = self.ratios.at_ages(ratios, "ratio", grid, ())
        is_unknown = np.isnan(ratio) & (active > 0) & (active < 1)
        if is_unknown.any():
            text = "Where it is not known how mortality differs by status, it is taken to be equal."
            self.study.tell("note", "mortality", text)
        whole = life_table.regroup(table, grid).death_rates[rows]
        rates = census.rates_by_status(whole, active, np.nan_to_num(ratio, nan=1.0))
        for column, status in enumerate(ACTIVITY):
            own = keys.iloc[rows].reset_index(drop=True).assign(status=status)
            yield Stack(
                own, grid, {"mx": rates[..., column], "is_borrowed": is_unknown.astype(float)}
            )
