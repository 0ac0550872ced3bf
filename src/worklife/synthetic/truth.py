"""An invented country: its rates of moving, its mortality and its population."""

import numpy as np
import pandas as pd

from worklife.demography.ages import AgeGrid
from worklife.demography.arrays import Floats

SEXES = ("male", "female")
GRID = AgeGrid(range(15, 91, 5))


def employment_rates() -> Floats:
    """Moves per year `(sex, age, 3, 3)` among employed, unemployed and inactive."""
    ages, knots = GRID.starts, [15, 25, 50, 65, 85]
    leaving = [[1.0, 0.12, 0.10, 0.6, 1.4], [1.3, 0.50, 0.45, 1.0, 1.6]]
    entering = [[0.5, 1.20, 0.90, 0.4, 0.1], [0.3, 0.60, 0.45, 0.2, 0.05]]
    rates = np.zeros((len(SEXES), len(GRID), 3, 3))
    for sex in range(len(SEXES)):
        leave, enter = np.interp(ages, knots, leaving[sex]), np.interp(ages, knots, entering[sex])
        rates[sex, :, 0, 1] = np.interp(ages, [15, 40], [0.35, 0.15])
        rates[sex, :, 1, 0] = 1.6
        rates[sex, :, 0, 2], rates[sex, :, 1, 2] = leave, leave + 0.6
        rates[sex, :, 2, 0], rates[sex, :, 2, 1] = 0.7 * enter, 0.3 * enter
    return rates


def death_rates(ages: np.ndarray) -> Floats:
    """Gompertz-Makeham rates `(sex, age)`."""
    return np.array([[8e-4], [4e-4]]) + np.array([[5e-5], [2.5e-5]]) * np.exp(0.093 * ages)


def life_table() -> pd.DataFrame:
    starts = np.arange(15, 101, 5)
    return pd.DataFrame(
        {
            "sex": np.repeat(SEXES, len(starts)),
            "age": [*(f"{age}-{age + 4}" for age in starts[:-1]), f"{starts[-1]}+"] * len(SEXES),
            "mx": death_rates(starts + 2.5).ravel().round(6),
        }
    )


def population(regions: list[int], years: list[int]) -> pd.DataFrame:
    """Regions whose births rise to a peak and fall, each in its own time."""
    rows = pd.MultiIndex.from_product(
        [regions, years, range(len(SEXES)), GRID.starts.astype(int)],
        names=["region", "year", "sex", "age_start"],
    ).to_frame(index=False)
    survival = np.exp(-np.cumsum(death_rates(np.arange(100) + 0.5), axis=-1))
    born = rows["year"] - rows["age_start"]
    births = 40_000 * np.exp(-(((born - 1995 - 8 * rows["region"]) / 60) ** 2))
    return rows.assign(
        age_end=rows["age_start"] + 4,
        population=(births * survival[rows["sex"], rows["age_start"] + 2]).round().astype(int),
        sex=np.array(SEXES)[rows["sex"]],
    )
