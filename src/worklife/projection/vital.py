"""Future mortality, births and migrants, from the figures that summarise them."""

import numpy as np

from worklife.demography import life_table
from worklife.demography.ages import AgeGrid
from worklife.demography.arrays import Floats, ratio, solve_decreasing


def with_life_expectancy(grid: AgeGrid, death_rates: Floats, target: Floats) -> Floats:
    """The death rates `(..., age)` moved to a life expectancy `(...)` at the first age.

    The odds of having died are multiplied by one factor at every age (Brass's logit), so
    mortality changes most in childhood and least among the oldest.
    """
    widths = grid.widths[:-1]
    odds = np.expm1(np.cumsum(death_rates[..., :-1] * widths, axis=-1))

    def shifted(level: Floats) -> Floats:
        closed = np.diff(np.log1p(np.exp(level)[..., None] * odds), prepend=0.0) / widths
        last = death_rates[..., -1:] * ratio(closed[..., -1:], death_rates[..., -2:-1], 1.0)
        return np.concatenate([closed, last], axis=-1)

    def expectancy(level: Floats) -> Floats:
        return life_table.from_death_rates(grid, shifted(level)).life_expectancy[..., 0]

    return shifted(solve_decreasing(expectancy, target, -12.0, 8.0))


def births_per_woman(at_start: Floats, at_end: Floats, survivorship: Floats, step: int) -> Floats:
    """Births in a step by age and status at its start, from fertility rates `(..., age, k)`.

    Half the step is lived at her first age's rate, and half at the next age's if she survives
    (Partida 2019, 5.16; Tabah 1968, table 3).
    """
    older = np.concatenate([at_end[..., 1:, :], at_end[..., -1:, :]], axis=-2)
    return step / 2 * (at_start + (survivorship @ older[..., None])[..., 0])


def migration_by_age(ages: Floats) -> Floats:
    """Relative rates of migration: the standard schedule of Rogers and Castro (1981)."""
    working = 0.06 * np.exp(-0.1 * (ages - 20) - np.exp(-0.4 * (ages - 20)))
    return 0.02 * np.exp(-0.1 * ages) + working + 0.003


def spread_migrants(migrants: Floats, given: AgeGrid, people: Floats, single: AgeGrid) -> Floats:
    """Counts `(..., group)` at single ages, as the standard rates share them among `people`."""
    group = given.group_of(single.starts)
    is_within = (single.starts >= given.first) & (single.starts < given.last)
    membership = np.eye(len(given))[group] * is_within[:, None]
    # The trace lets an empty place receive migrants.
    weights = is_within * migration_by_age(single.starts + 0.5) * (people + 1e-9)
    result = weights * ratio(migrants, weights @ membership, 0.0)[..., group]
    result[..., -1] += migrants @ (given.starts > single.starts[-1])
    return result


def probabilities_of_routes(rates: Floats, all_routes: Floats, step: float) -> Floats:
    """Of ending a step along one route, which competes with `all_routes` out of its place."""
    return rates * ratio(-np.expm1(-step * all_routes), all_routes, 0.0)
