"""Whom an assumption for some places moves: those places and the ones that hold them."""

from dataclasses import dataclass

import numpy as np
import pandas as pd

from worklife.demography.arrays import Flags, Floats, ratio
from worklife.inputs.labels import WHOLE
from worklife.methods.projections.hierarchy import Hierarchy
from worklife.methods.projections.layers import Place, holding
from worklife.methods.stacks import positions_in
from worklife.methods.study import SERIES, StudyContext
from worklife.projection.regions import with_same_change


@dataclass(frozen=True)
class Stocks:
    """Arrays are `(series, year, age)`."""

    people: Floats
    rates: Floats

    def of(self, known: pd.DataFrame, wanted: pd.DataFrame, years: np.ndarray) -> "Stocks":
        """The series `wanted` among those `known`, at these positions of years; else NaN."""
        cells = np.ix_(positions_in(known[SERIES], wanted), years)
        margin = [(0, 1), (0, 1), (0, 0)]
        people, rates = (
            np.pad(values, margin, constant_values=np.nan)[cells]
            for values in (self.people, self.rates)
        )
        return Stocks(people, rates)

    def in_year(self, position: int) -> "Stocks":
        return Stocks(self.people[:, [position]], self.rates[:, [position]])

    def where_known(self, otherwise: "Stocks") -> "Stocks":
        is_known = ~np.isnan(self.people + self.rates)
        return Stocks(
            np.where(is_known, self.people, otherwise.people),
            np.where(is_known, self.rates, otherwise.rates),
        )


class Reach:
    """With `has_routes`, people migrate between the places, so that any of them may be moved."""

    def __init__(
        self, study: StudyContext, keys: pd.DataFrame, places: list[Place], has_routes: bool = False
    ) -> None:
        self.study, self.keys = study, keys
        series = list(keys[SERIES].itertuples(index=False, name=None))
        rows, named = {key: row for row, key in enumerate(series)}, set(places)
        wider = [holding(study, key[:2]) for key in series]
        above = [
            [rows[key] for place in line[1:] if (key := (*place, sex)) in rows]
            for line, (*_, sex) in zip(wider, series, strict=True)
        ]
        is_named = np.array([not named.isdisjoint(line) for line in wider], dtype=bool)
        holders = {row for part in np.flatnonzero(is_named) for row in above[part]}
        self.parts: dict[int, list[int]] = {row: [] for row in holders if not is_named[row]}
        """Of each series that holds a named one, the largest series in it that move themselves."""
        self.moves = is_named | has_routes
        self.moves[list(self.parts)] = False
        is_by_region = all(subgroup == WHOLE for _, subgroup in places)
        variables: dict[tuple[int, str], str] = {}
        for part in np.flatnonzero(self.moves).tolist():
            region, subgroup, _ = series[part]
            for holder in (row for row in above[part] if row in self.parts):
                if any(self.moves[row] and holder in above[row] for row in above[part]):
                    continue
                # A region that is divided in two ways counts once.
                variable = subgroup.rpartition("=")[0]
                if not is_by_region or variables.setdefault((holder, region), variable) == variable:
                    self.parts[holder].append(part)

    def laid_over(
        self, earlier: Stocks, before: Stocks, after: Stocks, stated: Floats | float = 0.0
    ) -> Stocks:
        """`earlier`, changed as the assumptions change a method's figures from `before` to `after`.

        A rate comes to the method's own as far as it is `stated`.
        """
        earlier, before = earlier.where_known(after), before.where_known(after)
        people = np.where(
            after.people == before.people,
            earlier.people,
            after.people * ratio(earlier.people, before.people, 1.0),
        )
        rates = with_same_change(earlier.rates, before.rates, after.rates)
        rates += stated * (after.rates - rates)
        return self.carried(earlier, Stocks(people, rates))

    def carried(self, earlier: Stocks, later: Stocks) -> Stocks:
        """`later` where the assumptions reach; elsewhere `earlier`, plus any parts' change."""
        earlier, moves = earlier.where_known(later), self.moves[:, None, None]
        people, rates = (
            np.where(moves, later.people, earlier.people),
            np.where(moves, later.rates, earlier.rates),
        )
        for holder, parts in self.parts.items():
            more = (people[parts] - earlier.people[parts]).sum(axis=0)
            active = people[parts] * rates[parts] - earlier.people[parts] * earlier.rates[parts]
            gain = active.sum(axis=0) - more * rates[holder]
            people[holder] += more
            rates[holder] += ratio(np.nan_to_num(gain), np.nan_to_num(people[holder]), 0.0)
        self._report_too_small(people, rates)
        return Stocks(np.maximum(people, 0.0), np.clip(rates, 0.0, 1.0))

    def fitted(
        self, earlier: Stocks, later: Stocks, hierarchy: Hierarchy, years: list[Flags]
    ) -> Stocks:
        """With the regions of the places fitted to them, and what that moves carried up too."""
        hierarchy.fit(later.people, later.rates, years)
        later = self.carried(earlier, later)
        hierarchy.fit(later.people, later.rates, years)
        return later

    def _report_too_small(self, people: Floats, rates: Floats) -> None:
        is_outside = ((people < -1e-6) | (np.abs(rates - 0.5) > 0.5 + 1e-9)).any(axis=(1, 2))
        if is_outside.any():
            self.study.tell(
                "warning",
                "regions",
                f"An assumption for a part of {self.study.describe(self.keys[is_outside])} moves "
                "more people than the whole has, so the whole shows less than that change. Check "
                "that the part's population and participation fit within the whole's.",
            )
