"""Running the overlays: the methods that lay participation over a given population."""

from dataclasses import dataclass, field, replace
from functools import partial

import numpy as np
import pandas as pd

from worklife.inputs.labels import WHOLE
from worklife.inputs.scenarios import BASE_SCENARIO, Assumptions
from worklife.methods.core.context import ModelSpec, ResultParts, StudyContext
from worklife.methods.projections import outputs
from worklife.methods.projections.baseline import (
    CannotProjectError,
    horizon_of,
)
from worklife.methods.projections.layers import Layer, layers, of_scenario, places_of
from worklife.methods.projections.participation import backtests, local_populations
from worklife.methods.projections.participation.baseline import (
    OverlayBaseline,
    OverlayTables,
    overlay_baseline,
    overlay_year,
)
from worklife.methods.projections.participation.preset_names import (
    active_by_year,
    report_misleading_name,
)
from worklife.methods.projections.participation.projected_rates import OverlayRun, project
from worklife.methods.projections.participation.scenario_population import with_scenario
from worklife.methods.projections.participation.targets import of_participation
from worklife.methods.projections.runs import SharedBaselines, report_not_run, runs_of
from worklife.methods.projections.timeline import death_rates_of
from worklife.methods.shares.observed import ObservedShares
from worklife.projection import flows
from worklife.registry import needs
from worklife.registry.method import Family, Method, Property
from worklife.registry.methods import methods_of

Parameters = list[pd.DataFrame]
"""Rows of projection_parameters."""


def overlays(
    study: StudyContext,
    population: pd.DataFrame,
    shares: pd.DataFrame,
    rates: pd.DataFrame,
    targets: pd.DataFrame,
    life_tables: pd.DataFrame,
    coefficients: pd.DataFrame,
) -> ResultParts:
    """Every method of the family in each of its scenarios, and then their backtests."""
    population = population[population["year"].notna() & (population["status"] == WHOLE)]
    tables = OverlayTables(rates, targets, coefficients)
    inputs = _Inputs(population, shares, ObservedShares(study, shares), life_tables, tables)
    for method in methods_of(Family.PARTICIPATION_PROJECTION):
        active: dict[str, pd.Series] = {}
        for of_run, scenario, assumed in runs_of(study, method):
            try:
                overlay, parameters = inputs.run(of_run, method, scenario, assumed)
            except CannotProjectError as reason:
                report_not_run(of_run, method, scenario, reason.message)
                continue
            run: dict[str, object] = {"method": method.name, "scenario": scenario}
            yield from (("parameters", rows.assign(**run)) for rows in parameters)
            yield from outputs.projection_rows(of_run, run, overlay.projected)
            yield from _flow_rows(of_run, run, overlay, life_tables)
            active[scenario] = active_by_year(of_run, overlay.projected)
            report_misleading_name(of_run, scenario, assumed, active)
    yield from backtests.backtests(study.about(result="other"), population, shares, tables)


@dataclass(frozen=True)
class _Inputs:
    """One study's tables, with the rows of every scenario."""

    population: pd.DataFrame
    shares: pd.DataFrame
    observed: ObservedShares
    life_tables: pd.DataFrame
    tables: OverlayTables
    baselines: SharedBaselines[tuple[OverlayBaseline, Parameters]] = field(
        default_factory=SharedBaselines
    )

    def run(
        self, study: StudyContext, method: Method, scenario: str, assumed: Assumptions
    ) -> tuple[OverlayRun, Parameters]:
        targets = self.tables.targets
        if Property.USES_TARGETS not in method.properties:
            targets = targets[:0]
        if (
            needs.TARGETS in method.needs
            and of_participation(of_scenario(study, targets, scenario)).empty
        ):
            raise CannotProjectError(method.what_it_needs)
        continues = Property.CONTINUES_POPULATION in method.properties
        cohort_ratios = assumed.cohort_ratios or ("parent" if continues else "none")
        subgroups, overlay = list(self.population["subgroup"].unique()), None
        for layer in layers(study, assumed, scenario, subgroups, [self.population], targets):
            tables = replace(self.tables, targets=layer.targets_of(targets))
            try:
                baseline, parameters = self._baseline(study, layer, cohort_ratios)
                overlay = project(
                    layer.study, method, baseline, layer.assumed, tables, overlay, layer
                )
            except CannotProjectError:
                if not layer.later:
                    raise
                overlay = None  # what is missing may be given for the smaller places
        assert overlay
        return overlay, parameters + overlay.parameters

    def _baseline(
        self, study: StudyContext, layer: Layer, cohort_ratios: str
    ) -> tuple[OverlayBaseline, Parameters]:
        shared, local = layer.populations_of(self.population)
        stated = pd.concat([shared, local])
        key = cohort_ratios, *stated["scenario"].head(1), *places_of(stated)
        make = partial(self._new_baseline, shared, local, cohort_ratios)
        return self.baselines.get(study, key, make)

    def _new_baseline(
        self, shared: pd.DataFrame, local: pd.DataFrame, cohort_ratios: str, study: StudyContext
    ) -> tuple[OverlayBaseline, Parameters]:
        """From a scenario's rows of the population, as `Layer.populations_of` parts them."""
        rows = with_scenario(study, of_scenario(study, self.population, BASE_SCENARIO), shared)
        year = overlay_year(study, pd.concat([rows, local]), self.observed)
        if study.settings.projection.share_population:
            rows = local_populations.shared_out(study, rows, self.shares, year)
        rows = with_scenario(study, rows, local)
        horizon, parameters = None, Parameters()
        if cohort_ratios != "none":  # it is continued as far as its table or the targets reach
            given = [*rows["year"].unique(), *self.tables.targets["year"].dropna().unique()]
            horizon = horizon_of(study, year, int(max([year, *given])))
            rows, parameters = local_populations.from_censuses(
                study, rows, cohort_ratios, horizon, self.life_tables
            )
        baseline = overlay_baseline(study, rows, self.observed, year, horizon)
        baseline.structure.report(study)
        return baseline, parameters


def _flow_rows(
    study: StudyContext, run: dict, overlay: OverlayRun, life_tables: pd.DataFrame
) -> ResultParts:
    """The flows are counted in the population's groups within wide ones, and then summed."""
    projected, structure = overlay.projected, overlay.baseline.structure
    hierarchy, grid, years = projected.hierarchy, projected.grid, projected.years
    people, fine = projected.people, structure.fine
    if len(years) < 2:
        return
    mortality = death_rates_of(study, life_tables, WHOLE, hierarchy.keys[: len(people)], fine)
    death_rates = np.stack([mortality.at(year) for year in years[:-1]], axis=1)
    stocks = structure.split(np.nan_to_num(people), projected.rates, overlay.is_kept)
    exit_rates = overlay.exit_rates[:, :-1, structure.group]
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


OVERLAYS = ModelSpec(overlays, "projections")
