"""Participation forecast as a weighted sum of trends, cohort effects and convergence.

Histories are `(place, year, sex, age)`: the `MEMORY` years before the origin and the origin, women
and then men, in the groups of `AGES`. A year that was not observed is NaN throughout.

Changes and half-widths are angles, as from `intervals.angle`.

In the examples, every angle rose by 0.01 a year to 1.2, and the model continues that trend:

>>> history = rate_of(np.linspace(1.0, 1.2, 21))[:, None, None] * np.ones((1, 21, 2, 11))
>>> weights = np.ones((1, 2, 11, 1)) * (np.array(TERMS) == "trend_10")
>>> widths = np.ones((1, 2, 11, 1)) * [np.log(0.08), 0.0]
>>> model = Model((10,), weights, widths, np.eye(22)[None])
"""

from dataclasses import dataclass

import numpy as np

from worklife.demography.ages import AgeGrid
from worklife.demography.arrays import Flags, Floats
from worklife.projection.intervals import angle, rate_of

AGES = AgeGrid([*range(15, 70, 5), np.inf])
HORIZONS = (1, 3, 5, 10, 15, 20)
MEMORY = 20
FEWEST_YEARS, RECENT_YEARS = 6, 11
# A yearly change this many deviations from the usual one is a break in the series, not a trend.
BREAK = 3.0
# Deviations of yearly changes, as angles: a national survey's, and that of 200 interviews a group.
QUIET, NOISY = 0.03, 0.1
# Past the last horizon, each year keeps this share of the change of the year before.
DAMPING = 0.9

OWN_CHANGES = (
    *("off_line", "off_mean", "trend_5", "trend_10", "trend_20"),
    *("cohort_5", "cohort_10", "younger_trend"),
)
LEVELS = ("younger_gap", "sex_gap", "level", "drift")
TERMS = (*OWN_CHANGES, *LEVELS, *(f"noisy_{name}" for name in OWN_CHANGES))
WIDTH_TERMS = ("log_width", "log_width_by_noise")


@dataclass(frozen=True)
class Model:
    """What is learnt across countries, as by `ensemble_fit.Learner`.

    Args:
        horizons: the years ahead, increasing, for which it was learnt.
        weights: `(horizon, sex, age, term)`, of each of `TERMS` in the change of the angle.
        widths: `(horizon, sex, age, width term)`, of each of `WIDTH_TERMS` in the logarithm of the
            half-width.
        correlation: `(horizon, cell, cell)`, of errors; cells are women's ages and then men's.

    The model of the module's example uses one term:

    >>> [TERMS[term] for term in np.flatnonzero(model.weights[0, 0, 0])]
    ['trend_10']
    """

    horizons: tuple[int, ...]
    weights: Floats
    widths: Floats
    correlation: Floats


@dataclass(frozen=True)
class Signals:
    """What a history says at its origin, from `signals`.

    Args:
        origin: `(place, sex, age)`, the angle in the last year.
        terms: `(place, sex, age, term)`, the values of `TERMS`. Trends are changes in ten years.
        width_terms: `(place, sex, age, width term)`, the values of `WIDTH_TERMS`.
        breaks: `(place, year, sex, age)`, the part of each year's change that is not taken as
            trend.

    In the module's example:

    >>> signals(history).origin[0, 0, 0].round(3).tolist()
    1.2
    """

    origin: Floats
    terms: Floats
    width_terms: Floats
    breaks: Floats


def has_enough(histories: Floats) -> Flags:
    """Whether each history has its origin, and `FEWEST_YEARS` of its last `RECENT_YEARS`.

    Args:
        histories: `(place, year, sex, age)`, the shares active.

    Returns:
        Flags `(place,)`.

    With the module's example, whole and in its last five years:

    >>> has_enough(history).tolist(), has_enough(history[:, -5:]).tolist()
    ([True], [False])
    """
    is_seen = ~np.isnan(histories.sum(axis=(2, 3)))
    return is_seen[:, -1] & (is_seen[:, -RECENT_YEARS:].sum(axis=1) >= FEWEST_YEARS)


