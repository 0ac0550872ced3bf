"""From a base to projected rates: the one path that projections and their backtests both take."""

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from worklife.demography.arrays import Flags, Floats
from worklife.inputs.presets import with_preset
from worklife.inputs.scenarios import Assumptions
from worklife.methods.core.context import PLACE, StudyContext
from worklife.methods.projections.hierarchy import Hierarchy
from worklife.methods.projections.layers import Layer
from worklife.methods.projections.outputs import Projected
from worklife.methods.projections.participation.baseline import OverlayBaseline, Participation
from worklife.methods.projections.participation.cohort_participation import cohort_participation
from worklife.methods.projections.participation.conapo import multistate_overlay
from worklife.methods.projections.participation.ensemble import ensemble
from worklife.methods.projections.participation.target_interpolation import target_interpolation
from worklife.methods.projections.pension_age import with_pension_age_rise
from worklife.methods.projections.reach import Reach, Stocks
from worklife.projection import intervals

MISSED_TARGET = 0.001


def _constant_rates(
    study: StudyContext, base: OverlayBaseline, assumed: Assumptions, _: pd.DataFrame
) -> Participation:
    everyone = np.ones(len(base.participation), dtype=bool)
    return Participation(base.participation[:, None], base.is_borrowed[:, None], everyone)


METHODS: dict[
    str, Callable[[StudyContext, OverlayBaseline, Assumptions, pd.DataFrame], Participation]
] = {
    "constant_rates": _constant_rates,
    "ensemble": ensemble,
    "multistate_overlay": multistate_overlay,
    "cohort_participation": cohort_participation,
    "target_interpolation": target_interpolation,
}


@dataclass(frozen=True)
class Overlay:
    """Arrays are those of the series that the method keeps."""

    base: OverlayBaseline
    result: Participation
    unfitted: Stocks
    """What the method gives each series by itself."""
    projected: Projected

    def stocks_of(self, keys: pd.DataFrame, years: np.ndarray) -> list[Stocks]:
        """Fitted, unadjusted and unfitted, for another overlay's series and years."""
        known = self.projected
        series, dates = known.hierarchy.keys[: len(known.people)], pd.Index(known.years)
        fitted = Stocks(known.people, known.rates)
        unadjusted = Stocks(known.unadjusted_people, known.unadjusted_rates)
        return [
            stocks.of(series, keys, dates.get_indexer(years))
            for stocks in (fitted, unadjusted, self.unfitted)
        ]


def project(
    study: StudyContext,
    method: str,
    base: OverlayBaseline,
    assumed: Assumptions,
    table: pd.DataFrame,
    earlier: Overlay | None = None,
    layer: Layer | None = None,
) -> Overlay:
    """The method's result with its regions fitted to the areas above them.

    With `earlier`, the result without the assumptions of `layer`, only its places and the areas
    that hold them change.
    """
    assumed = with_preset(assumed, base.year)
    result = METHODS[method](study, base, assumed, table)
    result = with_pension_age_rise(study, method, base, assumed, _with_ageing(base, result))
    counts = base.population.on_grid(base.grid)

    def cells(values: np.ndarray | float) -> np.ndarray:
        return np.broadcast_to(values, counts.people.shape)[result.is_kept]

    keys, years = base.population.keys[result.is_kept], base.population.years
    hierarchy, is_extended = Hierarchy(study, keys), base.population.is_extended[result.is_kept]
    unfitted = unadjusted = Stocks(cells(counts.people), cells(result.rates))

    def fit(stocks: Stocks) -> list[Flags]:
        adding_up = hierarchy.adding_up(stocks.people, is_extended)
        hierarchy.fit(stocks.people, stocks.rates, adding_up)
        return adding_up

    if earlier and layer and earlier.base.grid == base.grid:
        reach, named = Reach(layer, keys), set(layer.places)
        was_fitted, was_unadjusted, before = earlier.stocks_of(keys, years)
        is_new = [place in named for place in result.targeted] or False
        stated = cells(result.stated * np.reshape(is_new, (-1, 1, 1)))
        unadjusted = reach.laid_over(was_unadjusted, before, unfitted, stated)
        fitted = reach.laid_over(was_fitted, before, unfitted, stated, fit)
        fitted_years = hierarchy.adding_up(fitted.people, is_extended)
        if result.targeted:
            _report_missed(study, keys, result, fitted.rates - unfitted.rates)
    else:
        fitted = Stocks(unfitted.people.copy(), unfitted.rates.copy())
        fitted_years = fit(fitted)
    flags = {
        "is_borrowed": cells(result.is_borrowed),
        "is_interpolated": cells(counts.is_interpolated[..., None]),
    }
    uncertainty = result.uncertainty and replace(
        result.uncertainty, half_widths=cells(result.uncertainty.half_widths)
    )
    projected = Projected(
        hierarchy,
        base.grid,
        years,
        *(fitted.people, fitted.rates, unadjusted.people, unadjusted.rates),
        fitted_years,
        flags,
        uncertainty,
    )
    return Overlay(base, replace(result, exit_rates=cells(result.exit_rates)), unfitted, projected)


def _with_ageing(base: OverlayBaseline, result: Participation) -> Participation:
    if result.has_ageing or not base.structure.is_split.any():
        return result
    rates, uncertainty = base.structure.with_ageing(result.rates), result.uncertainty
    if uncertainty:
        widths = intervals.moved(uncertainty.half_widths, result.rates, rates)
        uncertainty = replace(uncertainty, half_widths=widths)
    return replace(result, rates=rates, uncertainty=uncertainty, has_ageing=True)


def _report_missed(
    study: StudyContext, keys: pd.DataFrame, result: Participation, changes: Floats
) -> None:
    """Where the `changes` that come from their parts take places from their targets."""
    places = keys[PLACE].itertuples(index=False, name=None)
    has_target = [place == aimed for place, aimed in zip(places, result.targeted, strict=True)]
    gaps = np.nan_to_num(np.abs((result.stated == 1) * changes)).max(axis=(1, 2)) * has_target
    if (is_missed := gaps > MISSED_TARGET).any():
        study.tell(
            "warning",
            "projection",
            f"The targets of {study.describe(keys[is_missed])} are missed by up to "
            f"{100 * gaps.max():.1f} points, because places within have assumptions of their own. "
            "To meet them, change the targets of the other places.",
        )
