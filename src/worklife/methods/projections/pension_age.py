"""The assumption `pension_age_rise`."""

from dataclasses import replace

import numpy as np

from worklife.demography import graduation, usual_ages
from worklife.demography.ages import AgeGrid
from worklife.demography.arrays import Floats
from worklife.inputs.scenarios import Assumptions
from worklife.messages import InputError
from worklife.methods.core.context import StudyContext
from worklife.methods.projections.participation.baseline import OverlayBaseline, Participation
from worklife.methods.projections.timeline import Calendar, Paths
from worklife.projection import retirement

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


def with_pension_age_rise(
    study: StudyContext,
    method: str,
    base: OverlayBaseline,
    assumed: Assumptions,
    result: Participation,
) -> Participation:
    """Any overlay's participation and exit rates, shifted in each year by that year's rise."""
    if not assumed.pension_age_rise:
        return result
    require_ages(study, base.grid, assumed)
    report_wide_group(study, base.grid, assumed)
    grid, years = base.grid, base.population.years
    paths = Paths(study, base.keys, Calendar(base.year, 1, len(years)))
    rise = np.stack([paths.at(assumed.pension_age_rise, own, start=0.0) for own in years], axis=1)
    rise[:, years == base.year] = 0.0  # the base year is observed
    single, people = base.at_single_ages()
    shape, first = (*people.shape[:2], len(grid)), assumed.exits_shift_from
    rates = np.broadcast_to(np.nan_to_num(result.rates), shape)
    rates = retirement.shifted_groups(grid, rates, single, people, rise, first, assumed.pension_age)
    exits = np.broadcast_to(result.exit_rates, shape)[..., grid.group_of(single.starts)]
    exits = graduation.group_means(
        grid, retirement.shifted(exits, single, rise, first), single, people
    )
    if not grid.is_open:
        report_last_age(study, rates[..., -1])
    if method == "ensemble":
        study.tell(
            "warning",
            "projection",
            "ensemble already has people retire later, as past reforms made them do, and "
            "`pension_age_rise` comes on top of that. For a reform alone, use constant_rates.",
        )
    return replace(result, rates=rates + 0 * result.rates, exit_rates=exits)
