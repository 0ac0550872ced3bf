"""Forecasts from past origins, each by a model that did not learn from its country."""

from dataclasses import dataclass, fields

import numpy as np

from worklife.calibration.countries import FOLDS, Countries, Origins, training_cases
from worklife.demography.arrays import Floats
from worklife.projection import ensemble, intervals
from worklife.projection.ensemble import Model
from worklife.projection.ensemble_fit import Learner

FIRST_ORIGIN = 1990
# A scored origin has these years before it, which the usual cohort model needs.
NEEDED = np.array([0, -1, -2, -5, -6, -7])
# Before 1995 few countries had a history and ten years after it to learn from, and a forecast
# from after 2009 has no tenth year to be scored on.
REAL_TIME_ORIGINS = range(1995, 2010)
REAL_TIME_HORIZONS = (5, 10)


@dataclass(frozen=True)
class Forecasts:
    """For one horizon. Arrays are `(case, sex, age)`, and all but `people` are rates."""

    actual: Floats
    constant: Floats
    ilo: Floats
    rates: Floats
    lower: Floats
    upper: Floats
    people: Floats
    correlation: Floats
    """`(case, cell, cell)`, of the errors."""

    @classmethod
    def joined(cls, parts: list["Forecasts"]) -> "Forecasts":
        names = [field.name for field in fields(cls)]
        return cls(*(np.concatenate([getattr(part, name) for part in parts]) for name in names))


def scored_origins(countries: Countries) -> Origins:
    every = countries.origins()
    is_whole = ~np.isnan(every.at(countries.rates, NEEDED)).any(axis=(1, 2, 3))
    return every.where(is_whole & (every.year >= FIRST_ORIGIN))


def models_by_fold(learner: Learner) -> list[Model]:
    return [learner.model(fold) for fold in range(FOLDS)]


def forecast(
    models: list[Model], origins: Origins, horizon: int, years_known: int = ensemble.MEMORY + 1
) -> Forecasts:
    """From the origins whose target year was observed. `models` has one for each fold."""
    countries, ahead = origins.countries, np.array([horizon])
    histories = origins.histories()
    histories[:, :-years_known] = np.nan
    is_scored = ~np.isnan(origins.at(countries.rates, ahead)).any(axis=(1, 2, 3))
    is_scored &= ensemble.has_enough(histories)
    origins, histories = origins.where(is_scored), histories[is_scored]
    actual, ilo, people = (
        origins.at(cube, ahead)[:, 0] for cube in (countries.rates, countries.ilo, countries.people)
    )
    rates, widths = np.zeros((2, *actual.shape))
    for fold in np.unique(origins.fold):
        in_fold = origins.fold == fold
        rates_and_widths = ensemble.forecast(
            models[fold], ensemble.signals(histories[in_fold]), ahead
        )
        rates[in_fold], widths[in_fold] = (by_horizon[:, 0] for by_horizon in rates_and_widths)
    correlations = np.stack([ensemble.correlation(model, ahead)[0] for model in models])
    lower, upper = intervals.bounds(rates, widths)
    return Forecasts(
        actual, histories[:, -1], ilo, rates, lower, upper, people, correlations[origins.fold]
    )


def in_real_time(countries: Countries, year: int, horizons: tuple[int, ...]) -> list[Forecasts]:
    """For each horizon, from `year`, by models fitted on no later year of any country."""
    models = models_by_fold(Learner(training_cases(countries, REAL_TIME_HORIZONS, year)))
    origins = scored_origins(countries)
    return [forecast(models, origins.where(origins.year == year), ahead) for ahead in horizons]