def _filled(values: Floats) -> Floats:
    """Gaps on straight lines, and the years before the first at its level."""
    years, is_seen = np.arange(values.shape[1])[:, None, None], ~np.isnan(values[..., :1, :1])
    after = np.minimum.accumulate(np.where(is_seen, years, years[-1])[:, ::-1], axis=1)[:, ::-1]
    before = np.maximum.accumulate(np.where(is_seen, years, -1), axis=1)
    before = np.where(before < 0, after, before)
    part = (years - before) / np.maximum(after - before, 1)
    early, late = (np.take_along_axis(values, year, axis=1) for year in (before, after))
    return early + part * (late - early)


def _surprises(angles: Floats) -> Floats:
    """Each observed change less the usual one, in the year that it ends; otherwise NaN."""
    years, is_seen = np.arange(angles.shape[1])[:, None, None], ~np.isnan(angles[..., :1, :1])
    previous = np.maximum.accumulate(np.where(is_seen, years, 0), axis=1)[:, :-1]
    changes = angles[:, 1:] - np.take_along_axis(angles, previous, axis=1)
    gaps = years[1:] - previous
    return changes - gaps * _median(changes / gaps)[:, None]


def _median(values: Floats) -> Floats:
    """Of the known values along the second axis; many times faster than `np.nanmedian`."""
    known, ordered = (~np.isnan(values)).sum(axis=1, keepdims=True), np.sort(values, axis=1)
    middle = (np.take_along_axis(ordered, rank, axis=1) for rank in ((known - 1) // 2, known // 2))
    return np.mean(list(middle), axis=0)[:, 0]


def _deviation(surprises: Floats) -> Floats:
    """A standard deviation that breaks do not inflate."""
    return 1.48 * _median(np.abs(surprises))


def yearly_noise(histories: Floats) -> Floats:
    """The standard deviation of each group's yearly changes, which breaks do not inflate.

    It is 1.48 times the median distance of the changes from their median.

    Args:
        histories: `(place, year, sex, age)`, the shares active, in any age groups.

    Returns:
        Angles `(place, sex, age)`.

    >>> zigzag = rate_of(np.array([1.0, 1.1, 1.0, 1.1, 1.0])).reshape(1, 5, 1, 1)
    >>> yearly_noise(zigzag).round(3).tolist()
    [[[0.148]]]
    """
    return _deviation(_surprises(angle(histories)))


def _line(angles: Floats, years: int) -> tuple[Floats, Floats]:
    """A least-squares line through the last `years`: its end, and its change in ten years."""
    recent, times = angles[:, -years - 1 :], np.arange(-years, 1.0)[:, None, None]
    is_seen, values = ~np.isnan(recent), np.nan_to_num(recent)
    count = is_seen.sum(axis=1)
    middle = (is_seen * times).sum(axis=1) / count
    apart = is_seen * (times - middle[:, None])
    slope = (apart * values).sum(axis=1) / ((apart**2).sum(axis=1) + 1e-9)
    return values.sum(axis=1) / count - slope * middle, 10 * slope


def _younger(values: Floats, groups: int = 1) -> Floats:
    return values[..., np.maximum(np.arange(len(AGES)) - groups, 0)]


def signals(histories: Floats) -> Signals:
    """The trends, cohort effects and gaps that a forecast weighs, once breaks are taken out.

    Args:
        histories: `(place, year, sex, age)`, the shares active, for which `has_enough` holds.

    Returns:
        The `Signals` at the last year.

    In the module's example:

    >>> signals(history).terms[0, 0, 0, TERMS.index("trend_10")].round(3).tolist()
    0.1
    """
    angles = angle(histories)
    surprises = _surprises(angles)
    every_age = np.moveaxis(surprises, 3, 1).reshape(len(angles), -1, 2)
    noise = _deviation(every_age)[..., None]
    limit = BREAK * np.maximum(np.maximum(noise, _deviation(surprises)), QUIET / 3)[:, None]
    breaks = np.nan_to_num(surprises - np.clip(surprises, -limit, limit))
    # The years before a break are moved to the level after it.
    angles[:, :-1] += np.cumsum(breaks[:, ::-1], axis=1)[:, ::-1]

    origin, filled = angles[:, -1], _filled(angles)
    mean = filled[:, -3:].mean(axis=1)
    rise = 2 * (mean - filled[:, -8:-5].mean(axis=1))
    (end, trend_5), (_, trend_10), (_, trend_20) = (_line(angles, span) for span in (5, 10, MEMORY))
    changes = [
        *(end - origin, mean - origin, trend_5, trend_10, trend_20),
        # What the cohorts now five and ten years younger gained; nothing is carried from 15-19.
        _younger(rise) * (AGES.starts >= 25),
        _younger(rise, 2) * (AGES.starts >= 30),
        _younger(trend_10),
    ]
    men_lead = (mean[:, 1:] - mean[:, :1]) * np.array([[1.0], [0.0]])
    ones = np.ones_like(origin)
    levels = [_younger(mean) - mean, men_lead, mean - np.pi / 2, ones]
    noisiness = noise**2 / (noise**2 + NOISY**2)
    return Signals(
        origin,
        np.stack([*changes, *levels, *(noisiness * change for change in changes)], axis=-1),
        np.stack([ones, ones * np.log(np.hypot(noise, QUIET) / QUIET)], axis=-1),
        np.pad(breaks, [(0, 0), (1, 0), (0, 0), (0, 0)]),
    )


def _between(horizons: tuple[int, ...], ahead: np.ndarray) -> Floats:
    """Weights `(ahead, horizon)` of straight lines from zero, level after the last horizon."""
    return np.stack(
        [np.interp(ahead, [0, *horizons], [0, *unit]) for unit in np.eye(len(horizons))]
    ).T


def forecast(model: Model, known: Signals, ahead: np.ndarray) -> tuple[Floats, Floats]:
    """Participation in the years ahead, and the half-widths of its 80 % intervals.

    Between the model's horizons both run on straight lines. Past the last, each year keeps
    `DAMPING` of the change of the year before.

    Args:
        model: the weights.
        known: from `signals`.
        ahead: `(ahead,)`, years after the origin.

    Returns:
        The shares active and the half-widths, as angles, each `(place, ahead, sex, age)`.

    In the module's example:

    >>> rates, half_widths = forecast(model, signals(history), np.array([5, 10]))
    >>> angle(rates[0, :, 0, 0]).round(3).tolist(), half_widths[0, :, 0, 0].round(3).tolist()
    ([1.25, 1.3], [0.04, 0.08])
    """
    changes = np.einsum("psat,hsat->phsa", known.terms, model.weights)
    widths = np.exp(np.einsum("psat,hsat->phsa", known.width_terms, model.widths))
    between, last = _between(model.horizons, ahead), model.horizons[-1]
    # The last pace is taken over half the range, as the weights of one horizon are noisy.
    pace = np.diff(_between(model.horizons, np.array([last / 2, last])), axis=0) / (last / 2)
    later = DAMPING * (1 - DAMPING ** np.maximum(ahead - last, 0)) / (1 - DAMPING)
    change = np.einsum("yh,phsa->pysa", between + later[:, None] * pace, changes)
    # Past the last horizon errors grow as a random walk's do.
    growth = np.sqrt(np.maximum(ahead / last, 1.0))[:, None]
    width = np.einsum("yh,phsa->pysa", between * growth, np.maximum.accumulate(widths, axis=1))
    return rate_of(known.origin[:, None] + change), width


def correlation(model: Model, ahead: np.ndarray) -> Floats:
    """The correlation of a forecast's errors: on lines between the model's horizons, level beyond.

    Args:
        model: holds the correlations at its horizons.
        ahead: `(ahead,)`, years after the origin.

    Returns:
        Correlations `(ahead, cell, cell)`; cells are women's ages and then men's.

    In the module's example the errors are independent:

    >>> correlation(model, np.array([3]))[0, :2, :2].tolist()
    [[1.0, 0.0], [0.0, 1.0]]
    """
    between = _between(model.horizons, np.maximum(ahead, model.horizons[0]))
    return np.einsum("yh,hab->yab", between, model.correlation)
