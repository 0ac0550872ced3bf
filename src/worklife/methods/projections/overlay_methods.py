"""From a base to projected rates: the one path that projections and their backtests both take."""

from collections.abc import Callable
from dataclasses import replace

import numpy as np
import pandas as pd

from worklife.inputs.presets import with_preset
from worklife.inputs.scenarios import Assumptions
from worklife.methods.projections.base import Base, Participation
from worklife.methods.projections.cohort_participation import cohort_participation
from worklife.methods.projections.ensemble import ensemble
from worklife.methods.projections.hierarchy import Hierarchy
from worklife.methods.projections.multistate_overlay import multistate_overlay
from worklife.methods.projections.pension_age import with_pension_age_rise
from worklife.methods.projections.rows import Projected
from worklife.methods.projections.target_interpolation import target_interpolation
from worklife.methods.study import StudyContext


def _constant_rates(
    study: StudyContext, base: Base, assumed: Assumptions, _: pd.DataFrame
) -> Participation:
    everyone = np.ones(len(base.participation), dtype=bool)
    return Participation(base.participation[:, None], base.is_borrowed[:, None], everyone)


METHODS: dict[str, Callable[[StudyContext, Base, Assumptions, pd.DataFrame], Participation]] = {
    "constant_rates": _constant_rates,
    "ensemble": ensemble,
    "multistate_overlay": multistate_overlay,
    "cohort_participation": cohort_participation,
    "target_interpolation": target_interpolation,
}


def project(
    study: StudyContext, method: str, base: Base, assumed: Assumptions, table: pd.DataFrame
) -> tuple[Participation, Projected]:
    """The method's own result, and that with its regions fitted to the areas above them."""
    assumed = with_preset(assumed, base.year)
    result = METHODS[method](study, base, assumed, table)
    result = with_pension_age_rise(study, method, base, assumed, result)
    counts = base.population.on_grid(base.grid)

    def cells(values: np.ndarray | float) -> np.ndarray:
        return np.broadcast_to(values, counts.people.shape)[result.is_kept]

    hierarchy = Hierarchy(study, base.population.keys[result.is_kept])
    people, rates = cells(counts.people), cells(result.rates)
    fitted_years = hierarchy.adding_up(people, base.population.is_extended[result.is_kept])
    hierarchy.fit(people, rates, fitted_years)
    flags = {
        "is_borrowed": cells(result.is_borrowed),
        "is_interpolated": cells(counts.is_interpolated[..., None]),
    }
    unadjusted = cells(counts.people), cells(result.rates)
    uncertainty = result.uncertainty and replace(
        result.uncertainty, half_widths=cells(result.uncertainty.half_widths)
    )
    return replace(result, exit_rates=cells(result.exit_rates)), Projected(
        hierarchy,
        base.grid,
        base.population.years,
        *(people, rates, *unadjusted),
        fitted_years,
        flags,
        uncertainty,
    )
