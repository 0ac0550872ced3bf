"""Smooth curves by age: through noisy rates, and through the means of age groups."""

from itertools import pairwise

import numpy as np
from scipy.interpolate import CubicSpline
from scipy.special import expit, logit

from worklife.demography import usual_ages
from worklife.demography.ages import AgeGrid
from worklife.demography.arrays import Floats, ratio, solve_decreasing

# Per year of age, past the last age observed: participation halves about every four years.
OPEN_GROUP_DECLINE = 0.18
# A share of 0 or 1 has no log-odds, so a curve is held this far from them until it is fitted.
EDGE = 1e-9
# In the log-odds: far enough to take any such share to within rounding of 0 or 1.
FARTHEST_SHIFT = 60.0
# Each round leaves a part of the step between a wide group and the open one after it.
JOINING_ROUNDS = 3


def graduate(rates: Floats, events: Floats, smoothing: float) -> Floats:
    """Whittaker-Henderson graduation of the logarithm of rates, each as firm as its events.

    Args:
        rates: `(..., age)`, per year. A zero stays zero.
        events: `(..., age)`, the counts that the rates rest on.
        smoothing: the weight of the squared second differences, against that of one event.

    Returns:
        Rates `(..., age)` per year.

    Strong smoothing leaves a straight line, here level at the geometric mean:

    >>> graduate(np.array([0.1, 0.8, 0.1]), np.ones(3), 1e6).round(3).tolist()
    [0.2, 0.2, 0.2]
    """
    bending = np.diff(np.eye(rates.shape[-1]), 2, axis=0)
    weights = np.where(rates > 0, events, 0.0) + 1e-9
    system = weights[..., None] * np.eye(rates.shape[-1]) + smoothing * bending.T @ bending
    logs = np.log(np.where(rates > 0, rates, 1.0))
    smooth = np.exp(np.linalg.solve(system, (weights * logs)[..., None])[..., 0])
    return np.where(rates > 0, smooth, 0.0)


def at_single_ages(
    grid: AgeGrid, shares: Floats, single: AgeGrid, weights: Floats, jump: float
) -> Floats:
    """Participation in age groups as a curve by single age that keeps each group's mean.

    Closed groups lie on a natural cubic spline. Wide and open groups take their shape from the
    usual schedule. The curve is continuous in shares and weights.

    Args:
        grid: the age groups.
        shares: `(..., group)`, the shares active.
        single: single years over the same ages as `grid`.
        weights: `(..., single age)`, people.
        jump: an exact age, such as the pension age, at which the spline may jump if it is a bound.

    Returns:
        Shares active `(..., single age)`.

    >>> grid = AgeGrid([20, 25, 30])
    >>> curve = at_single_ages(grid, np.array([0.6, 0.8]), grid.single_ages(), np.ones(10), 65)
    >>> curve.reshape(2, 5).mean(axis=1).round(3).tolist(), (np.diff(curve) > 0).all().tolist()
    ([0.6, 0.8], True)
    """
    usual = expit(usual_ages.log_odds_of_working(single.starts))
    curve = with_means(grid, usual, shares, single, weights)
    if (closed := len(grid) - grid.is_open) > 0:
        pieces = usual_ages.in_narrow_groups(AgeGrid(grid.bounds[: closed + 1]))
        ages = pieces.single_ages()
        means = group_means(pieces, curve[..., : len(ages)], ages, weights[..., : len(ages)])
        curve[..., : len(ages)] = _spline(pieces, means, jump)
        curve = with_means(grid, curve, shares, single, weights)
    if grid.is_open and closed and grid.starts[-1] >= usual_ages.DECLINE_BEGINS:
        old, is_assumed = single.starts >= grid.starts[-1], usual_ages.is_wide(grid)[-2]
        before = curve[..., ~old][..., -1]
        if is_assumed:  # only the mean of the group before was observed
            before = np.maximum(before, shares[..., -2])
        curve[..., old] = _falling(before, shares[..., -1], single.starts[old], weights[..., old])
        curve = with_means(grid, curve, shares, single, weights)
        if is_assumed:
            curve = _joined(grid, curve, shares, single, weights)
    return curve


