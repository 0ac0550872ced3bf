"""The methods that lay participation over a population which they do not project by status."""

from collections.abc import Callable
from functools import cache

import numpy as np
import pandas as pd

from worklife.inputs.labels import WHOLE
from worklife.inputs.presets import with_preset
from worklife.inputs.scenarios import BASE, Assumptions
from worklife.methods.projections import local_populations
from worklife.methods.projections import rows as results
from worklife.methods.projections.base import (
    Base,
    CannotProjectError,
    Participation,
    overlay_year,
    projection_base,
    require_horizon,
)
from worklife.methods.projections.cohort_participation import cohort_participation
from worklife.methods.projections.hierarchy import Hierarchy
from worklife.methods.projections.multistate_overlay import multistate_overlay
from worklife.methods.projections.start import DEFAULT_YEARS
from worklife.methods.projections.target_interpolation import NEEDS, target_interpolation
from worklife.methods.projections.timeline import of_scenario
from worklife.methods.projections.vital_rates import death_rates_of
from worklife.methods.shares import ObservedShares
from worklife.methods.study import Rows, Step, StudyContext
from worklife.projection import flows


def _constant_rates(
    study: StudyContext, base: Base, assumed: Assumptions, _: pd.DataFrame
) -> Participation:
    everyone = np.ones(len(base.participation), dtype=bool)
    return Participation(base.participation[:, None], base.is_borrowed[:, None], everyone)


METHODS: dict[str, Callable[[StudyContext, Base, Assumptions, pd.DataFrame], Participation]] = {
    "constant_rates": _constant_rates,
    "multistate_overlay": multistate_overlay,
    "cohort_participation": cohort_participation,
    "target_interpolation": target_interpolation,
}


def overlays(
    study: StudyContext,
    population: pd.DataFrame,
    shares: pd.DataFrame,
    rates: pd.DataFrame,
    targets: pd.DataFrame,
    life_tables: pd.DataFrame,
) -> Rows:
    observed = ObservedShares(study, shares)
    population = population[population["year"].notna() & (population["status"] == WHOLE)]
    with_own_population = set(population["scenario"].dropna())

    @cache
    def base_of(scenario: str, cohort_ratios: str) -> tuple[Base, list[pd.DataFrame]]:
        rows = _population_of(population, scenario)
        parameters: list[pd.DataFrame] = []
        year = overlay_year(study, rows, observed)
        if study.settings.projection.share_population:
            rows = local_populations.shared_out(study, rows, shares, year)
        horizon = (
            _horizon(study, year, rows["year"], targets["year"])
            if cohort_ratios != "none"
            else None
        )
        if horizon:
            rows, parameters = local_populations.from_censuses(
                study, rows, cohort_ratios, horizon, life_tables
            )
        return projection_base(study, rows, observed, year, horizon), parameters

    for method, project in METHODS.items():
        for scenario, assumed in study.scenarios_of(method).items():
            table = rates if method == "multistate_overlay" else of_scenario(targets, scenario)
            ratios = assumed.cohort_ratios or (
                "parent" if method == "target_interpolation" else "none"
            )
            try:
                if method == "target_interpolation" and not (table["flow"].fillna("") == "").any():
                    raise CannotProjectError(NEEDS)
                base, parameters = base_of(
                    scenario if scenario in with_own_population else BASE, ratios
                )
                result = project(study, base, with_preset(assumed, base.year), table)
            except CannotProjectError as reason:
                results.cannot_project(study, method, scenario, str(reason))
                continue
            run = {"method": method, "scenario": scenario, "base_year": base.year}
            yield from (("parameters", own.assign(**run)) for own in parameters + result.parameters)
            yield from _rows(study, run, base, result, life_tables)


def _population_of(rows: pd.DataFrame, scenario: str) -> pd.DataFrame:
    """A scenario's population, after the base's of the years before it begins."""
    own = of_scenario(rows, scenario)
    return pd.concat(
        [of_scenario(rows, BASE).loc[lambda base: base["year"] < own["year"].min()], own]
    )


def _horizon(study: StudyContext, year: int, counted: pd.Series, targeted: pd.Series) -> int:
    """For a population that may be continued: as far as its table or the targets reach."""
    require_horizon(study, year)
    last = max([year, *counted.unique(), *targeted.dropna().unique()])
    return study.settings.projection.horizon or (int(last) if last > year else year + DEFAULT_YEARS)


def _rows(
    study: StudyContext, run: dict, base: Base, result: Participation, life_tables: pd.DataFrame
) -> Rows:
    counts, years = base.population.on_grid(base.grid), base.population.years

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
    projected = results.Projected(
        hierarchy, base.grid, years, people, rates, *unadjusted, fitted_years, flags
    )
    yield from results.projection_rows(study, run, projected)
    if len(years) < 2:
        return
    mortality = death_rates_of(study, life_tables, WHOLE, hierarchy.keys[: len(people)], base.grid)
    death_rates = np.stack([mortality.at(year) for year in years[:-1]], axis=1)
    exit_rates = cells(result.exit_rates)[:, :-1]
    own = flows.yearly_flows(base.grid, np.nan_to_num(people), rates, death_rates, exit_rates)
    is_missing = np.isnan(people[:, :-1, :1] + people[:, 1:, :1])
    own = {
        name: hierarchy.with_sums(np.where(is_missing, np.nan, values))
        for name, values in own.items()
    }
    yield from results.flow_rows(
        hierarchy.keys.assign(**run, adjustment=0.0), base.grid, years, own
    )


OVERLAYS = Step(overlays, results.TABLES | results.PARAMETERS)
