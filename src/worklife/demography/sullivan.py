"""Years by status from the shares observed at each age: the book's net years, Sullivan's method."""

import numpy as np

from worklife.demography import multistate
from worklife.demography.arrays import Flags, Floats
from worklife.demography.life_table import LifeTable


def with_retired_group(shares: Floats, is_active: Flags) -> Floats:
    """Add to `(..., age, k)` the open group that follows the end of working life."""
    retired = shares[..., -1:, :] @ multistate.retirement(is_active)
    return np.concatenate([shares, retired], axis=-2)


def expectancies(table: LifeTable, shares: Floats) -> Floats:
    """Years ahead in each status `(..., age, k)`: the sum of L x share from x on, over l (1.16).

    It is the multistate recursion for people whose status at each age is drawn afresh.
    """
    k = shares.shape[-1]
    years = shares * (table.person_years / table.survivors)[..., None]
    square = (*years.shape, k)
    intervals = multistate.Intervals(
        table.grid,
        probabilities=np.broadcast_to(table.survival[..., None, None] / k, square),
        years=np.broadcast_to(years[..., None, :], square),
    )
    return multistate.expectancies(intervals)[..., 0, :]
