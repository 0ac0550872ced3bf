"""Years by status from the shares observed at each age: chapter 1 of the book."""

import numpy as np

from worklife.demography import multistate
from worklife.demography.ages import AgeGrid
from worklife.demography.arrays import Flags, Floats, ratio, sum_from_end
from worklife.demography.life_table import RADIX, LifeTable


def with_retired_group(shares: Floats, is_active: Flags) -> Floats:
    """Add to `(..., age, k)` the open group that follows the end of working life."""
    retired = shares[..., -1:, :] @ multistate.retirement(is_active)
    return np.concatenate([shares, retired], axis=-2)


def expectancies(table: LifeTable, shares: Floats) -> Floats:
    """Net years ahead in each status `(..., age, k)`: the sum of L x share over l (1.16, 1.20)."""
    years = shares * (table.person_years / table.survivors)[..., None]
    return multistate.accumulate(table.survival[..., None, None], years[..., None, :])[..., 0, :]


def without_mortality(grid: AgeGrid) -> LifeTable:
    """The table in which all live to the end of a closed grid. It gives gross years (1.12)."""
    return LifeTable(grid, np.full(len(grid), RADIX), RADIX * grid.widths)


def at_exact_ages(grid: AgeGrid, values: Floats) -> Floats:
    """Values `(..., age)` at the start of each group, on a line between the groups' middles (2.5).

    The first age takes the first group's value. An open group is as wide as the one before it.
    """
    before = grid.widths[:-1]
    after = np.where(np.isinf(grid.widths[1:]), before, grid.widths[1:])
    between = (after * values[..., :-1] + before * values[..., 1:]) / (before + after)
    return np.concatenate([values[..., :1], between], axis=-1)


def woytinsky_years(grid: AgeGrid, people: Floats) -> Floats:
    """People `(..., age)` of each age and older, over those at that exact age (1.26).

    It is a length of stay only in a stationary population that nobody enters at later ages.
    """
    return ratio(sum_from_end(people), at_exact_ages(grid, people / grid.widths))
