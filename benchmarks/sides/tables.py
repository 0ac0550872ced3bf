"""`tables SIDE TARGET TABLES STATUSES`: synthetic rates to expectancies by age and status."""

import sys

import numpy as np
from scipy.linalg import expm

from benchmarks.sides.laps import lap
from worklife.demography import life_table, multistate
from worklife.demography.ages import AgeGrid
from worklife.demography.arrays import Floats

GRID = AgeGrid([*range(15, 95, 5), np.inf])
# Both sides are quicker on stacks that stay in the processor's cache.
AT_ONCE = 1000


def with_worklife(death_rates: Floats, rates: Floats) -> Floats:
    table = life_table.from_death_rates(GRID, death_rates)
    return multistate.expectancies(multistate.equal_mortality(table, rates))


def with_scipy(death_rates: Floats, rates: Floats) -> Floats:
    identity = np.eye(rates.shape[-1])
    loss = (rates.sum(axis=-1) + death_rates[..., None])[..., None] * identity - rates
    probabilities = np.zeros_like(loss)
    probabilities[:, :-1] = expm(-GRID.widths[:-1, None, None] * loss[:, :-1])
    years = np.linalg.solve(loss, identity - probabilities)
    for age in reversed(range(len(GRID) - 1)):
        years[:, age] += probabilities[:, age] @ years[:, age + 1]
    return years


def main(side: str, target: str, tables: int, statuses: int) -> None:
    random, shape = np.random.default_rng(0), (tables, len(GRID))
    death_rates = 5e-5 * np.exp(0.09 * GRID.starts) * random.uniform(0.7, 1.4, shape)
    # Quarterly links give rates of up to about one move a year.
    rates = random.uniform(0.02, 1.0, (*shape, statuses, statuses))
    rates *= 1 - np.eye(statuses)
    years, make = np.ones_like(rates), {"worklife": with_worklife, "scipy": with_scipy}[side]
    with lap("tables"):
        for first in range(0, tables, AT_ONCE):
            part = slice(first, first + AT_ONCE)
            years[part] = make(death_rates[part], rates[part])
    np.save(target, years)


if __name__ == "__main__":
    main(sys.argv[1], sys.argv[2], int(sys.argv[3]), int(sys.argv[4]))
