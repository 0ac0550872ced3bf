"""The assumption `pension_age_rise`."""

import numpy as np

from worklife.demography import usual_ages
from worklife.demography.ages import AgeGrid
from worklife.demography.arrays import Floats
from worklife.inputs.scenarios import Assumptions
from worklife.messages import InputError, Message
from worklife.methods.core.context import StudyContext

STILL_WORKING = 0.1


def require_ages(study: StudyContext, grid: AgeGrid, assumed: Assumptions) -> None:
    """Within an open group nothing says who has left yet."""
    last = grid.starts[-1] if grid.is_open else grid.last - 1
    if study.settings.projection.pension_age_rise:
        study.tell("warning", Message("projection.pension_rise_in_base"))
    if len(grid) < 2 or not grid.first < assumed.exits_shift_from <= last:
        raise InputError(
            study.file_of(),
            Message("projection.pension_rise_without_ages", age=assumed.exits_shift_from),
        )


def report_wide_group(study: StudyContext, observed: AgeGrid, assumed: Assumptions) -> None:
    group = int(observed.group_of(np.array([assumed.exits_shift_from], dtype=float))[0])
    if observed.widths[group] > usual_ages.VERY_WIDE:
        study.tell(
            "warning", Message("projection.pension_rise_in_wide_group", ages=observed.label(group))
        )


def report_last_age(study: StudyContext, participation: Floats) -> None:
    """`participation` is that of the last age at which anyone can work."""
    if (participation > STILL_WORKING).any():
        study.tell("warning", Message("projection.pension_rise_understated"))
