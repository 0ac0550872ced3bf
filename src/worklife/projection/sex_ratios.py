"""Women's participation as each birth cohort's ratio to men's (Bermudez and Planelles 2011, 4.2).

Arrays are `(cohort, age)` at single ages, oldest cohort first, and NaN where nothing was observed.
"""

from dataclasses import dataclass
from itertools import product

import numpy as np
from scipy.special import expit, logit, softmax

from worklife.demography.arrays import Flags, Floats, ratio
from worklife.projection.trends import weighted_line

STABLE_FROM = 45
AGES_OF_MINIMUM = (25, 40)
FEWEST_FOR_ANCHOR = 5
# A cohort's curve gains weight on a straight line between these numbers of ages seen,
FEWEST_FOR_FIT = 10
AGES_FOR_FIT = (FEWEST_FOR_FIT - 1, 25)
# and loses it between these errors of its fit, and as it passes these ratios at later ages.
LARGEST_FIT_ERROR = 0.05
FIT_ERRORS = (LARGEST_FIT_ERROR - 0.02, LARGEST_FIT_ERROR + 0.02)
LOWEST_RATIOS, HIGHEST_RATIOS = (0.0, 0.05), (1.1, 1.25)
# Ratios that differ by less than about this are not told apart, so that no choice hangs on noise.
NOISE = 0.02
# The share of a cohort's distance from its curve that is left after each further year.
PERSISTENCE = 0.9


@dataclass(frozen=True)
class Anchors:
    """What each cohort's curve of ratios is held to, from `anchors`.

    Each is as observed, or else on the trend over cohorts; NaN if there is no trend.

    Args:
        plateau: `(cohort,)`, the mean ratio from the age `STABLE_FROM` on.
        minimum: `(cohort,)`, the lowest ratio within `AGES_OF_MINIMUM`.
        age_of_minimum: `(cohort,)`, in years.

    >>> ages = np.arange(25.0, 55.0)
    >>> anchors(np.where(ages == 30, 0.5, 0.8)[None], ages).age_of_minimum.round(3).tolist()
    [30.0]
    """

    plateau: Floats
    minimum: Floats
    age_of_minimum: Floats


def by_cohort(values: Floats, future: int) -> Floats:
    """Values by calendar year, arranged by birth cohort.

    Args:
        values: `(year, age)`, in consecutive years and single ages.
        future: the number of later years whose cohorts at the first age are added.

    Returns:
        Values `(cohort, age)`, with years + future + ages - 1 cohorts.

    >>> by_cohort(np.array([[1, 2], [3, 4]]), 0).tolist()
    [[nan, 2.0], [1.0, 4.0], [3.0, nan]]
    """
    years, ages = values.shape
    result = np.full((years + future + ages - 1, ages), np.nan)
    year, age = np.indices(values.shape)
    result[year - age + ages - 1, age] = values
    return result


def by_year(values: Floats) -> Floats:
    """The inverse of `by_cohort`.

    Args:
        values: `(cohort, age)`.

    Returns:
        Values `(year, age)`, for the years in which every age has a cohort.

    >>> by_year(np.array([[np.nan, 2], [1, 4], [3, np.nan]])).tolist()
    [[1.0, 2.0], [3.0, 4.0]]
    """
    cohorts, ages = values.shape
    year, age = np.indices((cohorts - ages + 1, ages))
    return values[year - age + ages - 1, age]


def observed_ratios(women: Floats, men: Floats) -> Floats:
    """Women's participation over men's, each summed over three neighbouring cohorts.

    Args:
        women, men: `(year, age)`, the shares active.

    Returns:
        Ratios `(year, age)`. The first and last ages rest on two cohorts.

    >>> observed_ratios(np.array([[0.2, 0.6, 0.4]]), np.full((1, 3), 0.8)).round(3).tolist()
    [[0.5, 0.5, 0.625]]
    """
    ages = np.arange(women.shape[-1])
    window = (np.abs(ages[:, None] - ages) <= 1).astype(float)
    return ratio(women @ window, men @ window)


