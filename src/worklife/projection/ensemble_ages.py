"""Between a study's age groups and the ensemble's."""

import numpy as np

from worklife.demography import graduation, usual_ages
from worklife.demography.ages import AgeGrid
from worklife.demography.arrays import Floats, ratio
from worklife.projection.ensemble import AGES, yearly_noise
from worklife.projection.intervals import margin_of_sum, moved

SINGLE = AgeGrid(range(101))
# One standard population serves every year, so that ageing is not read as a trend.
PEOPLE = usual_ages.people(SINGLE.starts)
ANCHOR_YEARS = 3
# The half-width of an 80 % interval, in standard deviations.
NORMAL_80 = 1.2816


def _overlap(grid: AgeGrid) -> Floats:
    """`(group, single age)`: shares of each group's people. A group past 100 takes age 99."""
    starts = np.minimum(grid.starts, SINGLE.starts[-1])[:, None]
    people = PEOPLE * ((SINGLE.starts >= starts) & (SINGLE.starts < grid.ends[:, None]))
    return people / people.sum(axis=-1, keepdims=True)


def in_standard_groups(grid: AgeGrid, rates: Floats) -> Floats:
    """Participation in the ensemble's age groups, `AGES`.

    Ages that the grid lacks get a usual shape. They serve only as the neighbours of those that it
    has, or as the oldest part of 65+.

    Args:
        grid: the study's age groups.
        rates: `(..., age)`, the shares active.

    Returns:
        Shares active `(..., group of AGES)`.

    15-19 is the mean of its five ages:

    >>> grid, rates = AgeGrid([*range(15, 66), np.inf]), np.minimum(np.arange(1, 52) / 10, 0.8)
    >>> in_standard_groups(grid, rates)[0].round(3).tolist()
    0.3
    """
    if grid == AGES:
        return rates
    ages = SINGLE.starts
    curve = rates[..., grid.group_of(ages)]
    if any(age not in grid.bounds for age in AGES.starts if grid.first < age < grid.last):
        single = AgeGrid(np.arange(grid.first, min(grid.last, SINGLE.last) + 1))
        within = single.starts.astype(int)
        if len(grid) > 1:
            curve[..., within] = graduation.at_single_ages(grid, rates, single, PEOPLE[within], 65)
    rising = np.interp(ages, [14, 25], [0.1, 1.0])
    curve = curve * np.minimum(rising / rising[min(int(grid.first), len(ages) - 1)], 1.0)
    curve *= np.exp(-graduation.OPEN_GROUP_DECLINE * np.maximum(ages + 1 - grid.last, 0))
    return curve @ _overlap(AGES).T


def _reading(grid: AgeGrid) -> Floats:
    """`(group, standard group)`: the mix of standard groups that each group moves with.

    Narrow groups are read between the middles of the standard ones, so that no step appears.
    """
    overlap, groups = _overlap(grid), np.eye(len(AGES))
    between = [np.interp(SINGLE.starts, AGES.starts + 2, unit) for unit in groups]
    is_narrow = (grid.widths < 5)[:, None]
    steps = groups[AGES.group_of(SINGLE.starts)]
    return np.where(is_narrow, overlap @ np.transpose(between), overlap @ steps)


def in_own_groups(
    grid: AgeGrid,
    own: Floats,
    standard: Floats,
    forecast: tuple[Floats, Floats],
    correlation: Floats,
) -> tuple[Floats, Floats, Floats]:
    """A forecast in the ensemble's age groups, `AGES`, brought to those of a study.

    Each group keeps its recent odds ratio to the standard groups that it moves with.

    Args:
        grid: the study's age groups.
        own: `(place, year, sex, age)`, the history of the shares active in those groups.
        standard: the same history in `AGES`.
        forecast: the shares and half-widths from `ensemble.forecast`.
        correlation: `(ahead, cell, cell)`, from `ensemble.correlation`.

    Returns:
        The shares active and their half-widths, each `(place, ahead, sex, age)`, and the
        correlation `(ahead, cell, cell)`, all in the groups of `grid`.

    The standard odds go from 1 to 1.5, so odds of 4 go to 6:

    >>> histories = np.full((1, 3, 2, 1), 0.8), np.full((1, 3, 2, 11), 0.5)
    >>> forecast = np.full((1, 1, 2, 11), 0.6), np.full((1, 1, 2, 11), 0.1)
    >>> rates, _, _ = in_own_groups(AgeGrid([25, 35]), *histories, forecast, np.eye(22)[None])
    >>> rates.round(3).ravel().tolist()
    [0.857, 0.857]
    """
    reading, (rates, widths) = _reading(grid), forecast
    recent = own[:, -ANCHOR_YEARS:], standard[:, -ANCHOR_YEARS:] @ reading.T
    is_seen = ~np.isnan(recent[0] + recent[1])
    seen = is_seen.sum(axis=1, keepdims=True)
    anchor, before = (
        ratio(np.where(is_seen, rates_seen, 0).sum(axis=1, keepdims=True), seen)
        for rates_seen in recent
    )
    later = rates @ reading.T
    active, inactive = anchor * later * (1 - before), (1 - anchor) * (1 - later) * before
    result = np.where(
        np.abs(anchor - before) < 1e-12, later, ratio(active, active + inactive, anchor)
    )

    size = len(AGES)
    within = np.stack([correlation[:, :size, :size], correlation[:, size:, size:]], axis=1)
    mixed = np.stack([margin_of_sum(widths * mix, within) for mix in reading], axis=-1)
    mixed = moved(mixed, later, result)

    both = np.kron(np.eye(2), reading)
    shared = both @ correlation @ both.T
    scale = np.sqrt(np.diagonal(shared, axis1=1, axis2=2))
    return result, mixed, shared / scale[:, None] / scale[..., None]


def extra_noise(grid: AgeGrid, own: Floats, standard: Floats) -> Floats:
    """The sampling noise that merging a study's age groups took away, as 80 % half-widths.

    It is in the year forecast, and in the mean of the anchor years.

    Args:
        grid: the study's age groups.
        own: `(place, year, sex, age)`, the history of the shares active in those groups.
        standard: the same history in `AGES`.

    Returns:
        Angles `(place, sex, age)`.

    Yearly changes with a deviation of 0.148 give 1.2816 x 0.148 x sqrt((1 + 1/3) / 2):

    >>> zigzag = np.sin(np.array([1.0, 1.1, 1.0, 1.1, 1.0]) / 2).reshape(1, 5, 1, 1) ** 2
    >>> extra_noise(AgeGrid([25, 26]), zigzag, np.full((1, 5, 1, 11), 0.5)).round(3).tolist()
    [[[0.155]]]
    """
    merged = yearly_noise(standard @ _reading(grid).T)
    variance = np.maximum(yearly_noise(own) ** 2 - merged**2, 0.0) / 2
    return NORMAL_80 * np.sqrt(np.nan_to_num(variance) * (1 + 1 / ANCHOR_YEARS))
