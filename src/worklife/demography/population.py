"""Population counts at other ages and dates than those given."""

import numpy as np
from scipy.interpolate import PchipInterpolator, make_interp_spline

from worklife.demography import usual_ages
from worklife.demography.ages import AgeGrid
from worklife.demography.arrays import Floats, ratio, solve_decreasing, sum_from_end


def regroup(counts: Floats, given: AgeGrid, wanted: AgeGrid) -> Floats:
    """Population counts in other age groups.

    Whole groups are added exactly. A closed group is split along a monotone cubic through the
    cumulated counts, so that no part is negative. An open group is split along an exponential
    that passes through the middle of the last closed group.

    Args:
        counts: `(..., given group)`, people.
        given: the groups of the counts.
        wanted: the groups of the result. Reaching beyond the given ones raises `ValueError`.

    Returns:
        People `(..., wanted group)`.

    >>> given, wanted = AgeGrid([0, 5, 10, 15]), AgeGrid([0, 10, 12, 15])
    >>> regroup(np.array([50.0, 50.0, 50.0]), given, wanted).round(3).tolist()
    [100.0, 20.0, 30.0]
    """
    if wanted.first < given.first or wanted.last > given.last:
        raise ValueError(f"ages {wanted.bounds} reach beyond {given.bounds}")
    older = np.concatenate([sum_from_end(counts), np.zeros_like(counts[..., :1])], axis=-1)
    bounds, known = np.array(wanted.bounds), np.array(given.bounds)
    group = np.searchsorted(known, bounds, side="right") - 1
    result = older[..., group]

    is_split = bounds > known[group]
    in_open = is_split & given.is_open & (group == len(given) - 1)
    in_closed = is_split & ~in_open
    if in_closed.any():
        finite = np.isfinite(known)
        curve = PchipInterpolator(known[finite], older[..., finite], axis=-1)
        result[..., in_closed] = curve(bounds[in_closed])
    if in_open.any():
        result[..., in_open] *= np.exp(
            -_open_group_decline(counts, given)[..., None] * (bounds[in_open] - given.starts[-1])
        )
    # The cubic is monotone only up to rounding.
    return -np.diff(np.minimum.accumulate(result, axis=-1), axis=-1)


def at_every_age(counts: Floats, given: AgeGrid) -> Floats:
    """Population counts as weights at each age of `usual_ages.EVERY_AGE`.

    Closed groups are split as in `regroup`. An open group, and the ages beyond the table's, get
    the usual shape, which says nothing of how they change from year to year.

    Args:
        counts: `(..., group)`, people.
        given: their age groups.

    Returns:
        People `(..., age)` at the ages 0 to 129, and 130 and over.

    >>> at_every_age(np.array([500.0]), AgeGrid([20, 25]))[20:25].round(3).tolist()
    [100.0, 100.0, 100.0, 100.0, 100.0]
    """
    single, held = usual_ages.single_ages_of(given)
    usual = usual_ages.people(usual_ages.EVERY_AGE.starts)
    result = np.zeros((*counts.shape[:-1], len(usual)))
    if closed := int((single.starts < given.bounds[len(given) - given.is_open]).sum()):
        ages = AgeGrid(single.bounds[: closed + 1])
        result[..., held.start : held.start + closed] = regroup(counts, given, ages)
    if given.is_open:
        old = slice(held.start + closed, None)
        result[..., old] = counts[..., -1:] * usual[old] / usual[old].sum()
    nearest = np.clip(np.arange(len(usual)), held.start, held.stop - 1)
    return result[..., nearest] * (usual / usual[nearest])


def _open_group_decline(counts: Floats, grid: AgeGrid) -> Floats:
    """The yearly pace at which counts must fall with age for the open group to hold its total."""
    if len(grid) < 2:
        raise ValueError("a single open group cannot be split")
    width = grid.widths[-2]
    years = ratio(counts[..., -1] * width, counts[..., -2], 0.0)
    return solve_decreasing(lambda pace: np.exp(-pace * width / 2) / pace, years, 1e-3, 2.0)


def between_years(counts: Floats, given_years: Floats, years: Floats) -> Floats:
    """Population counts at other dates, on straight lines between the years given.

    The first and last lines are continued beyond those years, and a single year is repeated.

    Args:
        counts: `(given year, ...)`, people.
        given_years: `(given year,)`, increasing.
        years: `(year,)`, the dates wanted.

    Returns:
        People `(year, ...)`.

    >>> counts, given_years = np.array([100, 200]), np.array([2010, 2020])
    >>> between_years(counts, given_years, np.array([2013])).round(3).tolist()
    [130.0]
    """
    if len(given_years) == 1:
        return np.repeat(counts, len(years), axis=0)
    return make_interp_spline(given_years, counts, k=1)(years)
