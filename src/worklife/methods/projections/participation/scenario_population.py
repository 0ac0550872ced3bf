"""A scenario's rows of `population`, in the place of the base's."""

import numpy as np
import pandas as pd

from worklife.messages import Message
from worklife.methods.core.context import SERIES, StudyContext
from worklife.methods.projections.layers import holding


def with_scenario(study: StudyContext, rows: pd.DataFrame, stated: pd.DataFrame) -> pd.DataFrame:
    """Each series keeps its `rows` until those `stated` for it, or for a place that holds it."""
    if stated.empty:
        return rows
    first_years = stated.groupby(SERIES)["year"].min().to_dict()
    series = rows[SERIES].drop_duplicates()
    until, is_stated = [], []
    for region, subgroup, sex in series.itertuples(index=False):
        keys = [(*place, sex) for place in holding(study, (region, subgroup))]
        until.append(next((first_years[key] for key in keys if key in first_years), np.inf))
        is_stated.append(keys[0] in first_years)
    if len(ended := series[np.isfinite(until) & ~np.array(is_stated, dtype=bool)]):
        study.tell(
            "warning",
            Message(
                "projection.scenario_population_ends",
                scenario=stated["scenario"].iloc[0],
                who=study.describe(ended),
            ),
        )
    is_kept = (
        rows["year"].to_numpy(float)
        < rows[SERIES].merge(series.assign(until=until), how="left")["until"]
    )
    return pd.concat([rows[is_kept.to_numpy()], stated], ignore_index=True)
