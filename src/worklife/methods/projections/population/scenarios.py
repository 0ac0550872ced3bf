"""The methods that project the population with its labour force: `cohort_component`, `matrix`."""

from functools import cache

import pandas as pd

from worklife.inputs.scenarios import Assumptions
from worklife.messages import InputError
from worklife.methods.core.context import PLACE, ModelSpec, ResultParts, StudyContext
from worklife.methods.projections import outputs as rows
from worklife.methods.projections.layers import Layer, layers
from worklife.methods.projections.participation.baseline import CannotProjectError
from worklife.methods.projections.population import step_results as population_rows
from worklife.methods.projections.population.baseline import (
    PopulationBaseline,
    places_to_sum,
    projection_start,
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
    def start_of(step: int | None, summed: frozenset) -> tuple[PopulationBaseline, FutureMortality]:
        start = projection_start(study, population, ObservedShares(study, shares), step, summed)
        return start, FutureMortality(study, start, life_tables)

    def futures_of(layer: Layer, last: Layer | None) -> list[Future]:
        """Of the layer, and of the one before it if there is any, for the same series."""
        if layer.rows_of(fertility).empty:
            raise CannotProjectError(
                "Needs fertility, with population, mortality from age 0 and participation."
            )
        named = {region for region, _ in layer.earlier + layer.places}
        tables = (layer.rows_of(migration), layer.rows_of(fertility), shares, life_tables)
        summed = places_to_sum(study, population[PLACE], named, *tables)
        start, mortality = start_of(layer.assumed.step, summed)
        return [
            Future(
                each.study,
                start,
                each.assumed,
                mortality,
                FutureFertility(each.study, start, each.rows_of(fertility)),
                FutureMigration(each.study, start, each.rows_of(migration)),
                FutureMobility(each.study, start, each.assumed, rates, each.rows_of(probabilities)),
            )
            for each in (layer, last)
            if each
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
                rows.cannot_project(study, method, scenario, str(reason))
                if len(fertility):
                    study.tell(
                        "warning", "projection", f"The population is not projected. {reason}"
                    )
                continue
            yield from projection.results()


POPULATION_PROJECTIONS = ModelSpec(population_projections, rows.TABLES | population_rows.TABLES)
