"""The accuracy tables, in Markdown: errors and coverage in countries left out of the fit."""

import numpy as np

from worklife.calibration.countries import LAST_YEAR, Countries
from worklife.calibration.forecasts import (
    REAL_TIME_HORIZONS,
    REAL_TIME_ORIGINS,
    Forecasts,
    forecast,
    in_real_time,
    models_by_fold,
    scored_origins,
)
from worklife.demography.arrays import Floats
from worklife.projection import intervals
from worklife.projection.ensemble import FEWEST_YEARS
from worklife.projection.ensemble_fit import Learner

ILO_ORIGIN = 2010
SMALL_SAMPLE = 100
COLUMNS = (
    *("Forecast", "Cases", "Error in rates", "Less error", "Error in total participation"),
    *("Less error", "Rates covered", "Totals covered: women, men, both"),
)


def _errors(cases: Forecasts, rates: Floats) -> Floats:
    """Mean absolute errors in points: of the rates, and of their mean by population."""
    errors = 100 * (rates - cases.actual)
    totals = np.average(errors, axis=(1, 2), weights=cases.people)
    return np.array([np.abs(errors).mean(), np.abs(totals).mean()])


def _totals_covered(cases: Forecasts) -> str:
    shares, ends = [], np.stack([cases.rates - cases.lower, cases.upper - cases.rates])
    for sexes in ([1, 0], [0, 1], [1, 1]):
        weights = cases.people * np.array(sexes)[:, None]
        below, above = intervals.margin_of_sum(
            (weights * ends).reshape(2, len(weights), -1), cases.correlation
        )
        error = (weights * (cases.actual - cases.rates)).sum(axis=(1, 2))
        shares.append(f"{100 * ((error >= -below) & (error <= above)).mean():.0f}")
    return ", ".join(shares) + " %"


def score(name: str, cases: Forecasts, rival: Floats | None = None) -> list[str]:
    """A row of `COLUMNS`, against the rates of `rival` or else constant ones."""
    rival_errors = _errors(cases, cases.constant if rival is None else rival)
    row = [name, str(len(cases.actual))]
    for error, rival_error in zip(_errors(cases, cases.rates), rival_errors, strict=True):
        row += [
            f"{error:.2f} against {rival_error:.2f}",
            f"{100 * (1 - error / rival_error):.0f} %",
        ]
    is_covered = (cases.lower <= cases.actual) & (cases.actual <= cases.upper)
    return [*row, f"{100 * is_covered.mean():.0f} %", _totals_covered(cases)]


def _table(rows: list[list[str]]) -> str:
    lines = ["| " + " | ".join(row) + " |" for row in (COLUMNS, *rows)]
    return "\n".join([lines[0], "|" + "---|" * len(COLUMNS), *lines[1:]])


def real_time_table(countries: Countries) -> str:
    """Refitted at each origin, on the years up to it."""
    by_origin = [in_real_time(countries, year, REAL_TIME_HORIZONS) for year in REAL_TIME_ORIGINS]
    span = f"origins {REAL_TIME_ORIGINS[0]} to {REAL_TIME_ORIGINS[-1]}"
    rows = [
        score(f"{horizon} years, {span}", Forecasts.joined(list(parts)))
        for horizon, parts in zip(REAL_TIME_HORIZONS, zip(*by_origin, strict=True), strict=True)
    ]
    (last,) = in_real_time(countries, ILO_ORIGIN, (LAST_YEAR - ILO_ORIGIN,))
    name = f"{ILO_ORIGIN} to {LAST_YEAR}"
    return _table([*rows, score(name, last), score(f"{name}, against the ILO", last, last.ilo)])


def hindsight_table(countries: Countries, learner: Learner) -> str:
    """`learner` has every year's cases, so other countries teach what followed each origin."""
    origins, models = scored_origins(countries), models_by_fold(learner)
    small = scored_origins(countries.sampled(np.array([SMALL_SAMPLE]), seed=1))
    few_women = origins.histories()[:, -1, 0, 2:8].mean(axis=-1) < 0.6
    cases = {
        f"{horizon} year{'s' * (horizon > 1)}": forecast(models, origins, horizon)
        for horizon in (1, 5, 10, 15, 20)
    } | {
        f"10 years, from {FEWEST_YEARS} of history": forecast(models, origins, 10, FEWEST_YEARS),
        f"10 years, {SMALL_SAMPLE} interviews a group": forecast(models, small, 10),
        "10 years, women of 25-54 under 60 %": forecast(models, origins.where(few_women), 10),
    }
    return _table([score(name, forecasts) for name, forecasts in cases.items()])
