"""Smooth curves by age: through noisy rates, and through the means of age groups."""

from itertools import pairwise

import numpy as np
from scipy.interpolate import CubicSpline

from worklife.demography.ages import AgeGrid
from worklife.demography.arrays import Floats, ratio

# Per year of age, within an open group: participation halves about every four years.
OPEN_GROUP_DECLINE = 0.18


def graduate(rates: Floats, events: Floats, smoothing: float) -> Floats:
    """Whittaker-Henderson on the logarithm of rates `(..., age)`, each as firm as its events."""
    bending = np.diff(np.eye(rates.shape[-1]), 2, axis=0)
    weights = np.where(rates > 0, events, 0.0) + 1e-9
    system = weights[..., None] * np.eye(rates.shape[-1]) + smoothing * bending.T @ bending
    logs = np.log(np.where(rates > 0, rates, 1.0))
    smooth = np.exp(np.linalg.solve(system, (weights * logs)[..., None])[..., 0])
    return np.where(rates > 0, smooth, 0.0)


def at_single_ages(
    grid: AgeGrid, shares: Floats, single: AgeGrid, weights: Floats, jump: float
) -> Floats:
    """Shares `(..., group)` on a natural cubic spline that keeps the mean of every group.

    The curve may jump at the age `jump`, and falls exponentially in an open group. `weights` are
    the people at each age of `single`.
    """
    group, closed = grid.group_of(single.starts), len(grid) - grid.is_open
    bounds = np.array(grid.bounds[: closed + 1])
    curve = shares[..., group] * np.exp(
        -OPEN_GROUP_DECLINE * np.maximum(single.starts - bounds[-1], 0)
    )
    for first, last in pairwise(sorted({0, *np.flatnonzero(bounds == jump), closed})):
        knots = bounds[first : last + 1]
        lived = np.cumsum(shares[..., first:last] * np.diff(knots), axis=-1)
        total = CubicSpline(
            knots, np.concatenate([0 * lived[..., :1], lived], axis=-1), axis=-1, bc_type="natural"
        )
        is_within = (single.starts >= knots[0]) & (single.starts < knots[-1])
        curve[..., is_within] = np.diff(total(np.arange(knots[0], knots[-1] + 1)), axis=-1)
    # A spline overshoots near 0 and 1, so it is brought within them and back to each mean.
    curve = np.clip(curve, 0.0, 1.0)
    means = group_means(grid, curve, single, weights)
    lowered = curve * ratio(shares, means, 1.0)[..., group]
    raised = 1 - (1 - curve) * ratio(1 - shares, 1 - means, 1.0)[..., group]
    is_scaled = (
        np.add.reduceat(lowered > 1, np.searchsorted(single.starts, grid.starts), axis=-1) == 0
    )
    return np.where((is_scaled & (means > 0))[..., group], lowered, raised)


def group_means(grid: AgeGrid, values: Floats, single: AgeGrid, weights: Floats) -> Floats:
    """Weighted means of values at single ages; plain ones in a group that holds nobody."""
    starts, weights = np.searchsorted(single.starts, grid.starts), weights + 1e-12
    return np.add.reduceat(values * weights, starts, axis=-1) / np.add.reduceat(
        weights, starts, axis=-1
    )
