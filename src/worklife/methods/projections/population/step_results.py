"""What one step of a population gives to the results: flows, origins, births and its matrix."""

from dataclasses import dataclass

import numpy as np
import pandas as pd

from worklife.demography import multistate
from worklife.demography.arrays import Floats, ratio
from worklife.inputs.labels import ACTIVITY, SEXES
from worklife.methods.core.context import SERIES, ResultParts
from worklife.methods.core.schedules import unstack
from worklife.methods.projections.baseline import by_sex
from worklife.methods.projections.hierarchy import Hierarchy
from worklife.methods.projections.population.baseline import PopulationBaseline
from worklife.projection.step import Moved, PopulationStep, grow_older
from worklife.projection.survivorship import Cohorts

ORIGINS = ("stayers", "entrants", "exits", "births", "net_migrants", "adjustment")


@dataclass(frozen=True)
class StepResult:
    """One step as it was taken. Arrays are `(series, cohort, status, ...)` unless they say."""

    year: int
    at_start: Floats
    """The first cohort holds the births."""
    cohorts: Cohorts
    moved: Moved
    net_migrants: Floats
    """Those given as counts."""
    adjustment: Floats
    mothers_years: Floats
    """`(place, age, status)`"""
    births: Floats
    """`(place, age, status)`"""

    def flows(self) -> dict[str, Floats]:
        years, changing, deaths, migrants = (
            multistate.carry(self.at_start, per_person)
            for per_person in (
                self.cohorts.years,
                self.cohorts.departures,
                self.cohorts.deaths,
                self.cohorts.net_migrants,
            )
        )
        arriving, leaving = self.moved.arriving.sum(axis=-2), self.moved.leaving.sum(axis=-2)
        migrants = migrants + self.net_migrants + arriving - leaving
        at_end = self.moved.present.sum(axis=-2) + self.net_migrants + self.adjustment
        is_born = np.arange(at_end.shape[1]) == 0
        return {
            "active_at_start": self.at_start[..., 0],
            "active_at_end": at_end[..., 0],
            "active_years": years[..., 0],
            "entries": changing[..., 1],
            "exits": changing[..., 0],
            "deaths": deaths[..., 0],
            "net_migrants": migrants[..., 0],
            "net_loss": (deaths - migrants)[..., 0],
            "adjustment": self.adjustment[..., 0],
            "population_at_start": self.at_start.sum(axis=-1) * ~is_born,
            "population_at_end": at_end.sum(axis=-1),
            "inactive_years": years[..., 1],
            "births": self.at_start.sum(axis=-1) * is_born,
            "population_deaths": deaths.sum(axis=-1),
            "population_net_migrants": migrants.sum(axis=-1),
            "population_adjustment": self.adjustment.sum(axis=-1),
            "arrivals": arriving.sum(axis=-1),
            "departures": leaving.sum(axis=-1),
        }

    def origins(self) -> Floats:
        """`(series, age, status, origin, 2)`: those who kept their place, and those who moved."""
        moved = np.stack([self.moved.staying, self.moved.arriving], axis=-1)
        parts = np.zeros((*self.at_start.shape, len(ORIGINS), 2))
        for status in (0, 1):
            parts[:, 1:, status, 0] = moved[:, 1:, status, status]
            parts[:, 1:, status, 1 + status] = moved[:, 1:, 1 - status, status]
        parts[:, 0, :, 3] = moved[:, 0].sum(axis=1)
        parts[..., 4, 0], parts[..., 5, 0] = self.net_migrants, self.adjustment
        return grow_older(parts, axis=1)


def step_rows(
    baseline: PopulationBaseline, hierarchy: Hierarchy, run: dict[str, object], outcome: StepResult
) -> ResultParts:
    step, keys = baseline.calendar.step, hierarchy.keys[SERIES].assign(**run)
    persons = hierarchy.with_sums(outcome.origins())
    axes = {"status": ACTIVITY, "origin": ORIGINS, "migration": ("none", "internal")}
    yield (
        "origins",
        unstack(
            keys.assign(year=outcome.year + step),
            baseline.grid,
            axes,
            persons != 0,
            persons=persons,
        ),
    )

    years, births = (
        hierarchy.with_sums(np.concatenate([of_women, 0 * of_women]))
        for of_women in (outcome.mothers_years, outcome.births)
    )
    yield (
        "births",
        unstack(
            keys.assign(year=outcome.year, step_years=step),
            baseline.grid,
            {"status": ACTIVITY},
            births > 0,
            person_years=years,
            fertility_rate=ratio(births, years),
            births=births,
        ),
    )


def matrix_rows(
    baseline: PopulationBaseline,
    run: dict[str, object],
    year: int,
    step: PopulationStep,
    stocks: Floats,
) -> ResultParts:
    places = {key: pd.Categorical(baseline.places[key]) for key in ("region", "subgroup")}
    sexes, statuses, grid = pd.Categorical(SEXES), pd.Categorical(ACTIVITY), baseline.grid
    ends = np.where(np.isinf(grid.ends), np.nan, grid.ends - 1)
    for is_birth, (origins, destinations, values) in enumerate(step.matrix()):
        columns: dict[str, object] = {}
        for prefix, (sex, place, age, status) in (("", origins), ("to_", destinations)):
            labels = {key: names.take(place) for key, names in places.items()}
            labels |= {
                "sex": sexes.take(sex),
                "age_start": grid.starts[age],
                "status": statuses.take(status),
            }
            columns |= {prefix + name: column for name, column in labels.items()}
        kind = np.where(origins[3] == destinations[3], 0, 1 + destinations[3])
        columns["origin"] = pd.Categorical(ORIGINS).take(np.where(is_birth, 3, kind))
        columns |= {name: pd.Categorical([label]).take(0 * kind) for name, label in run.items()}
        yield (
            "matrix",
            pd.DataFrame(columns).assign(
                year=year,
                step_years=baseline.calendar.step,
                age_end=ends[origins[2]],
                coefficient=values,
                persons=values * by_sex(stocks)[origins],
            ),
        )
