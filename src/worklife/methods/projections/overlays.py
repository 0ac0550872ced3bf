"""The methods that lay participation over a population which they do not project by status."""

from functools import cache

import numpy as np
import pandas as pd

from worklife.demography.arrays import Floats
from worklife.inputs.labels import WHOLE
from worklife.inputs.scenarios import BASE
from worklife.methods.projections import backtests, local_populations
from worklife.methods.projections import rows as results
from worklife.methods.projections.base import (
    Base,
    CannotProjectError,
    overlay_year,
    projection_base,
    require_horizon,
)
from worklife.methods.projections.overlay_methods import METHODS, project
from worklife.methods.projections.start import DEFAULT_YEARS
from worklife.methods.projections.target_interpolation import NEEDS
from worklife.methods.projections.timeline import of_scenario
from worklife.methods.projections.vital_rates import death_rates_of
from worklife.methods.shares import ObservedShares
from worklife.methods.study import Rows, Step, StudyContext
from worklife.projection import flows


def overlays(
    study: StudyContext,
    population: pd.DataFrame,
    shares: pd.DataFrame,
    rates: pd.DataFrame,
    targets: pd.DataFrame,
    life_tables: pd.DataFrame,
    coefficients: pd.DataFrame,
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

    own_tables = {"multistate_overlay": rates, "ensemble": coefficients}
    for method in METHODS:
        for scenario, assumed in study.scenarios_of(method).items():
            table = own_tables.get(method, of_scenario(targets, scenario))
            ratios = assumed.cohort_ratios or (
                "parent" if method == "target_interpolation" else "none"
            )
            try:
                if method == "target_interpolation" and not (table["flow"].fillna("") == "").any():
                    raise CannotProjectError(NEEDS)
                base, parameters = base_of(
                    scenario if scenario in with_own_population else BASE, ratios
                )
                result, projected = project(study, method, base, assumed, table)
            except CannotProjectError as reason:
                results.cannot_project(study, method, scenario, str(reason))
                continue
            run = {"method": method, "scenario": scenario, "base_year": base.year}
            yield from (("parameters", own.assign(**run)) for own in parameters + result.parameters)
            yield from results.projection_rows(study, run, projected)
            yield from _flow_rows(study, run, projected, np.asarray(result.exit_rates), life_tables)
    yield from backtests.backtests(study, population, shares, rates, coefficients)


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


def _flow_rows(
    study: StudyContext,
    run: dict,
    projected: results.Projected,
    exit_rates: Floats,
    life_tables: pd.DataFrame,
) -> Rows:
    hierarchy, grid, years = projected.hierarchy, projected.grid, projected.years
    people, rates = projected.people, projected.rates
    if len(years) < 2:
        return
    mortality = death_rates_of(study, life_tables, WHOLE, hierarchy.keys[: len(people)], grid)
    death_rates = np.stack([mortality.at(year) for year in years[:-1]], axis=1)
    own = flows.yearly_flows(grid, np.nan_to_num(people), rates, death_rates, exit_rates[:, :-1])
    is_missing = np.isnan(people[:, :-1, :1] + people[:, 1:, :1])
    own = {
        name: hierarchy.with_sums(np.where(is_missing, np.nan, values))
        for name, values in own.items()
    }
    yield from results.flow_rows(hierarchy.keys.assign(**run, adjustment=0.0), grid, years, own)


OVERLAYS = Step(overlays, results.TABLES | results.PARAMETERS | results.TOTALS | backtests.TABLES)
