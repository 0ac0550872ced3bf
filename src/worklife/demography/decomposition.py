"""The difference between two tables' years active, by age and by what differs at that age."""

from collections.abc import Callable

import numpy as np

from worklife.demography import multistate
from worklife.demography.arrays import Flags, Floats
from worklife.demography.multistate import AgeGroupTransitions

CAUSES = ("mortality", "entry", "exit", "other_moves")

Tables = Callable[[Floats], AgeGroupTransitions]
"""Makes intervals from rates, with one side's mortality."""


def decompose(
    tables: tuple[Tables, Tables],
    rates: tuple[Floats, Floats],
    first_shares: tuple[Floats, Floats],
    is_active: Flags,
) -> tuple[Floats, dict[str, Floats]]:
    """Split the first side's years active at the first age, less the second's, by age and cause.

    With l the survivors and e the years ahead, a change of dE and dP in one age group is worth

        (l1 (dE + dP e2) + l2 (dE + dP e1)) / 2

    and these sum to the difference. Within a group the causes are replaced one by one, in one order
    and in its reverse, so that any two share their interaction evenly and swapping the sides only
    changes the signs.

    Args:
        tables: for each side, a function from rates to `AgeGroupTransitions` with that side's
            mortality.
        rates: for each side `(pair, age, k, k)`, moves per year.
        first_shares: for each side `(pair, k)`, the shares by status at the first age.
        is_active: `(k,)`, which statuses are in the labour force.

    Returns:
        In years: the part `(pair,)` due to the first shares, and the part `(pair, age)` due to each
        of `CAUSES`, by name.

    With deaths at 0.05 a year, exits at 0.05 leave 10 years active, and at 0.15 only 5:

    >>> def table(rates):
    ...     grid, death_rates = AgeGrid([60, np.inf]), np.full((1, 2), 0.05)
    ...     return multistate.mortality_by_status(grid, death_rates, rates)
    >>> rates, shares = np.array([[[[0, 0.05], [0, 0]]]]), np.array([[1.0, 0.0]])
    >>> sides = (table, table), (rates, 3 * rates), (shares, shares)
    >>> decompose(*sides, np.array([True, False]))[1]["exit"].round(3).tolist()
    [[5.0]]
    """
    moves = {
        "entry": ~is_active[:, None] & is_active,
        "exit": is_active[:, None] & ~is_active,
        "other_moves": (is_active[:, None] == is_active) & ~np.eye(len(is_active), dtype=bool),
    }
    causes = ["mortality", *(name for name, cells in moves.items() if cells.any())]
    sides = [build(side_rates) for build, side_rates in zip(tables, rates, strict=True)]
    survivors = [multistate.survivors(*side) for side in zip(sides, first_shares, strict=True)]
    ahead = [multistate.expectancies(side) @ is_active for side in sides]

    def worth(intervals: AgeGroupTransitions) -> Floats:
        total = ((survivors[0] + survivors[1]) * (intervals.years @ is_active)).sum(axis=-1)
        for people, years in zip(survivors, reversed(ahead), strict=True):
            passed = multistate.carry(people, intervals.probabilities)
            total[:, :-1] += (passed[:, :-1] * years[:, 1:]).sum(axis=-1)
        return total / 2

    def with_first_sides(replaced: list[str]) -> AgeGroupTransitions:
        is_replaced = sum(cells * (name in replaced) for name, cells in moves.items())
        return tables["mortality" not in replaced](np.where(is_replaced, *rates))

    first, second = (worth(side) for side in sides)
    parts = {name: np.zeros_like(first) for name in CAUSES}
    for order in (causes, causes[::-1]):
        mixed = [worth(with_first_sides(order[:count])) for count in range(1, len(order))]
        for name, change in zip(order, np.diff([second, *mixed, first], axis=0), strict=True):
            parts[name] += change / 2
    mean_ahead = (ahead[0][:, 0] + ahead[1][:, 0]) / 2
    return ((first_shares[0] - first_shares[1]) * mean_ahead).sum(axis=-1), parts
