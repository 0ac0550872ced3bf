"""Participation projected along cohorts, to lay over a population projection (CONAPO 2008)."""

from dataclasses import dataclass
from math import gcd

import numpy as np
from scipy.interpolate import CubicSpline, PchipInterpolator

from worklife.demography import markov
from worklife.demography.ages import AgeGrid
from worklife.demography.arrays import Flags, Floats
from worklife.projection.step import Moved, advance_cohorts, grow_older

OVERSHOOT = 0.001


@dataclass(frozen=True)
class CohortGrid:
    """Age groups in which the groups `moving` are all one step wide, so cohorts pass whole."""

    grid: AgeGrid
    step: int
    moving: slice


def cohort_grid(grid: AgeGrid) -> CohortGrid:
    """Split wider groups so that all are one step wide.

    A first group that is out of step, like 12-14 before 15-19, and an open group stay as they are.
    """
    widths = [int(width) for width in grid.widths if np.isfinite(width)]
    if not widths:
        raise ValueError("a single open group has no cohorts")
    step = gcd(*(widths[1:] or widths))
    first = 1 if widths[0] % step else 0
    regular = np.arange(grid.bounds[first], grid.bounds[len(widths)] + 1, step)
    bounds = [*grid.bounds[:first], *regular, *grid.bounds[len(widths) + 1 :]]
    return CohortGrid(AgeGrid(bounds), step, slice(first, first + len(regular) - 1))


def cohort_probabilities(rates: Floats, step: float) -> Floats:
    """Probabilities between statuses from each group to the next, without mortality.

    A cohort's rates are the mean of the two groups that it passes through (2.14), and its
    probabilities are exp(step x Q) (2.10 to 2.12).
    """
    cohort_rates = (rates[..., :-1, :, :] + rates[..., 1:, :, :]) / 2
    return markov.exponential(step * markov.generator(cohort_rates))


def project_shares(shares: Floats, passing: Floats, youngest: Floats) -> Floats:
    """Shares by status `(node, ..., age, k)`, at the start and after each step (2.7).

    Each step has its `cohort_probabilities` in `passing`, and the first group's shares at its end.
    """
    nodes = [shares]
    for probabilities, first in zip(passing, youngest, strict=True):
        survivorship = np.concatenate([probabilities, 0 * probabilities[..., :1, :, :]], axis=-3)
        cohorts = advance_cohorts(nodes[-1], survivorship, Moved.nobody(first))
        nodes.append(grow_older(cohorts.present.sum(axis=-2)))
    return np.stack(nodes)


def calendar_years(nodes: Floats, step: int, years: Floats) -> tuple[Floats, Flags]:
    """Participation `(year, ...)` at `years` after the first node, by natural cubic spline.

    A series whose spline would leave [0, 1] takes a monotone cubic through the same nodes
    instead, in full once it leaves by `OVERSHOOT`; the second result marks those series.
    """
    times = step * np.arange(len(nodes))
    spline = CubicSpline(times, nodes, bc_type="natural")(years)
    outside = np.maximum(np.abs(spline - 0.5) - 0.5, 0.0).max(axis=0)
    monotone = PchipInterpolator(times, nodes)(years)
    result = spline + np.minimum(outside / OVERSHOOT, 1.0) * (monotone - spline)
    return np.clip(result, 0.0, 1.0), outside > 1e-12  # at most a quarter of OVERSHOOT is clipped