def logistic_trend(values: Floats) -> Floats:
    """The values, with each NaN on a logistic curve from 0 to 1 over the cohorts (annex).

    The curve is moved to pass through the last value, so that the next cohort does not jump.

    Args:
        values: `(cohort,)`, ratios.

    Returns:
        Ratios `(cohort,)`, unchanged if fewer than `FEWEST_FOR_ANCHOR` are known.

    The odds double with each cohort, up to 8:

    >>> logistic_trend(np.array([1 / 5, 1 / 3, 1 / 2, 2 / 3, 4 / 5, np.nan]))[-1].round(3).tolist()
    0.889
    """
    cohorts, odds = np.arange(len(values), dtype=float), logit(np.clip(values, 0.01, 0.99))
    slope = weighted_line(cohorts, odds, np.ones(len(values)))[1]
    last = len(values) - 1 - np.isnan(values[::-1]).argmin()
    return _filled(values, expit(odds[last] + slope * (cohorts - last)))


def _filled(values: Floats, trend: Floats) -> Floats:
    has_trend = (~np.isnan(values)).sum() >= FEWEST_FOR_ANCHOR
    return np.where(np.isnan(values) & has_trend, trend, values)


def anchors(ratios: Floats, ages: Floats) -> Anchors:
    """Each cohort's plateau and minimum of the ratio of women's participation to men's.

    Cohorts that were not seen at those ages follow a trend over cohorts: a `logistic_trend` for the
    ratios, and a straight line for the age of the minimum.

    Args:
        ratios: `(cohort, age)`.
        ages: `(age,)`, in years.

    Returns:
        The `Anchors`, each `(cohort,)`.

    >>> ages = np.arange(25.0, 55.0)
    >>> anchored = anchors(np.where(ages == 30, 0.5, 0.8)[None], ages)
    >>> anchored.plateau.round(3).tolist(), anchored.minimum.tolist()
    ([0.8], [0.5])
    """
    old = ratios[:, ages >= STABLE_FROM]
    seen = (~np.isnan(old)).sum(axis=-1)
    plateau = np.where(seen >= FEWEST_FOR_ANCHOR, ratio(np.nansum(old, axis=-1), seen), np.nan)
    is_middle = (ages >= AGES_OF_MINIMUM[0]) & (ages <= AGES_OF_MINIMUM[1])
    if not is_middle.any():
        return Anchors(logistic_trend(plateau), np.nan * plateau, np.nan * plateau)
    lowest = ratios[:, is_middle].min(axis=-1)
    when = softmax(-ratios[:, is_middle] / (NOISE / 2), axis=-1) @ ages[is_middle]
    cohorts = np.arange(len(ratios), dtype=float)
    level, slope = weighted_line(cohorts, when, np.ones(len(when)))
    later = np.clip(level + slope * cohorts, AGES_OF_MINIMUM[0], STABLE_FROM - 1)
    minimum, trend = logistic_trend(lowest), logistic_trend(plateau)
    # The two trends may cross, but no cohort settles below its own minimum.
    is_below = np.isnan(plateau) & (trend < minimum)
    return Anchors(np.where(is_below, minimum, trend), minimum, _filled(when, later))


