"""From a baseline to projected rates: the one path that projections and backtests both take."""

from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from worklife.demography import graduation
from worklife.demography.arrays import Flags, Floats
from worklife.inputs.presets import with_preset
from worklife.inputs.scenarios import Assumptions
from worklife.messages import Message
from worklife.methods.core.context import PLACE, StudyContext
from worklife.methods.projections.hierarchy import Hierarchy
from worklife.methods.projections.layers import Layer
from worklife.methods.projections.outputs import Projected
from worklife.methods.projections.participation.baseline import (
    OverlayBaseline,
    OverlayTables,
    Participation,
)
from worklife.methods.projections.pension_age import (
    report_last_age,
    report_wide_group,
    require_ages,
)
from worklife.methods.projections.reach import Reach, Stocks
from worklife.methods.projections.timeline import Calendar, TrajectoryReader
from worklife.projection import intervals, retirement
from worklife.registry.method import Method

MISSED_TARGET = 0.001


@dataclass(frozen=True)
class OverlayRun:
    """Arrays are those of the series that the method keeps."""

    baseline: OverlayBaseline
    parameters: list[pd.DataFrame]
    is_kept: Flags
    """`(series of the baseline,)`"""
    exit_rates: Floats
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
    method: Method,
    baseline: OverlayBaseline,
    assumed: Assumptions,
    tables: OverlayTables,
    earlier: OverlayRun | None = None,
    layer: Layer | None = None,
) -> OverlayRun:
    """The method's result with its regions fitted to the areas above them.

    With `earlier`, the result without the assumptions of `layer`, only its places and the areas
    that hold them change.
    """
    assumed = with_preset(assumed, baseline.year)
    participation = _with_ageing(baseline, method.load()(study, baseline, assumed, tables))
    participation = _with_pension_age_rise(study, baseline, assumed, participation)
    counts, population = baseline.counts, baseline.population
    is_kept = np.broadcast_to(participation.is_kept, len(population.keys))

    def cells(values: np.ndarray | float) -> np.ndarray:
        return np.broadcast_to(values, counts.people.shape)[is_kept]

    keys, years = population.keys[is_kept], population.years
    hierarchy, is_extended = Hierarchy(study, keys), population.is_extended[is_kept]
    unfitted = unadjusted = Stocks(cells(counts.people), cells(participation.rates))

    def fit(stocks: Stocks) -> list[Flags]:
        adding_up = hierarchy.adding_up(stocks.people, is_extended)
        hierarchy.fit(stocks.people, stocks.rates, adding_up)
        return adding_up

    if earlier and layer and earlier.baseline.grid == baseline.grid:
        reach, named = Reach(layer, keys), set(layer.places)
        was_fitted, was_unadjusted, before = earlier.stocks_of(keys, years)
        is_new = [place in named for place in participation.targeted] or False
        stated = cells(participation.stated * np.reshape(is_new, (-1, 1, 1)))
        unadjusted = reach.laid_over(was_unadjusted, before, unfitted, stated)
        fitted = reach.laid_over(was_fitted, before, unfitted, stated, fit)
        fitted_years = hierarchy.adding_up(fitted.people, is_extended)
        if participation.targeted:
            _report_missed(study, keys, participation, fitted.rates - unfitted.rates)
    else:
        fitted = Stocks(unfitted.people.copy(), unfitted.rates.copy())
        fitted_years = fit(fitted)
    flags = {
        "is_borrowed": cells(baseline.is_borrowed[:, None] | participation.is_borrowed),
        "is_interpolated": cells(counts.is_interpolated[..., None]),
    }
    uncertainty = participation.uncertainty and replace(
        participation.uncertainty, half_widths=cells(participation.uncertainty.half_widths)
    )
    projected = Projected(
        hierarchy,
        baseline.grid,
        years,
        *(fitted.people, fitted.rates, unadjusted.people, unadjusted.rates),
        fitted_years,
        flags,
        uncertainty,
    )
    exit_rates = cells(participation.exit_rates)
    return OverlayRun(baseline, participation.parameters, is_kept, exit_rates, unfitted, projected)


def _with_ageing(baseline: OverlayBaseline, participation: Participation) -> Participation:
    if participation.has_ageing or not baseline.structure.is_split.any():
        return participation
    rates = baseline.structure.with_ageing(participation.rates)
    uncertainty = participation.uncertainty
    if uncertainty:
        widths = intervals.moved(uncertainty.half_widths, participation.rates, rates)
        uncertainty = replace(uncertainty, half_widths=widths)
    return replace(participation, rates=rates, uncertainty=uncertainty, has_ageing=True)


def _with_pension_age_rise(
    study: StudyContext,
    baseline: OverlayBaseline,
    assumed: Assumptions,
    participation: Participation,
) -> Participation:
    """Any overlay's participation and exit rates, shifted in each year by that year's rise."""
    if not assumed.pension_age_rise:
        return participation
    require_ages(study, baseline.grid, assumed)
    report_wide_group(study, baseline.grid, assumed)
    grid, years = baseline.grid, baseline.population.years
    trajectories = TrajectoryReader(study, baseline.keys, Calendar(baseline.year, 1, len(years)))
    rise = np.stack(
        [trajectories.at(assumed.pension_age_rise, year, in_base_year=0.0) for year in years],
        axis=1,
    )
    rise[:, years == baseline.year] = 0.0  # the base year is observed
    single, people = baseline.at_single_ages()
    shape, first = (*people.shape[:2], len(grid)), assumed.exits_shift_from
    rates = np.broadcast_to(np.nan_to_num(participation.rates), shape)
    rates = retirement.shifted_groups(grid, rates, single, people, rise, first, assumed.pension_age)
    exits = np.broadcast_to(participation.exit_rates, shape)[..., grid.group_of(single.starts)]
    exits = graduation.group_means(
        grid, retirement.shifted(exits, single, rise, first), single, people
    )
    if not grid.is_open:
        report_last_age(study, rates[..., -1])
    return replace(participation, rates=rates + 0 * participation.rates, exit_rates=exits)


def _report_missed(
    study: StudyContext, keys: pd.DataFrame, participation: Participation, changes: Floats
) -> None:
    """Where the `changes` that come from their parts take places from their targets."""
    places = keys[PLACE].itertuples(index=False, name=None)
    has_target = [
        place == aimed for place, aimed in zip(places, participation.targeted, strict=True)
    ]
    gaps = (
        np.nan_to_num(np.abs((participation.stated == 1) * changes)).max(axis=(1, 2)) * has_target
    )
    if (is_missed := gaps > MISSED_TARGET).any():
        study.tell(
            "warning",
            Message(
                "projection.targets_missed",
                who=study.describe(keys[is_missed]),
                points=100 * gaps.max(),
            ),
        )
