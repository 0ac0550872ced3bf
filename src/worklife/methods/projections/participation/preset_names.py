"""Saying so where a scenario that is called low or high is not."""

import pandas as pd

from worklife.inputs.scenarios import BASE_SCENARIO, Assumptions
from worklife.messages import Message
from worklife.methods.core.context import StudyContext
from worklife.methods.projections.outputs import Projected


def active_by_year(study: StudyContext, projected: Projected) -> pd.Series:
    """Of the widest places that are projected."""
    depth = study.depth(projected.hierarchy.keys[: len(projected.people)]).to_numpy()
    active = (projected.people * projected.rates)[depth == depth.min()].sum(axis=(0, 2))
    return pd.Series(active, projected.years)


def report_misleading_name(
    study: StudyContext, scenario: str, assumed: Assumptions, active: dict[str, pd.Series]
) -> None:
    """The presets are low and high against each other, and need not be so against `base`."""
    if BASE_SCENARIO not in active or not len(
        gaps := (active[scenario] / active[BASE_SCENARIO] - 1).dropna()
    ):
        return
    gap, year = gaps.iloc[-1], gaps.index[-1]
    if assumed.preset == "low" and gap > 0:
        study.tell(
            "warning",
            Message("projection.low_above_base", scenario=scenario, percent=100 * gap, year=year),
        )
    if assumed.preset == "high" and gap < 0:
        study.tell(
            "warning",
            Message("projection.high_below_base", scenario=scenario, percent=-100 * gap, year=year),
        )
