"""Whom an assumption for some places moves: those places and the ones that hold them."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
import pandas as pd

from worklife.demography.arrays import Floats, ratio
from worklife.inputs.labels import WHOLE
from worklife.messages import Message
from worklife.methods.core.context import SERIES
from worklife.methods.core.schedules import positions_in
from worklife.methods.projections.layers import Layer, Place, holding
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

    def counts(self, series: list[int]) -> Floats:
        """`(2, year, age)`: the people of these series together, and the active."""
        people = self.people[series]
        return np.stack([people, people * self.rates[series]]).sum(axis=1)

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

    def __init__(self, layer: Layer, keys: pd.DataFrame, has_routes: bool = False) -> None:
        self.study, self.keys = layer.study, keys
        series = list(keys[SERIES].itertuples(index=False, name=None))
        rows = {key: row for row, key in enumerate(series)}
        wider = [holding(self.study, key[:2]) for key in series]
        above = [
            [rows[key] for place in line[1:] if (key := (*place, sex)) in rows]
            for line, (*_, sex) in zip(wider, series, strict=True)
        ]

        def holders_of(places: set[Place]) -> set[int]:
            """The series that hold a part of one of the places, and do not lie in that place."""
            return {
                holder
                for part, line in enumerate(wider)
                for place in places.intersection(line)
                for holder in above[part]
                if place not in wider[holder]
            }

        named = set(layer.places)
        self.is_named = np.array([not named.isdisjoint(line) for line in wider], dtype=bool)
        # The nation's urban hold the north's, for which an earlier layer may overrule this one.
        crossed = {row for row in holders_of(set(layer.earlier)) if self.is_named[row]}
        holders = {row for row in holders_of(named) if not self.is_named[row]}
        self.moves = self.is_named | has_routes
        self.moves[list(holders)] = False
        narrowest_first = sorted(holders | crossed, key=lambda row: -len(wider[row]))
        self.parts: dict[int, list[int]] = {row: [] for row in narrowest_first}
        """Of each series that follows its parts, the largest series in it that are moved."""
        is_by_region = all(subgroup == WHOLE for _, subgroup in named)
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
        self,
        earlier: Stocks,
        before: Stocks,
        after: Stocks,
        stated: Floats | float = 0.0,
        fit: Callable[[Stocks], object] | None = None,
    ) -> Stocks:
        """`earlier`, changed as the assumptions change a method's figures from `before` to `after`.

        A rate comes to the method's own as far as it is `stated`. `fit` fits regions to their
        parents in place, and what it moves within the places is carried up too.
        """
        earlier, before = earlier.where_known(after), before.where_known(after)
        people = np.where(
            after.people == before.people,
            earlier.people,
            after.people * ratio(earlier.people, before.people, 1.0),
        )
        rates = with_same_change(earlier.rates, before.rates, after.rates)
        moved = Stocks(people, rates + stated * (after.rates - rates))
        result = self._carried(earlier, moved, moved)
        if fit:
            fit(result)
            result = self._carried(earlier, result, moved)
            fit(result)
        return result

    def _carried(self, earlier: Stocks, later: Stocks, moved: Stocks) -> Stocks:
        """`later` where the assumptions reach; elsewhere `earlier`, plus any parts' change.

        A named series that follows its parts is `moved` for the share of it that they leave out.
        """
        moves = self.moves[:, None, None]
        people = np.where(moves, later.people, earlier.people)
        rates = np.where(moves, later.rates, earlier.rates)
        for holder, parts in self.parts.items():
            change = Stocks(people, rates).counts(parts) - earlier.counts(parts)
            if self.is_named[holder]:
                held = ratio(earlier.people[parts].sum(axis=0), earlier.people[holder], 1.0)
                change += np.maximum(1 - held, 0) * (
                    moved.counts([holder]) - earlier.counts([holder])
                )
            gain = np.nan_to_num(change[1] - change[0] * earlier.rates[holder])
            people[holder] = earlier.people[holder] + change[0]
            rates[holder] = earlier.rates[holder] + ratio(gain, np.nan_to_num(people[holder]), 0.0)
        self._report_too_small(people, rates)
        return Stocks(np.maximum(people, 0.0), np.clip(rates, 0.0, 1.0))

    def _report_too_small(self, people: Floats, rates: Floats) -> None:
        is_outside = ((people < -1e-6) | (np.abs(rates - 0.5) > 0.5 + 1e-9)).any(axis=(1, 2))
        if is_outside.any():
            self.study.tell(
                "warning",
                Message(
                    "regions.part_exceeds_whole", who=self.study.describe(self.keys[is_outside])
                ),
            )
