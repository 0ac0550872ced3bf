"""A population projected from two censuses (Puebla thesis, chapter 4, in its corrected form).

Populations are `(sex, place, age)`, women first, in five-year groups from 0 to an open one.
"""

import numpy as np

from worklife.demography.arrays import Floats, ratio
from worklife.projection.step import WOMEN, Moved, advance_cohorts, grow_older

# The groups 15-19 to 40-44 are the mothers of 0-4, and the next six of 5-9.
MOTHERS = np.arange(3, 9)


def change_ratios(earlier: Floats, later: Floats, shift: int) -> Floats:
    """Each cohort's size at the later census over that at the earlier: survival times migration.

    Args:
        earlier, later: `(..., age)`, people.
        shift: the years between the censuses, over five.

    Returns:
        Ratios `(..., age)` by age at the start; NaN where there was nobody. The groups that end in
        the open one share a ratio.

    >>> change_ratios(np.array([100, 80, 60, 40]), np.array([110, 90, 60, 50]), 1).tolist()
    [0.9, 0.75, 0.5, 0.5]
    """
    oldest = ratio(later[..., -1:], earlier[..., -shift - 1 :].sum(axis=-1, keepdims=True))
    closed = ratio(later[..., shift:-1], earlier[..., : -shift - 1])
    return np.concatenate([closed, np.repeat(oldest, shift + 1, axis=-1)], axis=-1)


def _mothers(people: Floats, shift: int) -> Floats:
    return np.stack(
        [people[WOMEN][:, MOTHERS + group].sum(axis=-1) for group in range(shift)], axis=-1
    )


def child_woman_ratios(people: Floats, shift: int) -> Floats:
    """The children of each sex born since the last census, per woman of their mothers' ages.

    Args:
        people: `(sex, place, age)`.
        shift: the years between the censuses, over five.

    Returns:
        Ratios `(sex, place, shift)`: ages 0-4 over women of 15-44, 5-9 over women of 20-49, and so
        on.

    >>> child_woman_ratios(np.full((2, 1, 10), 100), 1).round(3).tolist()
    [[[0.167]], [[0.167]]]
    """
    return ratio(people[..., :shift], _mothers(people, shift))


def advance(people: Floats, changes: Floats, children: Floats) -> Floats:
    """The population one interval between censuses later.

    Args:
        people: `(sex, place, age)`.
        changes: `(sex, place, age)`, from `change_ratios`.
        children: `(sex, place, shift)`, from `child_woman_ratios`.

    Returns:
        People `(sex, place, age)`.

    Six groups of 90 women have 0.2 girls each, and two cohorts end in the open group:

    >>> people = np.full((2, 1, 10), 100.0)
    >>> later = advance(people, np.full((2, 1, 10), 0.9), np.full((2, 1, 1), 0.2))
    >>> later[0, 0, [0, 1, -1]].round(3).tolist()
    [108.0, 90.0, 180.0]
    """
    shift, stocks = children.shape[-1], people[..., None]
    for survival in (changes, *[np.ones_like(changes)] * (shift - 1)):
        cohorts = advance_cohorts(
            stocks, survival[..., None, None], Moved.nobody(0 * stocks[..., 0, :])
        )
        stocks = grow_older(cohorts.present.sum(axis=-2))
    result = stocks[..., 0]
    result[..., :shift] = children * _mothers(result, shift)
    return result
