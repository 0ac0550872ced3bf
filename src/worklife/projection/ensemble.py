"""Participation forecast as a weighted sum of trends, cohort effects and convergence.

Histories are `(place, year, sex, age)`: the `MEMORY` years before the origin and the origin, women
and then men, in the groups of `AGES`. A year that was not observed is NaN throughout.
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
    """What is learnt across countries, for each of `horizons`."""

    horizons: tuple[int, ...]
    weights: Floats
    """`(horizon, sex, age, term)`"""
    widths: Floats
    """`(horizon, sex, age, width term)`"""
    correlation: Floats
    """`(horizon, cell, cell)`, of errors; cells are women's ages and then men's."""


@dataclass(frozen=True)
class Signals:
    """What a history says at its origin. Arrays are `(place, sex, age, ...)`."""

    origin: Floats
    terms: Floats
    width_terms: Floats
    breaks: Floats
    """`(place, year, sex, age)`: the part of each year's change that is not taken as trend."""


def has_enough(histories: Floats) -> Flags:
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
    """The standard deviation of each group's yearly changes, as an angle. For any age groups."""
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
    """Of histories that are long enough."""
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
    """Rates `(place, ahead, sex, age)`, and the half-widths of their intervals."""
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
    """`(ahead, cell, cell)`"""
    between = _between(model.horizons, np.maximum(ahead, model.horizons[0]))
    return np.einsum("yh,hab->yab", between, model.correlation)
