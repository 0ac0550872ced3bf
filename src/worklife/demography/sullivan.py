"""Years by status from the shares observed at each age: chapter 1 of the book."""

import numpy as np

from worklife.demography import multistate
from worklife.demography.ages import AgeGrid
from worklife.demography.arrays import Flags, Floats, ratio, sum_from_end
from worklife.demography.life_table import RADIX, LifeTable


def with_retired_group(shares: Floats, is_active: Flags) -> Floats:
    """Add the open group, in which nobody is active, that follows the end of working life.

    Args:
        shares: `(..., age, k)`, by status, on a closed grid.
        is_active: `(k,)`, which statuses are in the labour force.

    Returns:
        Shares `(..., age + 1, k)`.

    >>> with_retired_group(np.array([[0.75, 0.25]]), np.array([True, False])).tolist()
    [[0.75, 0.25], [0.0, 1.0]]
    """
    retired = shares[..., -1:, :] @ multistate.retirement(is_active)
    return np.concatenate([shares, retired], axis=-2)


def expectancies(table: LifeTable, shares: Floats) -> Floats:
    """Net years ahead in each status: the sum of L x share over l (1.16, 1.20).

    Args:
        table: a life table `(..., age)`.
        shares: `(..., age, k)` on its grid, the share of each group in each status.

    Returns:
        Years `(..., age, k)` from each exact age, for everyone alive at it.

    At 60, (750 x 0.8 + 500 x 0.2) / 100 years are active:

    >>> table = LifeTable(AgeGrid([60, 70, np.inf]), np.array([100, 50]), np.array([750, 500]))
    >>> expectancies(table, np.array([[0.8, 0.2], [0.2, 0.8]])).round(3).tolist()
    [[7.0, 5.5], [2.0, 8.0]]
    """
    years = shares * (table.person_years / table.survivors)[..., None]
    return multistate.accumulate(table.survival[..., None, None], years[..., None, :])[..., 0, :]


def without_mortality(grid: AgeGrid) -> LifeTable:
    """The table in which all live to the end of a closed grid. It gives gross years (1.12).

    Args:
        grid: closed age groups.

    Returns:
        A life table on that grid, for `expectancies`.

    >>> table = without_mortality(AgeGrid([20, 30, 40]))
    >>> expectancies(table, np.array([[0.5], [0.75]])).tolist()
    [[12.5], [7.5]]
    """
    return LifeTable(grid, np.full(len(grid), RADIX), RADIX * grid.widths)


def at_exact_ages(grid: AgeGrid, values: Floats) -> Floats:
    """Values at the start of each group, on a line between the groups' middles (2.5).

    The first age takes the first group's value. An open group is as wide as the one before it.

    Args:
        grid: the age groups.
        values: `(..., age)`, each group's mean, such as its participation.

    Returns:
        Values `(..., age)`, in the same unit.

    >>> at_exact_ages(AgeGrid([20, 25, 30]), np.array([0.4, 0.8])).round(3).tolist()
    [0.4, 0.6]
    """
    before = grid.widths[:-1]
    after = np.where(np.isinf(grid.widths[1:]), before, grid.widths[1:])
    between = (after * values[..., :-1] + before * values[..., 1:]) / (before + after)
    return np.concatenate([values[..., :1], between], axis=-1)


def woytinsky_years(grid: AgeGrid, people: Floats) -> Floats:
    """The people of each age and older, over those at that exact age (1.26).

    It is a length of stay only in a stationary population that nobody enters at later ages.

    Args:
        grid: closed age groups.
        people: `(..., age)`, such as the active.

    Returns:
        Years `(..., age)`.

    >>> woytinsky_years(AgeGrid([20, 25, 30]), np.array([500, 500])).tolist()
    [10.0, 5.0]
    """
    return ratio(sum_from_end(people), at_exact_ages(grid, people / grid.widths))
