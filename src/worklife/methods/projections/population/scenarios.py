"""The methods that project the population with its labour force: `cohort_component`, `matrix`."""

from functools import cache

import pandas as pd

from worklife.inputs.scenarios import Assumptions
from worklife.messages import InputError
from worklife.methods.core.context import PLACE, ModelSpec, ResultParts, StudyContext
from worklife.methods.projections import outputs
from worklife.methods.projections.baseline import CannotProjectError
from worklife.methods.projections.layers import Layer, layers
from worklife.methods.projections.population import step_results
from worklife.methods.projections.population.baseline import (
    PopulationBaseline,
    places_to_sum,
    population_baseline,
)
from worklife.methods.projections.population.migration import FutureMigration
from worklife.methods.projections.population.mobility import FutureMobility
from worklife.methods.projections.population.run import METHODS, Future, PopulationRun
from worklife.methods.projections.population.vital_rates import FutureFertility, FutureMortality
from worklife.methods.shares.observed import ObservedShares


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
    @cache
    def baseline_of(
        step: int | None, summed: frozenset
    ) -> tuple[PopulationBaseline, FutureMortality]:
        baseline = population_baseline(
            study, population, ObservedShares(study, shares), step, summed
        )
        return baseline, FutureMortality(study, baseline, life_tables)

    def futures_of(layer: Layer, last: Layer | None) -> list[Future]:
        """Of the layer, and of the one before it if there is any, for the same series."""
        if layer.rows_of(fertility).empty:
            raise CannotProjectError(
                "Needs fertility, with population, mortality from age 0 and participation."
            )
        named = {region for region, _ in layer.earlier + layer.places}
        tables = (layer.rows_of(migration), layer.rows_of(fertility), shares, life_tables)
        summed = places_to_sum(study, population[PLACE], named, *tables)
        baseline, mortality = baseline_of(layer.assumed.step, summed)
        return [
            Future(
                of_layer.study,
                baseline,
                of_layer.assumed,
                mortality,
                FutureFertility(of_layer.study, baseline, of_layer.rows_of(fertility)),
                FutureMigration(of_layer.study, baseline, of_layer.rows_of(migration)),
                FutureMobility(
                    of_layer.study,
                    baseline,
                    of_layer.assumed,
                    rates,
                    of_layer.rows_of(probabilities),
                ),
            )
            for of_layer in (layer, last)
            if of_layer
        ]

    def projection_of(method: str, scenario: str, assumed: Assumptions) -> PopulationRun:
        subgroups = list(population["subgroup"].unique())
        tables = [fertility, migration, probabilities]
        last, earlier = None, None
        for layer in layers(study, assumed, scenario, subgroups, tables):
            try:
                future, *before = futures_of(layer, last)
                projection = PopulationRun(future, method, scenario)
                if earlier:
                    projection.lay_over(earlier, PopulationRun(before[0], method, scenario), layer)
                if layer.later:
                    last, earlier = layer, projection.completed()
            except (CannotProjectError, InputError):
                if not layer.later:
                    raise
                last, earlier = None, None  # what is wrong may be overruled for smaller places
        return projection

    for method in METHODS:
        for scenario, assumed in study.scenarios_of(method).items():
            try:
                projection = projection_of(method, scenario, assumed)
            except CannotProjectError as reason:
                outputs.cannot_project(study, method, scenario, str(reason))
                if len(fertility):
                    study.tell(
                        "warning", "projection", f"The population is not projected. {reason}"
                    )
                continue
            yield from projection.results()


POPULATION_PROJECTIONS = ModelSpec(population_projections, outputs.TABLES | step_results.TABLES)
