"""The methods that lay participation over a population which they do not project by status."""

import numpy as np
import pandas as pd

from worklife.inputs.labels import WHOLE
from worklife.inputs.scenarios import BASE_SCENARIO, Assumptions
from worklife.methods.core.context import ModelSpec, ResultParts, StudyContext
from worklife.methods.projections import outputs
from worklife.methods.projections.baseline import (
    DEFAULT_YEARS,
    CannotProjectError,
    require_horizon,
)
from worklife.methods.projections.layers import Layer, layers, of_scenario, places_of
from worklife.methods.projections.participation import backtests, local_populations
from worklife.methods.projections.participation.baseline import (
    OverlayBaseline,
    overlay_baseline,
    overlay_year,
)
from worklife.methods.projections.participation.preset_names import (
    active_by_year,
    report_misleading_name,
)
from worklife.methods.projections.participation.projected_rates import METHODS, OverlayRun, project
from worklife.methods.projections.participation.scenario_population import with_scenario
from worklife.methods.projections.participation.target_interpolation import NEEDS
from worklife.methods.projections.timeline import death_rates_of
from worklife.methods.shares.observed import ObservedShares
from worklife.projection import flows

READ_TARGETS = ("target_interpolation", "cohort_participation")


def overlays(
    study: StudyContext,
    population: pd.DataFrame,
    shares: pd.DataFrame,
    rates: pd.DataFrame,
    targets: pd.DataFrame,
    life_tables: pd.DataFrame,
    coefficients: pd.DataFrame,
) -> ResultParts:
    observed = ObservedShares(study, shares)
    population = population[population["year"].notna() & (population["status"] == WHOLE)]
    subgroups = list(population["subgroup"].unique())
    baselines: dict[tuple[object, ...], tuple[OverlayBaseline, list[pd.DataFrame]]] = {}

    def baseline_of(layer: Layer, cohort_ratios: str) -> tuple[OverlayBaseline, list[pd.DataFrame]]:
        shared, local = layer.populations_of(population)
        stated = pd.concat([shared, local])
        key = cohort_ratios, *stated["scenario"].head(1), *places_of(stated)
        if key in baselines:
            return baselines[key]
        parameters: list[pd.DataFrame] = []
        rows = with_scenario(study, of_scenario(study, population, BASE_SCENARIO), shared)
        year = overlay_year(study, pd.concat([rows, local]), observed)
        if study.settings.projection.share_population:
            rows = local_populations.shared_out(study, rows, shares, year)
        rows = with_scenario(study, rows, local)
        horizon = (
            _horizon(study, year, rows["year"], targets["year"])
            if cohort_ratios != "none"
            else None
        )
        if horizon:
            rows, parameters = local_populations.from_censuses(
                study, rows, cohort_ratios, horizon, life_tables
            )
        baselines[key] = overlay_baseline(study, rows, observed, year, horizon), parameters
        baselines[key][0].structure.report(study)
        return baselines[key]

    def overlay_of(
        method: str, scenario: str, assumed: Assumptions
    ) -> tuple[OverlayRun, list[pd.DataFrame]]:
        flows_of_targets = of_scenario(study, targets, scenario)["flow"].fillna("")
        if method == "target_interpolation" and not (flows_of_targets == "").any():
            raise CannotProjectError(NEEDS)
        ratios = assumed.cohort_ratios or ("parent" if method == "target_interpolation" else "none")
        targets_read = targets if method in READ_TARGETS else targets[:0]
        overlay = None
        for layer in layers(study, assumed, scenario, subgroups, [population], targets_read):
            table = tables.get(method, layer.targets_of(targets_read))
            try:
                baseline, parameters = baseline_of(layer, ratios)
                overlay = project(
                    layer.study, method, baseline, layer.assumed, table, overlay, layer
                )
            except CannotProjectError:
                if not layer.later:
                    raise
                overlay = None  # what is missing may be given for the smaller places
        assert overlay
        return overlay, parameters + overlay.participation.parameters

    tables = {"multistate_overlay": rates, "ensemble": coefficients}
    for method in METHODS:
        active: dict[str, pd.Series] = {}
        for scenario, assumed in study.scenarios_of(method).items():
            try:
                overlay, parameters = overlay_of(method, scenario, assumed)
            except CannotProjectError as reason:
                outputs.cannot_project(study, method, scenario, str(reason))
                continue
            run = {"method": method, "scenario": scenario, "base_year": overlay.baseline.year}
            yield from (("parameters", rows.assign(**run)) for rows in parameters)
            yield from outputs.projection_rows(study, run, overlay.projected)
            yield from _flow_rows(study, run, overlay, life_tables)
            active[scenario] = active_by_year(study, overlay.projected)
            report_misleading_name(study, scenario, assumed, active)
    yield from backtests.backtests(study, population, shares, rates, coefficients)


def _horizon(study: StudyContext, year: int, counted: pd.Series, targeted: pd.Series) -> int:
    """For a population that may be continued: as far as its table or the targets reach."""
    require_horizon(study, year)
    last = max([year, *counted.unique(), *targeted.dropna().unique()])
    return study.settings.projection.horizon or (int(last) if last > year else year + DEFAULT_YEARS)


def _flow_rows(
    study: StudyContext, run: dict, overlay: OverlayRun, life_tables: pd.DataFrame
) -> ResultParts:
    """They are counted in the population's groups within wide ones, and then summed."""
    projected, structure = overlay.projected, overlay.baseline.structure
    hierarchy, grid, years = projected.hierarchy, projected.grid, projected.years
    people, fine = projected.people, structure.fine
    if len(years) < 2:
        return
    mortality = death_rates_of(study, life_tables, WHOLE, hierarchy.keys[: len(people)], fine)
    death_rates = np.stack([mortality.at(year) for year in years[:-1]], axis=1)
    stocks = structure.split(np.nan_to_num(people), projected.rates, overlay.participation.is_kept)
    exit_rates = np.asarray(overlay.participation.exit_rates)[:, :-1, structure.group]
    cohorts = [0, *(1 + np.searchsorted(fine.starts, grid.starts))]
    by_name = {
        name: np.add.reduceat(values, cohorts, axis=-1)
        for name, values in flows.yearly_flows(fine, *stocks, death_rates, exit_rates).items()
    }
    is_missing = np.isnan(people[:, :-1, :1] + people[:, 1:, :1])
    summed = {
        name: hierarchy.with_sums(np.where(is_missing, np.nan, values))
        for name, values in by_name.items()
    }
    yield from outputs.flow_rows(hierarchy.keys.assign(**run, adjustment=0.0), grid, years, summed)


OVERLAYS = ModelSpec(
    overlays, outputs.TABLES | outputs.PARAMETERS | outputs.TOTALS | backtests.TABLES
)
