"""Women's participation as each birth cohort's ratio to men's (Bermudez and Planelles 2011, 4.2).

Arrays are `(cohort, age)` at single ages, oldest cohort first, and NaN where nothing was observed.
"""

from dataclasses import dataclass
from itertools import product

import numpy as np
from scipy.special import expit, logit

from worklife.demography.arrays import Flags, Floats, ratio
from worklife.projection.trends import weighted_line

STABLE_FROM = 45
AGES_OF_MINIMUM = (25, 40)
FEWEST_FOR_ANCHOR = 5
FEWEST_FOR_FIT = 10
LARGEST_FIT_ERROR = 0.05
# The share of a cohort's distance from its curve that is left after each further year.
PERSISTENCE = 0.9


@dataclass(frozen=True)
class Anchors:
    """`(cohort,)`, as observed or else on the trend over cohorts; NaN if there is no trend."""

    plateau: Floats
    minimum: Floats
    age_of_minimum: Floats


def by_cohort(values: Floats, future: int) -> Floats:
    """From `(year, age)`, adding the cohorts that reach the first age in `future` more years."""
    years, ages = values.shape
    result = np.full((years + future + ages - 1, ages), np.nan)
    year, age = np.indices(values.shape)
    result[year - age + ages - 1, age] = values
    return result


def by_year(values: Floats) -> Floats:
    cohorts, ages = values.shape
    year, age = np.indices((cohorts - ages + 1, ages))
    return values[year - age + ages - 1, age]


def observed_ratios(women: Floats, men: Floats) -> Floats:
    """`(year, age)`: over three neighbouring cohorts."""
    ages = np.arange(women.shape[-1])
    window = (np.abs(ages[:, None] - ages) <= 1).astype(float)
    return ratio(women @ window, men @ window)


def logistic_trend(values: Floats) -> Floats:
    """The values, with each NaN on a logistic curve from 0 to 1 over the cohorts (annex).

    The curve is moved to pass through the last value, so that the next cohort does not jump.
    """
    cohorts, odds = np.arange(len(values), dtype=float), logit(np.clip(values, 0.01, 0.99))
    slope = weighted_line(cohorts, odds, np.ones(len(values)))[1]
    last = len(values) - 1 - np.isnan(values[::-1]).argmin()
    return _filled(values, expit(odds[last] + slope * (cohorts - last)))


def _filled(values: Floats, trend: Floats) -> Floats:
    has_trend = (~np.isnan(values)).sum() >= FEWEST_FOR_ANCHOR
    return np.where(np.isnan(values) & has_trend, trend, values)


def anchors(ratios: Floats, ages: Floats) -> Anchors:
    old = ratios[:, ages >= STABLE_FROM]
    seen = (~np.isnan(old)).sum(axis=-1)
    plateau = np.where(seen >= FEWEST_FOR_ANCHOR, ratio(np.nansum(old, axis=-1), seen), np.nan)
    is_middle = (ages >= AGES_OF_MINIMUM[0]) & (ages <= AGES_OF_MINIMUM[1])
    if not is_middle.any():
        return Anchors(logistic_trend(plateau), np.nan * plateau, np.nan * plateau)
    lowest = ratios[:, is_middle].min(axis=-1)
    when = ages[is_middle][ratios[:, is_middle].argmin(axis=-1)] + 0 * lowest
    cohorts = np.arange(len(ratios), dtype=float)
    level, slope = weighted_line(cohorts, when, np.ones(len(when)))
    later = np.clip(level + slope * cohorts, AGES_OF_MINIMUM[0], STABLE_FROM - 1)
    minimum, trend = logistic_trend(lowest), logistic_trend(plateau)
    # The two trends may cross, but no cohort settles below its own minimum.
    is_below = np.isnan(plateau) & (trend < minimum)
    return Anchors(np.where(is_below, minimum, trend), minimum, _filled(when, later))


