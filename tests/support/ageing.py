"""A synthetic country whose participation is known at every age, and whose old grow older."""

from itertools import pairwise

import numpy as np
import pandas as pd
from scipy.special import expit
from support.histories import cells

AGES = np.arange(101)
FIVES = [*range(0, 101, 5), np.inf]
TO_65 = [*range(15, 70, 5), np.inf]
TO_85 = [*range(15, 90, 5), np.inf]
# Not the usual schedule: entry is earlier, and the fall after 65 is by 0.17 a year, not 0.15.
TRUTH = (AGES >= 15) * expit(np.interp(AGES, [15, 24, 48, 65, 100], [-1.5, 2, 2.2, -0.2, -6.15]))


def people_at(year):
    """Growing by 3 % a year of birth in 2020, and shrinking by 1 % in 2060."""
    growth = np.interp(year, [2020, 2060], [0.03, -0.01])
    return 1e4 * np.exp(-growth * (AGES - 40) - 3e-4 * np.expm1(0.1 * AGES))


def in_groups(values, bounds):
    return np.array([values[(low <= AGES) & (high > AGES)].sum() for low, high in pairwise(bounds)])


def true_rates(bounds, year=2020, curve=TRUTH):
    return in_groups(people_at(year) * curve, bounds) / in_groups(people_at(year), bounds)


def participation(bounds=TO_65, years=(2020,), region="national", factor=1.0):
    rates = np.tile(factor * true_rates(bounds), 2 * len(years))
    return cells(list(years), bounds, [region]).assign(rate=rates)


def population(bounds=FIVES, years=(2020, 2040, 2060), region="national", size=1.0):
    counts = [size * in_groups(people_at(year), bounds) for year in years for _ in range(2)]
    return cells(list(years), bounds, [region]).assign(population=np.concatenate(counts))


def targets(rates, year=2040, region="national", **columns):
    """`rates` are by (first age, end), for both sexes."""
    return pd.concat(
        cells([year], list(bounds), [region]).assign(rate=rate, **columns)
        for bounds, rate in rates.items()
    )


def rows_of(results, method, where="year > 0", scenario="base"):
    rows = results["projections"].query(f"method == '{method}' and scenario == '{scenario}'")
    return rows.query(where).sort_values(["region", "subgroup", "sex", "year", "age_start"])
