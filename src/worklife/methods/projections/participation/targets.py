"""The schedules of a study's `targets`, which may leave any ages out."""

from collections import defaultdict

import numpy as np
import pandas as pd

from worklife.demography import graduation, usual_ages
from worklife.demography.ages import AgeGrid
from worklife.demography.arrays import Flags, Floats
from worklife.messages import InputError, Message
from worklife.methods.core.context import SERIES, StudyContext
from worklife.methods.projections.participation.baseline import mean_of_known

TargetSchedule = list[tuple[AgeGrid, Floats]]
"""Each run of adjoining age groups, with its rates."""
TargetsByYear = dict[float, TargetSchedule]
"""By year, or NaN."""


def of_participation(targets: pd.DataFrame) -> pd.DataFrame:
    """The rows that are targets of participation, and not references for entry or exit."""
    return targets[targets["flow"].fillna("") == ""]


def schedules_of(rows: pd.DataFrame) -> dict[tuple[str, ...], TargetsByYear]:
    """By region, subgroup, sex and type, in the age groups of the table."""
    targets: dict[tuple[str, ...], TargetsByYear] = defaultdict(dict)
    rows = rows[rows["rate"].notna()].sort_values("age_start")
    keys = [*SERIES, rows["type"].fillna(""), "year"]
    for (*key, year), stated in rows.groupby(keys, dropna=False):
        starts, rates = (stated[name].to_numpy(float) for name in ("age_start", "rate"))
        ends = stated["age_end"].to_numpy(float, na_value=np.inf) + 1
        runs = np.split(np.arange(len(starts)), np.flatnonzero(starts[1:] != ends[:-1]) + 1)
        targets[tuple(key)][np.nan if pd.isna(year) else float(year)] = [
            (AgeGrid([*starts[run], ends[run[-1]]]), rates[run]) for run in runs
        ]
    return dict(targets)


def meeting(schedule: TargetSchedule, curve: Floats, people: Floats) -> tuple[Floats, Flags]:
    """A curve `(..., age of EVERY_AGE)` moved to meet each target, and the ages that have one.

    Within a target's ages the curve keeps its shape, and its mean by `people` is the target.
    """
    curve, is_set = curve.copy(), np.zeros(curve.shape[-1], dtype=bool)
    for grid, rates in schedule:
        single, held = usual_ages.single_ages_of(grid)
        curve[..., held] = graduation.with_means(
            grid, curve[..., held], rates, single, people[..., held]
        )
        is_set[held] = True
    return curve, is_set


def reference_curve(
    study: StudyContext,
    flow: str,
    schedules: TargetsByYear,
    grid: AgeGrid,
    people: Floats,
    jump: int,
) -> Floats:
    """The mean of the years at every age. It must reach into every group of `grid`."""
    curves = np.full((len(schedules), len(people)), np.nan)
    for curve, schedule in zip(curves, schedules.values(), strict=True):
        for given, rates in schedule:
            single, held = usual_ages.single_ages_of(given)
            curve[held] = graduation.at_single_ages(given, rates, single, people[held], jump)
    curve = mean_of_known(curves, axis=0)
    known = np.flatnonzero(~np.isnan(curve))
    within = slice(known[0], known[-1] + 1)
    gaps = np.zeros(len(curve))
    gaps[within] = np.isnan(curve[within])
    is_lacking = usual_ages.totals(grid, 1.0 - np.isnan(curve)) == 0
    if (is_lacking := is_lacking | (usual_ages.totals(grid, gaps) > 0)).any():
        raise InputError(
            study.file_of("targets"),
            Message(
                "projection.reference_lacks_ages",
                flow=flow,
                ages=grid.label(int(is_lacking.argmax())),
            ),
        )
    return graduation.continued(curve[within], int(known[0]))
