"""A higher pension age, as a shift of the later part of working life along age."""

import numpy as np

from worklife.demography import graduation
from worklife.demography.ages import AgeGrid
from worklife.demography.arrays import Floats


def shifted(values: Floats, single: AgeGrid, years: Floats, first_age: int) -> Floats:
    """A schedule by single age whose later part is reached some years later.

    Args:
        values: `(..., single age)`, such as participation or exit rates.
        single: their single ages.
        years: `(..., 1)`, the delay, zero or more. Fractions are read on straight lines.
        first_age: the first age that moves. The ages that this frees keep the value of the age
            before it.

    Returns:
        Values `(..., single age)`.

    >>> shifted(np.array([0.9, 0.8, 0.4, 0.2]), AgeGrid(range(58, 63)), np.array([1]), 60).tolist()
    [0.9, 0.8, 0.8, 0.4]
    """
    ages = np.arange(len(single))
    kept = np.minimum(ages, max(first_age - 1 - int(single.first), 0))
    values, source = np.broadcast_arrays(values, np.maximum(ages - years, kept))
    below, above = (
        np.take_along_axis(values, whole(source).astype(int), axis=-1)
        for whole in (np.floor, np.ceil)
    )
    return below + source % 1 * (above - below)


def shifted_groups(
    grid: AgeGrid,
    shares: Floats,
    single: AgeGrid,
    people: Floats,
    years: Floats,
    first_age: int,
    jump: float,
) -> Floats:
    """`shifted` for participation in age groups, through a curve that keeps each group's mean.

    Args:
        grid: the age groups.
        shares: `(..., group)`, the shares active.
        single: single years over the same ages.
        people: `(..., single age)`.
        years: `(..., 1)`, the delay.
        first_age: the first age that moves.
        jump: the pension age, at which the curve may jump.

    Returns:
        Shares active `(..., group)`.

    Five years later, 60-64 has the participation of 55-59:

    >>> grid, shares = AgeGrid([50, 55, 60, 65]), np.array([0.9, 0.7, 0.3])
    >>> later = shifted_groups(grid, shares, grid.single_ages(), np.ones(15), np.array([5]), 55, 65)
    >>> later[[0, 2]].round(3).tolist()
    [0.9, 0.7]
    """
    curve = graduation.at_single_ages(grid, shares, single, people, jump)
    gain = shifted(curve, single, years, first_age) - curve
    # What is clipped is rounding.
    return np.clip(shares + graduation.group_means(grid, gain, single, people), 0.0, 1.0)
