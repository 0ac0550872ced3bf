"""`generator_expectancies PAIRS DEATH_RATES TARGET`: quarterly pairs to rates and years active."""

import sys

import numpy as np
import pandas as pd

from benchmarks.sides.laps import lap
from worklife.demography import estimators, life_table, multistate
from worklife.demography.ages import AgeGrid


def main(pairs_file: str, deaths_file: str, target: str) -> None:
    pairs = pd.read_csv(pairs_file)
    death_rates = pd.read_csv(deaths_file)["mx"].to_numpy().reshape(2, -1)
    grid = AgeGrid([*(15 + 5 * np.arange(death_rates.shape[-1])), np.inf])
    with lap("expectancies"):
        moves = 4 * pairs["cell"] + 2 * pairs["first"] + pairs["later"]
        counts = np.bincount(moves, minlength=4 * death_rates.size).reshape(2, -1, 2, 2)
        rates = estimators.generator_rates(counts.astype(float), 0.25).rates
        table = life_table.from_death_rates(grid, death_rates)
        years = multistate.expectancies(multistate.equal_mortality(table, rates))
    columns = {
        "exit": rates[..., 0, 1],
        "entry": rates[..., 1, 0],
        "years_if_active": years[..., 0, 0],
        "years_if_inactive": years[..., 1, 0],
    }
    pd.DataFrame({name: column.ravel() for name, column in columns.items()}).to_csv(
        target, index=False
    )


if __name__ == "__main__":
    main(*sys.argv[1:])
