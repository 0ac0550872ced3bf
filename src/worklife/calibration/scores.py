"""The accuracy table: errors and coverage in countries that were left out of the fit."""

import numpy as np

from worklife.calibration.countries import FOLDS, LAST_YEAR, Countries, Origins, training_cases
from worklife.demography.arrays import Floats
from worklife.projection import ensemble, intervals
from worklife.projection.ensemble import FEWEST_YEARS, Model
from worklife.projection.ensemble_fit import Learner

FIRST_ORIGIN = 1990
ILO_ORIGIN = 2010
# A scored origin has these years before it, which the usual cohort model needs.
NEEDED = np.array([0, -1, -2, -5, -6, -7])
SMALL_SAMPLE = 100
COLUMNS = (
    *("Forecast", "Cases", "Constant rates", "ILO", "`ensemble`", "Less error"),
    *("Rates covered", "Totals covered: women, men, both"),
)


def _scored(countries: Countries) -> Origins:
    every = countries.origins()
    is_whole = ~np.isnan(every.at(countries.rates, NEEDED)).any(axis=(1, 2, 3))
    return every.where(is_whole & (every.year >= FIRST_ORIGIN))


def _totals_covered(people: Floats, errors: Floats, ends: Floats, correlation: Floats) -> str:
    """`ends` `(2, case, sex, age)` are the distances from each rate down and up to its bounds."""
    shares = []
    for sexes in ([1, 0], [0, 1], [1, 1]):
        weights = people * np.array(sexes)[:, None]
        below, above = intervals.margin_of_sum(
            (weights * ends).reshape(2, len(people), -1), correlation
        )
        error = (weights * errors).sum(axis=(1, 2))
        shares.append(f"{100 * ((error >= -below) & (error <= above)).mean():.0f}")
    return ", ".join(shares) + " %"


def _row(
    name: str,
    models: list[Model],
    origins: Origins,
    horizon: int,
    years_known: int = ensemble.MEMORY + 1,
    against_ilo: bool = False,
) -> list[str]:
    countries, ahead = origins.countries, np.array([horizon])
    histories = origins.histories()
    histories[:, :-years_known] = np.nan
    is_scored = ~np.isnan(origins.at(countries.rates, ahead)).any(axis=(1, 2, 3))
    is_scored &= ensemble.has_enough(histories)
    origins, histories = origins.where(is_scored), histories[is_scored]
    actual, ilo, people = (
        origins.at(own, ahead)[:, 0] for own in (countries.rates, countries.ilo, countries.people)
    )
    rates, widths = np.zeros((2, *actual.shape))
    for fold in np.unique(origins.fold):
        own = origins.fold == fold
        forecast = ensemble.forecast(models[fold], ensemble.signals(histories[own]), ahead)
        rates[own], widths[own] = (each[:, 0] for each in forecast)
    correlation = np.stack([ensemble.correlation(own, ahead)[0] for own in models])[origins.fold]
    lower, upper = intervals.bounds(rates, widths)
    constant, theirs, ours = (
        100 * np.abs(own - actual).mean() for own in (histories[:, -1], ilo, rates)
    )
    ends = np.stack([rates - lower, upper - rates])
    return [
        *(name, str(len(actual)), f"{constant:.2f}", f"{theirs:.2f}" if against_ilo else ""),
        f"{ours:.2f}",
        f"{100 * (1 - ours / (theirs if against_ilo else constant)):.1f} %",
        f"{100 * ((lower <= actual) & (actual <= upper)).mean():.0f} %",
        _totals_covered(people, actual - rates, ends, correlation),
    ]


def accuracy_table(countries: Countries, learner: Learner) -> str:
    """In Markdown. `learner` has every year's cases."""
    origins, models = _scored(countries), [learner.model(fold) for fold in range(FOLDS)]
    rows = [
        _row(f"{horizon} year{'s' * (horizon > 1)}", models, origins, horizon)
        for horizon in (1, 5, 10, 15, 20)
    ]
    earlier = Learner(training_cases(countries, (5, 10), ILO_ORIGIN))
    small = _scored(countries.sampled(np.array([SMALL_SAMPLE]), seed=1))
    recent = origins.histories()[:, -1]
    few_women = recent[:, 0, 2:8].mean(axis=-1) < 0.6
    rows += [
        _row(
            f"{ILO_ORIGIN} to {LAST_YEAR}, fitted up to {ILO_ORIGIN}",
            [earlier.model(fold) for fold in range(FOLDS)],
            origins.where(origins.year == ILO_ORIGIN),
            LAST_YEAR - ILO_ORIGIN,
            against_ilo=True,
        ),
        _row(f"10 years, from {FEWEST_YEARS} of history", models, origins, 10, FEWEST_YEARS),
        _row(f"10 years, {SMALL_SAMPLE} interviews a group", models, small, 10),
        _row("10 years, women of 25-54 under 60 %", models, origins.where(few_women), 10),
    ]
    lines = ["| " + " | ".join(row) + " |" for row in (COLUMNS, *rows)]
    return "\n".join([lines[0], "|" + "---|" * len(COLUMNS), *lines[1:]])