def _shapes(ages: Floats) -> Floats:
    """`(shape, age, 2)`: the two terms of 1 / (a + b exp(-c x)) + alpha x^beta exp(-gamma x).

    The curve is linear in 1 / a and alpha. The other four parameters lie on this grid,
    so no search can fail to converge. x is in decades from just before the first age.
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
    """Each cohort's curve through its ratios and later its anchors, and if it is usable.

    The curve is a mean of shapes 1 / (a + b exp(-c x)) + alpha x^beta exp(-gamma x) in age x, each
    as likely as its fit makes it.

    Args:
        ratios: `(cohort, age)`.
        ages: `(age,)`, in years.
        own: those cohorts' `anchors`.

    Returns:
        The fitted ratios `(cohort, age)`, and the flags `(cohort,)`.

    >>> ratios, ages = np.full((1, 30), 0.8), np.arange(25.0, 55.0)
    >>> curves, is_usable = fit_curves(ratios, ages, anchors(ratios, ages))
    >>> curves[0, 15].round(2).tolist(), is_usable.tolist()
    (0.8, [True])
    """
    curves, trust = _curves_and_trust(ratios, ages, own)
    return curves, trust > 0


def _curves_and_trust(ratios: Floats, ages: Floats, anchored: Anchors) -> tuple[Floats, Floats]:
    """The mean of the shapes, each as likely as its fit makes it, and a weight from 0 to 1.

    The best shape alone would leap to one with another future on the least change in the data.
    """
    is_seen = ~np.isnan(ratios)
    is_ahead = np.logical_or.accumulate(is_seen[:, ::-1], axis=-1)[:, ::-1] == 0
    points = np.where(is_ahead & (ages >= STABLE_FROM), anchored.plateau[:, None], ratios)
    is_open = is_ahead & (ages < STABLE_FROM) & ~np.isnan(anchored.minimum[:, None])
    nearness = np.nan_to_num(np.clip(2 - np.abs(ages - anchored.age_of_minimum[:, None]), 0, 1))
    weights = np.where(is_open, nearness, ~np.isnan(points))
    points = np.nan_to_num(np.where(is_open, anchored.minimum[:, None], points))
    shapes = _shapes(ages)
    normal = np.tensordot(weights, shapes[..., None] * shapes[..., None, :], (1, 1))
    right = np.tensordot(weights * points, shapes, (1, 1))
    linear = np.linalg.solve(normal + 1e-9 * np.eye(2), right[..., None])[..., 0]
    likelihood = softmax((linear * right).sum(axis=-1) / (2 * NOISE**2), axis=-1)
    curves = np.tensordot(likelihood[..., None] * linear, shapes, ((1, 2), (0, 2)))
    error = np.sqrt(ratio((weights * (curves - points) ** 2).sum(axis=-1), weights.sum(axis=-1)))
    later = np.where(is_ahead, curves, 1.0)
    trust = (
        np.interp(is_seen.sum(axis=-1), AGES_FOR_FIT, (0, 1))
        * np.interp(error, FIT_ERRORS, (1, 0))
        * np.interp(later.min(axis=-1), LOWEST_RATIOS, (0, 1))
        * np.interp(later.max(axis=-1), HIGHEST_RATIOS, (1, 0))
    )
    return curves, np.nan_to_num(trust + 0 * anchored.plateau)


def project_ratios(
    women: Floats, men: Floats, ages: Floats, pension_age: int, future: int
) -> tuple[Floats, Flags, Anchors]:
    """The ratio of women's participation to men's in the years ahead, cohort by cohort.

    As far as a cohort's curve is not trusted, it keeps the last year's ratios by age, with their
    distance from 1 shrunk as its plateau's is against that of the cohort then at that age. It
    counts as fitted where the curve has any weight.

    Args:
        women, men: `(year, age)`, the shares active in consecutive years.
        ages: `(age,)`, single ages in years.
        pension_age: the age from which no curve is fitted.
        future: the number of years to project.

    Returns:
        The ratios `(future + 1, age)` from the last year of the history on, flags in that shape for
        those that are fitted, and the cohorts' `Anchors`.

    Where all cohorts are alike, the ratio stays:

    >>> women, men = np.full((20, 40), 0.6), np.full((20, 40), 0.8)
    >>> ratios, _, _ = project_ratios(women, men, np.arange(25.0, 65.0), 65, future=10)
    >>> ratios[[0, -1], 25].round(2).tolist()
    [0.75, 0.75]
    """
    is_used = ages < pension_age
    ratios = by_cohort(np.where(is_used, observed_ratios(women, men), np.nan), future)
    anchored = anchors(ratios[:, is_used], ages[is_used])
    curves, trust = _curves_and_trust(ratios[:, is_used], ages[is_used], anchored)
    now, first = ratio(women[-1], men[-1], 1.0), len(women) - 1

    def yearly(of_cohorts: np.ndarray) -> np.ndarray:
        return by_year(np.broadcast_to(of_cohorts, ratios.shape))[first:]

    gaps = 1 - np.minimum(yearly(anchored.plateau[:, None]), 0.99)
    shrinking = np.nan_to_num(gaps / gaps[0], nan=1.0)
    fallback = np.where(now < 1, np.maximum(1 - (1 - now) * shrinking, now / 2), now)

    fitted = yearly(np.pad(curves, [(0, 0), (0, (~is_used).sum())], mode="edge"))
    distance = by_cohort((now - fitted[0])[None], future)
    carried = by_year(np.nansum(distance, axis=-1, keepdims=True) + 0 * ages)
    fitted = fitted + carried * PERSISTENCE ** np.arange(future + 1)[:, None]
    trust = yearly(trust[:, None]) * is_used
    fitted = np.nan_to_num(np.clip(fitted, 0.0, np.maximum(now, 1.0)))
    return fallback + trust * (fitted - fallback), trust > 0, anchored
