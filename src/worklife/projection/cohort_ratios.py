"""A population projected from two censuses (Puebla thesis, chapter 4, in its corrected form).

Populations are `(sex, place, age)`, women first, in five-year groups from 0 to an open one.
"""

import numpy as np

from worklife.demography.arrays import Floats, ratio
from worklife.projection.step import WOMEN, Moved, advance_cohorts, grow_older

# The groups 15-19 to 40-44 are the mothers of 0-4, and the next six of 5-9.
MOTHERS = np.arange(3, 9)


def change_ratios(earlier: Floats, later: Floats, shift: int) -> Floats:
    """Survival x migration over `shift` groups, by age at the start; NaN where there was nobody."""
    oldest = ratio(later[..., -1:], earlier[..., -shift - 1 :].sum(axis=-1, keepdims=True))
    closed = ratio(later[..., shift:-1], earlier[..., : -shift - 1])
    return np.concatenate([closed, np.repeat(oldest, shift + 1, axis=-1)], axis=-1)


def _mothers(people: Floats, shift: int) -> Floats:
    return np.stack(
        [people[WOMEN][:, MOTHERS + group].sum(axis=-1) for group in range(shift)], axis=-1
    )


def child_woman_ratios(people: Floats, shift: int) -> Floats:
    """`(sex, place, shift)`"""
    return ratio(people[..., :shift], _mothers(people, shift))


def advance(people: Floats, changes: Floats, children: Floats) -> Floats:
    """The population one interval between censuses later."""
    shift, stocks = children.shape[-1], people[..., None]
    for survival in (changes, *[np.ones_like(changes)] * (shift - 1)):
        cohorts = advance_cohorts(
            stocks, survival[..., None, None], Moved.nobody(0 * stocks[..., 0, :])
        )
        stocks = grow_older(cohorts.present.sum(axis=-2))
    result = stocks[..., 0]
    result[..., :shift] = children * _mothers(result, shift)
    return result