def _joined(
    grid: AgeGrid, curve: Floats, shares: Floats, single: AgeGrid, weights: Floats
) -> Floats:
    """The wide group before the open one, made to fall no lower than the open one starts."""
    first = int(np.searchsorted(single.starts, grid.starts[-1]))
    late = slice(
        np.searchsorted(single.starts, max(grid.starts[-2], usual_ages.DECLINE_BEGINS)), first
    )
    for _ in range(JOINING_ROUNDS):
        curve[..., late] = np.maximum(curve[..., late], curve[..., first, None])
        curve = with_means(grid, curve, shares, single, weights)
    return curve


def _spline(grid: AgeGrid, means: Floats, jump: float) -> Floats:
    bounds, parts = np.array(grid.bounds), []
    for first, last in pairwise(sorted({0, *np.flatnonzero(bounds == jump), len(grid)})):
        knots = bounds[first : last + 1]
        lived = np.cumsum(means[..., first:last] * np.diff(knots), axis=-1)
        total = CubicSpline(
            knots, np.concatenate([0 * lived[..., :1], lived], axis=-1), axis=-1, bc_type="natural"
        )
        parts.append(np.diff(total(np.arange(knots[0], knots[-1] + 1)), axis=-1))
    # A spline overshoots near 0 and 1. It keeps a hundredth of its group's distance from them.
    level = means[..., grid.group_of(grid.single_ages().starts)]
    return np.clip(np.concatenate(parts, axis=-1), level / 100, 1 - (1 - level) / 100)


def _falling(before: Floats, share: Floats, ages: Floats, weights: Floats) -> Floats:
    """The usual decline, slowed where it would have to start above the age `before` it."""
    start, fall = _log_odds(before)[..., None], usual_ages.log_odds_of_working(ages)
    fall, weights = fall - fall[0], weights + 1e-12

    def mean(pace: Floats) -> Floats:
        curve = expit(start + pace[..., None] * fall)
        return (curve * weights).sum(axis=-1) / weights.sum(axis=-1)

    pace = solve_decreasing(mean, share + 0 * before, 0.0, 1.0)
    return expit(pace[..., None] * fall)


def _log_odds(shares: Floats) -> Floats:
    return np.asarray(logit(np.clip(shares, EDGE, 1 - EDGE)))


def with_means(
    grid: AgeGrid, curve: Floats, means: Floats, fine: AgeGrid, weights: Floats
) -> Floats:
    """A curve of shares with its odds multiplied, in each group, to give that group's mean.

    The factors are found by Newton's method, within a bracket that it may not leave.

    Args:
        grid: the age groups.
        curve: `(..., age of fine)`, shares.
        means: `(..., group)`, the shares wanted. A group whose mean is NaN is NaN.
        fine: narrower groups that split those of `grid`.
        weights: `(..., age of fine)`, people.

    Returns:
        Shares `(..., age of fine)`.

    The odds of 1 and 1/4 are both multiplied by four:

    >>> grid, curve = AgeGrid([60, 62]), np.array([0.5, 0.2])
    >>> with_means(grid, curve, np.array([0.65]), grid.single_ages(), np.ones(2)).round(3).tolist()
    [0.8, 0.5]
    """
    group, odds = grid.group_of(fine.starts), _log_odds(curve)
    shape = np.broadcast_shapes(curve.shape[:-1], means.shape[:-1], weights.shape[:-1])
    wanted = np.broadcast_to(means, (*shape, len(grid)))
    is_inside = (wanted > 0) & (wanted < 1)
    aim, shift = logit(np.where(is_inside, wanted, 0.5)), np.zeros(wanted.shape)
    low, high = shift - FARTHEST_SHIFT, shift + FARTHEST_SHIFT
    for _ in range(100):
        shifted = odds + shift[..., group]
        inside, outside = expit(shifted), expit(-shifted)
        active, inactive, mixed = (
            group_means(grid, values, fine, weights)
            for values in (inside, outside, inside * outside)
        )
        gap = np.where(is_inside, aim - np.log(active / inactive), 0.0)
        is_met = ~(np.abs(gap) > 1e-13) | (high - low < 1e-12)
        if is_met.all():
            break
        low, high = np.where(gap > 0, shift, low), np.where(gap < 0, shift, high)
        newton = shift + gap * ratio(active * inactive, mixed, 1.0)
        newton = np.where((newton > low) & (newton < high), newton, (low + high) / 2)
        shift = np.where(is_met, shift, newton)
    return np.where(is_inside[..., group], inside, wanted[..., group])