def _shapes(ages: Floats) -> Floats:
    """`(shape, age, 2)`: the two terms of 1 / (a + b exp(-c x)) + alpha x^beta exp(-gamma x).

    The curve is linear in 1 / a and alpha. The other four parameters are searched on this grid,
    which cannot fail to converge. x is in decades from just before the first age.
    """
    x = (ages - ages[0] + 1) / 10
    grid = product(
        [0, 0.1, 0.3, 1, 3, 10, 30],
        [0.5, 1, 1.5, 2, 3],
        [0, 0.5, 1, 2, 3],
        [0.5, 1, 1.5, 2, 3, 4, 6],
    )
    b, c, beta, gamma = np.array(list(grid)).T[..., None]
    return np.stack([1 / (1 + b * np.exp(-c * x)), x**beta * np.exp(-gamma * x)], axis=-1)


def fit_curves(ratios: Floats, ages: Floats, own: Anchors) -> tuple[Floats, Flags]:
    """Each cohort's curve through its ratios and later its anchors, and if it is usable."""
    is_seen = ~np.isnan(ratios)
    is_ahead = np.logical_or.accumulate(is_seen[:, ::-1], axis=-1)[:, ::-1] == 0
    points = np.where(is_ahead & (ages >= STABLE_FROM), own.plateau[:, None], ratios)
    is_minimum = is_ahead & (np.abs(ages - own.age_of_minimum[:, None]) <= 1)
    points = np.where(is_minimum & (ages < STABLE_FROM), own.minimum[:, None], points)
    weights, points, shapes = (
        (~np.isnan(points)).astype(float),
        np.nan_to_num(points),
        _shapes(ages),
    )
    normal = np.tensordot(weights, shapes[..., None] * shapes[..., None, :], (1, 1))
    right = np.tensordot(weights * points, shapes, (1, 1))
    linear = np.linalg.solve(normal + 1e-9 * np.eye(2), right[..., None])[..., 0]
    best = (linear * right).sum(axis=-1).argmax(axis=-1)
    curves = (shapes[best] @ linear[np.arange(len(best)), best][..., None])[..., 0]
    error = np.sqrt(ratio((weights * (curves - points) ** 2).sum(axis=-1), weights.sum(axis=-1)))
    is_sound = (((curves > 0) & (curves < 1.25)) | ~is_ahead).all(axis=-1) & (
        error < LARGEST_FIT_ERROR
    )
    return curves, is_sound & (is_seen.sum(axis=-1) >= FEWEST_FOR_FIT) & ~np.isnan(own.plateau)


def project_ratios(
    women: Floats, men: Floats, ages: Floats, pension_age: int, future: int
) -> tuple[Floats, Flags, Anchors]:
    """Ratios `(year, age)` from the last year of the history `(year, age)`, and which are fitted.

    Where a cohort's curve is not usable, it keeps the last year's ratios by age, with their
    distance from 1 shrunk as its plateau's is against that of the cohort then at that age.
    """
    is_used = ages < pension_age
    ratios = by_cohort(np.where(is_used, observed_ratios(women, men), np.nan), future)
    own = anchors(ratios[:, is_used], ages[is_used])
    curves, is_fitted = fit_curves(ratios[:, is_used], ages[is_used], own)
    now, first = ratio(women[-1], men[-1], 1.0), len(women) - 1

    def yearly(of_cohorts: np.ndarray) -> np.ndarray:
        return by_year(np.broadcast_to(of_cohorts, ratios.shape))[first:]

    gaps = 1 - np.minimum(yearly(own.plateau[:, None]), 0.99)
    shrinking = np.nan_to_num(gaps / gaps[0], nan=1.0)
    fallback = np.where(now < 1, np.maximum(1 - (1 - now) * shrinking, now / 2), now)

    fitted = yearly(np.pad(curves, [(0, 0), (0, (~is_used).sum())], mode="edge"))
    distance = by_cohort((now - fitted[0])[None], future)
    carried = by_year(np.nansum(distance, axis=-1, keepdims=True) + 0 * ages)
    fitted = fitted + carried * PERSISTENCE ** np.arange(future + 1)[:, None]
    is_fitted = yearly(is_fitted[:, None]) & is_used
    return np.where(is_fitted, np.clip(fitted, 0.0, np.maximum(now, 1.0)), fallback), is_fitted, own
