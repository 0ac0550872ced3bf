"""The schedules of a study's `targets`, which may leave any ages out."""

from collections import defaultdict

import numpy as np
import pandas as pd

from worklife.demography.ages import AgeGrid
from worklife.demography.arrays import Floats
from worklife.inputs.labels import OLDEST_AGE
from worklife.methods.projections.base import nan_mean
from worklife.methods.study import SERIES

Schedules = dict[float, Floats]
"""Year, or NaN, to rates `(age,)` that are NaN where there is no target."""


def schedules_of(rows: pd.DataFrame, grid: AgeGrid) -> dict[tuple[str, ...], Schedules]:
    """By region, subgroup, sex and type. A group takes the mean of its closed ages."""
    result: dict[tuple[str, ...], Schedules] = defaultdict(dict)
    for (*key, year), own in rows.groupby([*SERIES, rows["type"].fillna(""), "year"], dropna=False):
        rates = np.full(OLDEST_AGE + 1, np.nan)
        for start, end, rate in zip(
            own["age_start"], own["age_end"].fillna(OLDEST_AGE), own["rate"], strict=True
        ):
            rates[int(start) : int(end) + 1] = rate
        spans = zip(
            grid.starts.astype(int), np.maximum(grid.closed_widths, 1).astype(int), strict=True
        )
        means = [nan_mean(rates[start : start + width], axis=0) for start, width in spans]
        result[tuple(key)][np.nan if pd.isna(year) else float(year)] = np.array(means)
    return dict(result)
