"""Future mortality, births and migrants, from the figures that summarise them."""

import numpy as np

from worklife.demography import life_table
from worklife.demography.ages import AgeGrid
from worklife.demography.arrays import Floats, ratio, solve_decreasing


def with_life_expectancy(grid: AgeGrid, death_rates: Floats, target: Floats) -> Floats:
    """Death rates moved to give a life expectancy at the first age.

    The odds of having died are multiplied by one factor at every age (Brass's logit), so
    mortality changes most in childhood and least among the oldest.

    Args:
        grid: the age groups, of which the last is open.
        death_rates: `(..., age)`, per year.
        target: `(...)`, the life expectancy, in years.

    Returns:
        Rates `(..., age)` per year.

    >>> grid = AgeGrid([0, 5, 60, np.inf])
    >>> rates = with_life_expectancy(grid, np.array([0.01, 0.003, 0.06]), np.array(75.0))
    >>> life_table.from_death_rates(grid, rates).life_expectancy[0].round(3).tolist()
    75.0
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
    """The births in a step to each woman alive at its start.

    Half the step is lived at her first age's rate, and half at the next age's if she survives
    (Partida 2019, 5.16; Tabah 1968, table 3).

    Args:
        at_start, at_end: `(..., age, k)`, births per woman-year at the two ends of the step.
        survivorship: `(..., age, k, k)`, the share of women in each status at its end.
        step: the width of the age groups, in years.

    Returns:
        Births `(..., age, k)`, by age and status at the start.

    2.5 x (0.1 + 0.9 x 0.2) in the first group:

    >>> fertility = np.array([[0.1], [0.2], [0.0]])
    >>> births_per_woman(fertility, fertility, np.full((3, 1, 1), 0.9), 5).round(3).tolist()
    [[0.7], [0.5], [0.0]]
    """
    older = np.concatenate([at_end[..., 1:, :], at_end[..., -1:, :]], axis=-2)
    return step / 2 * (at_start + (survivorship @ older[..., None])[..., 0])


def migration_by_age(ages: Floats) -> Floats:
    """Relative rates of migration: the standard schedule of Rogers and Castro (1981).

    Args:
        ages: `(...)`, exact ages in years.

    Returns:
        Rates `(...)` of which only the proportions count.

    At 20 it is 0.02 exp(-2) + 0.06 exp(-1) + 0.003:

    >>> migration_by_age(np.array(20.0)).round(4).tolist()
    0.0278
    """
    working = 0.06 * np.exp(-0.1 * (ages - 20) - np.exp(-0.4 * (ages - 20)))
    return 0.02 * np.exp(-0.1 * ages) + working + 0.003


def spread_migrants(migrants: Floats, given: AgeGrid, people: Floats, single: AgeGrid) -> Floats:
    """Migrants at single ages, as the rates of `migration_by_age` share them among the people.

    Args:
        migrants: `(..., group)`, counts, which may be net.
        given: their age groups. Those that start after the last single age are added to it.
        people: `(..., single age)`.
        single: the single ages.

    Returns:
        Migrants `(..., single age)`, which keep each group's total.

    >>> people, single = np.ones(30), AgeGrid(range(31))
    >>> migrants = spread_migrants(np.array([90]), AgeGrid([20, 25]), people, single)
    >>> migrants[20:25].sum().round(3).tolist(), migrants[:20].sum().tolist()
    (90.0, 0.0)
    """
    group = given.group_of(single.starts)
    is_within = (single.starts >= given.first) & (single.starts < given.last)
    membership = np.eye(len(given))[group] * is_within[:, None]
    # The trace lets an empty place receive migrants.
    weights = is_within * migration_by_age(single.starts + 0.5) * (people + 1e-9)
    result = weights * ratio(migrants, weights @ membership, 0.0)[..., group]
    result[..., -1] += migrants @ (given.starts > single.starts[-1])
    return result


def probabilities_of_routes(rates: Floats, all_routes: Floats, step: float) -> Floats:
    """The probability of leaving along one route, which competes with the others out of its place.

    It is the route's share of 1 - exp(-step x all_routes), so nobody moves twice in a step.

    Args:
        rates: `(...)`, moves along the route, per year.
        all_routes: `(...)`, the sum of the rates out of its place, per year.
        step: in years.

    Returns:
        Probabilities `(...)`.

    >>> probabilities_of_routes(0.01, 0.04, 5).round(4).tolist()
    0.0453
    """
    return rates * ratio(-np.expm1(-step * all_routes), all_routes, 0.0)
