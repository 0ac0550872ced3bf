"""An invented country that could be true, as tables to spoil."""

import numpy as np
import pandas as pd

AGES = np.arange(0, 95, 5)
LABELS = [*(f"{age}-{age + 4}" for age in AGES[:-1]), "90+"]
WORKING = [0.3, 0.75, 0.9, 0.93, 0.94, 0.93, 0.9, 0.85, 0.72, 0.5, 0.2, 0.08]


def _by_sex(name, ages, female, male):
    return pd.concat(
        [
            pd.DataFrame({"sex": sex, "age": ages, name: values})
            for sex, values in (("female", female), ("male", male))
        ],
        ignore_index=True,
    )


def _death_rates(level):
    return 0.0004 + level * np.exp(0.1 * (AGES + 2.5))


def life_table():
    return _by_sex("mx", LABELS, _death_rates(2e-5), _death_rates(4e-5))


def population(years=(2020, 2030, 2040)):
    women, men = (1e5 * np.exp(-5 * np.cumsum(_death_rates(level))) for level in (2e-5, 4e-5))
    rows = _by_sex("population", LABELS, women, men)
    growing = (
        rows.assign(year=year, population=rows["population"] * 1.01 ** (year - 2020))
        for year in years
    )
    return pd.concat(growing, ignore_index=True).round()


def participation(years=(2020,)):
    rows = _by_sex("rate", LABELS[3:15], 0.7 * np.array(WORKING), WORKING)
    return pd.concat((rows.assign(year=year) for year in years), ignore_index=True)


def fertility():
    return pd.DataFrame({"age": LABELS[3:10], "rate": [0.03, 0.09, 0.12, 0.11, 0.05, 0.015, 0.002]})


def in_regions(rows, names="abc"):
    return pd.concat((rows.assign(region=name) for name in names), ignore_index=True)


def times(rows, factor, where="sex == sex"):
    """The table with its figures multiplied, in the rows `where` this holds."""
    [column] = rows.columns.intersection(["mx", "population", "rate"])
    return rows.assign(**{column: rows[column] * np.where(rows.eval(where), factor, 1)})


def swapped(rows):
    return rows.assign(sex=rows["sex"].map({"female": "male", "male": "female"}))
