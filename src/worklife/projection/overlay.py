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
    """Age groups through which cohorts pass whole, from `cohort_grid`.

    Args:
        grid: all the groups.
        step: the years of one step of the projection.
        moving: the groups that are one step wide.

    >>> cohorts = cohort_grid(AgeGrid([12, 15, 20, 25, np.inf]))
    >>> cohorts.step, cohorts.grid.starts[cohorts.moving].tolist()
    (5, [15.0, 20.0])
    """

    grid: AgeGrid
    step: int
    moving: slice


def cohort_grid(grid: AgeGrid) -> CohortGrid:
    """Split wider groups so that all are one step wide.

    A first group that is out of step, like 12-14 before 15-19, and an open group stay as they are.

    Args:
        grid: age groups of whole years. A single open group raises `ValueError`.

    Returns:
        The finer groups with their step, which is the greatest common divisor of the widths after
        the first.

    >>> cohort_grid(AgeGrid([12, 15, 20, 30, np.inf])).grid.bounds
    (12.0, 15.0, 20.0, 25.0, 30.0, inf)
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

    Args:
        rates: `(..., age, k, k)`, moves per year.
        step: the width of the groups, in years.

    Returns:
        Probabilities `(..., age - 1, k, k)`.

    At a mean exit rate of 0.2 for five years, exp(-1) stay:

    >>> rates = np.array([[[0, 0.1], [0, 0]], [[0, 0.3], [0, 0]]])
    >>> cohort_probabilities(rates, 5)[0, 0].round(3).tolist()
    [0.368, 0.632]
    """
    cohort_rates = (rates[..., :-1, :, :] + rates[..., 1:, :, :]) / 2
    return markov.exponential(step * markov.generator(cohort_rates))


def project_shares(shares: Floats, passing: Floats, youngest: Floats) -> Floats:
    """Shares by status, carried along cohorts from step to step (2.7).

    Args:
        shares: `(..., age, k)`, at the start, in groups that are one step wide.
        passing: `(step, ..., age - 1, k, k)`, each step's `cohort_probabilities`.
        youngest: `(step, ..., k)`, the first group's shares at the end of each step.

    Returns:
        Shares `(node, ..., age, k)`, at the start and after each step.

    The first cohort goes to 0.5 x 0.9 + 0.5 x 0.5 active:

    >>> shares, passing = np.array([[0.5, 0.5], [0.9, 0.1]]), np.array([[[[0.9, 0.1], [0.5, 0.5]]]])
    >>> project_shares(shares, passing, np.array([[0.4, 0.6]]))[..., 0].round(3).tolist()
    [[0.5, 0.9], [0.4, 0.7]]
    """
    nodes = [shares]
    for probabilities, first in zip(passing, youngest, strict=True):
        survivorship = np.concatenate([probabilities, 0 * probabilities[..., :1, :, :]], axis=-3)
        cohorts = advance_cohorts(nodes[-1], survivorship, Moved.nobody(first))
        nodes.append(grow_older(cohorts.present.sum(axis=-2)))
    return np.stack(nodes)


def calendar_years(nodes: Floats, step: int, years: Floats) -> tuple[Floats, Flags]:
    """Participation between the steps of a projection, by natural cubic spline.

    A series whose spline would leave [0, 1] takes a monotone cubic through the same nodes
    instead, in full once it leaves by `OVERSHOOT`; the second result marks those series.

    Args:
        nodes: `(node, ...)`, the shares active at the start and after each step.
        step: the years between nodes.
        years: `(year,)`, counted from the first node.

    Returns:
        Shares active `(year, ...)`, and the flags `(...)`.

    >>> shares, is_monotone = calendar_years(np.array([0.5, 0.6, 0.7]), 5, np.array([2, 5]))
    >>> shares.round(3).tolist(), is_monotone.tolist()
    ([0.54, 0.6], False)
    """
    times = step * np.arange(len(nodes))
    spline = CubicSpline(times, nodes, bc_type="natural")(years)
    outside = np.maximum(np.abs(spline - 0.5) - 0.5, 0.0).max(axis=0)
    monotone = PchipInterpolator(times, nodes)(years)
    result = spline + np.minimum(outside / OVERSHOOT, 1.0) * (monotone - spline)
    return np.clip(result, 0.0, 1.0), outside > 1e-12  # at most a quarter of OVERSHOOT is clipped
