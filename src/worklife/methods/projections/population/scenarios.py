"""Running the methods that project the population together with its labour force."""

from dataclasses import dataclass, field

import pandas as pd

from worklife.inputs.scenarios import Assumptions
from worklife.messages import InputError, Message
from worklife.methods.core.context import PLACE, ModelSpec, ResultParts, StudyContext
from worklife.methods.projections.baseline import CannotProjectError
from worklife.methods.projections.layers import Layer, layers
from worklife.methods.projections.population.baseline import (
    PopulationBaseline,
    places_to_sum,
    population_baseline,
)
from worklife.methods.projections.population.future import Future
from worklife.methods.projections.population.migration import FutureMigration
from worklife.methods.projections.population.mobility import FutureMobility
from worklife.methods.projections.population.run import PopulationRun
from worklife.methods.projections.population.vital_rates import FutureFertility, FutureMortality
from worklife.methods.projections.runs import (
    SharedBaselines,
    about_dropping_out,
    report_not_run,
    runs_of,
)
from worklife.methods.shares.observed import ObservedShares
from worklife.registry.method import Family, Method
from worklife.registry.methods import methods_of


def population_projections(
    study: StudyContext,
    population: pd.DataFrame,
    shares: pd.DataFrame,
    life_tables: pd.DataFrame,
    fertility: pd.DataFrame,
    migration: pd.DataFrame,
    rates: pd.DataFrame,
    probabilities: pd.DataFrame,
) -> ResultParts:
    """Every method of the family in each of its scenarios."""
    inputs = _Inputs(population, shares, life_tables, fertility, migration, rates, probabilities)
    for method in methods_of(Family.POPULATION_PROJECTION):
        for of_run, scenario, assumed in runs_of(study, method):
            try:
                projection = inputs.run(of_run, method, scenario, assumed)
            except CannotProjectError as reason:
                report_not_run(of_run, method, scenario, reason.message)
                if len(fertility):  # a study with fertility means to project its population
                    failure = Message("projection.population_not_projected", reason=reason.message)
                    about_dropping_out(of_run).tell("warning", failure)
                continue
            yield from projection.results()


@dataclass(frozen=True)
class _Inputs:
    """One study's tables, with the rows of every scenario."""

    population: pd.DataFrame
    shares: pd.DataFrame
    life_tables: pd.DataFrame
    fertility: pd.DataFrame
    migration: pd.DataFrame
    rates: pd.DataFrame
    probabilities: pd.DataFrame
    baselines: SharedBaselines[tuple[PopulationBaseline, FutureMortality]] = field(
        default_factory=SharedBaselines
    )

    def run(
        self, study: StudyContext, method: Method, scenario: str, assumed: Assumptions
    ) -> PopulationRun:
        """The run of the last layer, which is laid over the completed runs of the others."""
        subgroups = list(self.population["subgroup"].unique())
        by_scenario = [self.fertility, self.migration, self.probabilities]
        last, earlier = None, None
        for layer in layers(study, assumed, scenario, subgroups, by_scenario):
            try:
                if layer.rows_of(self.fertility).empty:
                    raise CannotProjectError(method.what_it_needs)
                baseline, mortality = self._baseline(study, layer)
                projection = PopulationRun(
                    self._future(layer, baseline, mortality), method, scenario
                )
                if earlier and last:
                    before = self._future(last, baseline, mortality)
                    projection.lay_over(earlier, PopulationRun(before, method, scenario), layer)
                if layer.later:
                    last, earlier = layer, projection.completed()
            except (CannotProjectError, InputError):
                if not layer.later:
                    raise
                last, earlier = None, None  # what is wrong may be overruled for smaller places
        return projection

    def _baseline(
        self, study: StudyContext, layer: Layer
    ) -> tuple[PopulationBaseline, FutureMortality]:
        named, step = {region for region, _ in layer.earlier + layer.places}, layer.assumed.step
        needed = layer.rows_of(self.fertility), self.shares, self.life_tables
        summed = places_to_sum(
            study, self.population[PLACE], named, layer.rows_of(self.migration), *needed
        )

        def make(study: StudyContext) -> tuple[PopulationBaseline, FutureMortality]:
            observed = ObservedShares(study, self.shares)
            baseline = population_baseline(study, self.population, observed, step, summed)
            return baseline, FutureMortality(study, baseline, self.life_tables)

        return self.baselines.get(study, (step, summed), make)

    def _future(
        self, layer: Layer, baseline: PopulationBaseline, mortality: FutureMortality
    ) -> Future:
        study, assumed = layer.study, layer.assumed
        return Future(
            study,
            baseline,
            assumed,
            mortality,
            FutureFertility(study, baseline, layer.rows_of(self.fertility)),
            FutureMigration(study, baseline, layer.rows_of(self.migration)),
            FutureMobility(study, baseline, assumed, self.rates, layer.rows_of(self.probabilities)),
        )


POPULATION_PROJECTIONS = ModelSpec(population_projections, "projections")
