"""The assumption `pension_age_rise`."""

import numpy as np

from worklife.demography import usual_ages
from worklife.demography.ages import AgeGrid
from worklife.demography.arrays import Floats
from worklife.inputs.scenarios import Assumptions
from worklife.messages import InputError
from worklife.methods.core.context import StudyContext

STILL_WORKING = 0.1


def require_ages(study: StudyContext, grid: AgeGrid, assumed: Assumptions) -> None:
    """Within an open group nothing says who has left yet."""
    last = grid.starts[-1] if grid.is_open else grid.last - 1
    if study.settings.projection.pension_age_rise:
        text = "`pension_age_rise` is set for the whole projection, so `base` includes it too."
        study.tell("warning", "projection", f"{text} To see its effect, move it to a scenario.")
    if len(grid) < 2 or not grid.first < assumed.exits_shift_from <= last:
        raise InputError(
            study.file_of(),
            f"`pension_age_rise` needs age groups on both sides of {assumed.exits_shift_from}",
            "Give participation in narrower groups, or change `exits_shift_from`.",
        )


def report_wide_group(study: StudyContext, observed: AgeGrid, assumed: Assumptions) -> None:
    group = int(observed.group_of(np.array([assumed.exits_shift_from], dtype=float))[0])
    if observed.widths[group] > usual_ages.VERY_WIDE:
        study.tell(
            "warning",
            "projection",
            "The effect of `pension_age_rise` is uncertain: participation is one figure for ages "
            f"{observed.label(group)}, so the ages at which people leave are assumed. Give "
            "participation in narrower groups.",
        )


def report_last_age(study: StudyContext, participation: Floats) -> None:
    """`participation` is that of the last age at which anyone can work."""
    if (participation > STILL_WORKING).any():
        study.tell(
            "warning",
            "projection",
            "`pension_age_rise` is understated: many still work at the last age of the tables, "
            "and no one is projected to work past it. Give participation at older ages.",
        )