def group_means(grid: AgeGrid, values: Floats, single: AgeGrid, weights: Floats) -> Floats:
    """Weighted means of values at single ages; plain ones in a group that holds nobody.

    Args:
        grid: the age groups.
        values: `(..., single age)`, in any unit.
        single: single years, or any narrower groups, that end where `grid` does.
        weights: `(..., single age)`, people.

    Returns:
        Means `(..., group)`.

    >>> grid, values = AgeGrid([60, 62]), np.array([0.8, 0.4])
    >>> group_means(grid, values, grid.single_ages(), np.array([300, 100])).round(3).tolist()
    [0.7]
    """
    starts, weights = np.searchsorted(single.starts, grid.starts), weights + 1e-12
    return np.add.reduceat(values * weights, starts, axis=-1) / np.add.reduceat(
        weights, starts, axis=-1
    )


def continued(curve: Floats, first: int) -> Floats:
    """Participation at every age: beyond a curve's ends, its log-odds follow the usual schedule.

    Args:
        curve: `(..., single age)`, the shares active.
        first: the curve's first age, in years.

    Returns:
        Shares `(..., age of usual_ages.EVERY_AGE)`.

    At these ages the log-odds fall by 0.15 a year:

    >>> continued(np.array([0.5]), 70)[69:72].round(3).tolist()
    [0.537, 0.5, 0.463]
    """
    ages = np.arange(len(usual_ages.EVERY_AGE))
    nearest = np.clip(ages, first, first + curve.shape[-1] - 1)
    usual, known = usual_ages.log_odds_of_working(ages.astype(float)), curve[..., nearest - first]
    return np.where(ages == nearest, known, expit(_log_odds(known) + usual - usual[nearest]))


def regrouped(given: AgeGrid, shares: Floats, wanted: AgeGrid, people: Floats) -> Floats:
    """Participation in other age groups.

    Groups are joined by their people. A wide or open group is split along `at_single_ages`, and a
    narrow one into equal rates.

    Args:
        given: the groups of `shares`.
        shares: `(..., given group)`, the shares active.
        wanted: the groups of the result.
        people: `(..., age of usual_ages.EVERY_AGE)`, as from `population.at_every_age`.

    Returns:
        Shares `(..., wanted group)`; NaN in the groups whose first age is not given.

    >>> given, wanted = AgeGrid([20, 25, 30]), AgeGrid([15, 20, 30])
    >>> regrouped(given, np.array([0.6, 0.8]), wanted, np.ones(131)).round(3).tolist()
    [nan, 0.7]
    """
    if given == wanted:
        return shares
    single, held = usual_ages.single_ages_of(given)
    curve = np.full((*shares.shape[:-1], len(usual_ages.EVERY_AGE)), np.nan)
    group = given.group_of(single.starts)
    curve[..., held] = shares[..., group]
    is_cut = usual_ages.is_wide(given) & usual_ages.is_cut(given, wanted)
    if is_cut.any():
        smooth = at_single_ages(
            given, np.nan_to_num(shares), single, people[..., held], usual_ages.RETIREMENT
        )
        curve[..., held] += np.where(is_cut[group], smooth - shares[..., group], 0.0)
    result = usual_ages.means(wanted, curve, people)
    # Where a group is the same in both, so is its rate, to the last digit.
    same = given.group_of(wanted.starts)
    is_same = (given.starts[same] == wanted.starts) & (given.ends[same] == wanted.ends)
    return np.where(is_same, shares[..., same], result)
