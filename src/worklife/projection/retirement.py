"""A higher pension age, as a shift of the later part of working life along age."""

import numpy as np

from worklife.demography import graduation
from worklife.demography.ages import AgeGrid
from worklife.demography.arrays import Floats


def shifted(values: Floats, single: AgeGrid, years: Floats, first_age: int) -> Floats:
    """`values` `(..., single age)` reached `years` `(..., 1)` later, from `first_age` on.

    The ages that this frees keep the value of the age before `first_age`.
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
    """The same for participation `(..., group)`, through a curve that keeps each group's mean."""
    curve = graduation.at_single_ages(grid, shares, single, people, jump)
    gain = shifted(curve, single, years, first_age) - curve
    # What is clipped is rounding.
    return np.clip(shares + graduation.group_means(grid, gain, single, people), 0.0, 1.0)
