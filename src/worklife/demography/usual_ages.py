"""What is usual within an age group that is too wide to be taken as one age.

The schedule of participation is the median of the OECD's figures for 37 countries in 2010-2019, of
both sexes. Its fall after 65 is that of Argentina's EPH, and of the OECD's Chile and Mexico.
"""

import numpy as np

from worklife.demography.ages import AgeGrid
from worklife.demography.arrays import Flags, Floats, ratio
from worklife.demography.life_table import WIDE_GROUP

# In a wider group than this, too much of the shape is assumed to follow cohorts or exits by age.
VERY_WIDE = 10
EVERY_AGE = AgeGrid([*range(131), np.inf])
DECLINE_BEGINS, RETIREMENT = 50, 65
# The yearly fall in the log-odds of being active, from `RETIREMENT` on.
OLD_AGE_FALL = 0.15
# Exact age: the log-odds of being active, less those at 40-44.
SCHEDULE = {
    10: -6.0,
    17.5: -3.3,
    22.5: -1.5,
    27.5: -0.35,
    32.5: 0.0,
    42.5: 0.0,
    47.5: -0.15,
    52.5: -0.5,
    57.5: -1.1,
    62.5: -2.2,
    RETIREMENT: -3.0,
}


def log_odds_of_working(ages: Floats) -> Floats:
    """The usual log-odds of being active, less those at 40-44.

    Args:
        ages: `(...)`, in completed years. Each is read from `SCHEDULE` at its middle.

    Returns:
        Differences of log-odds `(...)`.

    >>> log_odds_of_working(np.array([42, 62, 65])).round(3).tolist()
    [0.0, -2.2, -3.075]
    """
    middles = ages + 0.5
    until_retirement = np.interp(middles, list(SCHEDULE), list(SCHEDULE.values()))
    return until_retirement - OLD_AGE_FALL * np.maximum(middles - RETIREMENT, 0)


def people(ages: Floats) -> Floats:
    """The usual shape of a population: level to 65, then on a straight line towards nobody at 100.

    Args:
        ages: `(...)`, in completed years.

    Returns:
        The people `(...)` of each year of age, for one at each age before 65.

    >>> people(np.array([40, 82])).round(3).tolist()
    [1.0, 0.5]
    """
    middles = ages + 0.5
    line = np.interp(np.minimum(middles, 95), [RETIREMENT, 100], [1.0, 0.0])
    return line * np.exp(-np.maximum(middles - 95, 0) / 5)  # so that every age has a weight


def is_wide(grid: AgeGrid) -> Flags:
    """Whether each age group has more than `WIDE_GROUP` years, as an open one does.

    Args:
        grid: the age groups.

    Returns:
        Flags `(group,)`.

    >>> is_wide(AgeGrid([20, 25, 65, np.inf])).tolist()
    [False, True, True]
    """
    return grid.widths > WIDE_GROUP


def is_cut(grid: AgeGrid, other: AgeGrid) -> Flags:
    """Whether a bound of another grid lies within each age group.

    Args:
        grid: the age groups.
        other: the groups whose bounds may cut them.

    Returns:
        Flags `(group of grid,)`.

    >>> is_cut(AgeGrid([15, 25, 65]), AgeGrid([15, 20, 60])).tolist()
    [True, True]
    """
    bounds = np.array(other.bounds)[:, None]
    return np.asarray(((bounds > grid.starts) & (bounds < grid.ends)).any(axis=0))


def is_divided(grid: AgeGrid, other: AgeGrid) -> Flags:
    """Whether a group of another grid starts within each age group.

    Args:
        grid: the age groups.
        other: the groups that may divide them. Its end divides nothing.

    Returns:
        Flags `(group of grid,)`.

    >>> is_divided(AgeGrid([15, 25, 65]), AgeGrid([15, 20, 60])).tolist()
    [True, False]
    """
    return is_cut(grid, AgeGrid([*other.starts, np.inf]))


def in_narrow_groups(grid: AgeGrid) -> AgeGrid:
    """Age groups with the wide ones cut at the multiples of five.

    Args:
        grid: closed age groups.

    Returns:
        The finer grid.

    >>> in_narrow_groups(AgeGrid([14, 18, 30])).bounds
    (14.0, 18.0, 20.0, 25.0, 30.0)
    """
    fives = np.arange(0, grid.last, WIDE_GROUP)
    fives = fives[(fives > grid.first) & is_wide(grid)[grid.group_of(fives)]]
    return AgeGrid(sorted({*grid.bounds, *fives}))


def single_ages_of(grid: AgeGrid) -> tuple[AgeGrid, slice]:
    """The part of `EVERY_AGE` that a grid covers, and where it lies.

    Args:
        grid: the age groups.

    Returns:
        Their single ages as a grid, and the slice of `EVERY_AGE` that these take.

    >>> single_ages_of(AgeGrid([15, 17]))
    (AgeGrid(bounds=(15.0, 16.0, 17.0)), slice(15, 17, None))
    """
    first = int(grid.first)
    end = len(EVERY_AGE) if grid.is_open else min(int(grid.last), len(EVERY_AGE))
    return AgeGrid(EVERY_AGE.bounds[first : end + 1]), slice(first, end)


def totals(grid: AgeGrid, values: Floats) -> Floats:
    """Each age group's sum of values by single age.

    Args:
        grid: the age groups.
        values: `(..., age of EVERY_AGE)`, such as people.

    Returns:
        Sums `(..., group)`.

    >>> totals(AgeGrid([15, 20, 30]), np.ones(len(EVERY_AGE))).tolist()
    [5.0, 10.0]
    """
    firsts = grid.starts.astype(int)
    return np.add.reduceat(values[..., single_ages_of(grid)[1]], firsts - firsts[0], axis=-1)


def means(grid: AgeGrid, values: Floats, weights: Floats) -> Floats:
    """Each age group's weighted mean of the values by single age that are known.

    Args:
        grid: the age groups.
        values: `(..., age of EVERY_AGE)`, NaN where unknown.
        weights: `(..., age of EVERY_AGE)`, people.

    Returns:
        Means `(..., group)`; NaN where the value at the group's first age is.

    >>> means(AgeGrid([15, 20, 30]), EVERY_AGE.starts, np.ones(len(EVERY_AGE))).round(3).tolist()
    [17.0, 24.5]
    """
    weights = np.where(np.isnan(values), 0.0, weights + 1e-12)
    mean = ratio(totals(grid, np.nan_to_num(values) * weights), totals(grid, weights))
    return mean + 0 * values[..., grid.starts.astype(int)]
