"""The method `multistate_overlay`: cohorts that move at observed rates (CONAPO 2008)."""

import numpy as np
import pandas as pd

from worklife.demography import graduation, multistate, usual_ages
from worklife.demography.ages import AgeGrid
from worklife.demography.arrays import Flags, Floats, ratio
from worklife.inputs.labels import NATION
from worklife.inputs.scenarios import Assumptions
from worklife.messages import listing
from worklife.methods.core.context import KEYS, StatusSet, StudyContext
from worklife.methods.core.lookup import NOT_FOUND, ScheduleLookup, is_elsewhere
from worklife.methods.core.schedules import MOVE, stack_by_status_set
from worklife.methods.projections.outputs import report_jump
from worklife.methods.projections.participation.baseline import (
    CannotProjectError,
    OverlayBaseline,
    Participation,
)
from worklife.methods.projections.participation.conapo_trends import ADULT, Trends
from worklife.methods.projections.timeline import Calendar
from worklife.projection import overlay

VALUES = ["rate", "is_borrowed", "person_years", "sample_years"]


def multistate_overlay(
    study: StudyContext, base: OverlayBaseline, assumed: Assumptions, rows: pd.DataFrame
) -> Participation:
    if len(base.grid) < 2:
        raise CannotProjectError("Needs participation in two or more age groups.")
    statuses, catalogue = _base_rates(study, base, rows)
    keys = base.keys.assign(region=NATION) if assumed.regional_factors else base.keys
    found, k = catalogue.find(keys), len(statuses.statuses)
    is_found, used = found != NOT_FOUND, catalogue.keys_at(found)
    cohorts = overlay.cohort_grid(base.grid)
    grid, step, elapsed = cohorts.grid, cohorts.step, base.population.years - base.year
    rates = catalogue.at_ages(found, "rate", grid, (k, k))
    groups = np.arange(len(grid))[cohorts.moving]
    moving = groups[~np.isnan(rates[is_found][:, groups]).any(axis=(0, 2, 3))]
    if assumed.youth_damping:  # the young follow their own rule, and the last of them feed the rest
        moving = moving[
            grid.ends[moving] >= min(grid.ends[moving], key=lambda end: abs(end - ADULT), default=0)
        ]
    if not is_found.any() or len(moving) < 2:
        raise CannotProjectError("Needs transition rates of the population's regions and ages.")
    _report_rates(study, base, used, is_found, assumed)
    if not (assumed.youth_damping or assumed.child_labour_ends):
        held = listing(grid.label(g) for g in range(len(grid)) if g not in moving[1:])
        text = f"multistate_overlay holds the participation of ages {held} as in {base.year}."
        study.tell("note", "projection", text)

    rates, whole = np.nan_to_num(rates), base.grid.group_of(grid.starts)
    calendar = Calendar(base.year, step, max(-(-int(elapsed[-1]) // step), 1))
    trends = Trends(study, base, assumed, statuses, keys, grid, calendar)
    by_step = trends.rates(catalogue, rates)
    start = graduation.regrouped(base.grid, base.participation, grid, base.structure.first_people)
    young = trends.young(start, np.arange(base.year, calendar.years[-1] + 1))
    # Every method starts from the same participation.
    shares = base.observed.of_statuses(base.keys, grid, statuses, rates)
    shares = multistate.with_participation(shares, young[0], statuses.is_active)
    first = multistate.with_participation(
        shares[:, moving[0]], young[::step, :, moving[0]], statuses.is_active
    )
    passing = overlay.cohort_probabilities(by_step[:, :, moving], step)
    if assumed.regional_factors:
        passing = trends.of_regions(passing, moving)
    active = overlay.project_shares(shares[:, moving], passing, first[1:])[
        ..., statuses.is_active
    ].sum(axis=-1)
    name = "multistate_overlay" + " with assumptions" * bool(assumed.model_fields_set)
    report_jump(
        study,
        name,
        base.keys[is_found],
        (active[1] - active[0])[is_found, 1:],
        step,
    )
    yearly, is_monotone = overlay.calendar_years(active, step, elapsed)
    if is_monotone[is_found].any():
        text = "Where a spline of participation would leave [0, 1], a monotone cubic is used."
        study.tell("note", "projection", text)
    result = np.moveaxis(young[elapsed], 0, 1)
    result[..., moving[1:]] = np.moveaxis(yearly, 0, 1)[..., 1:]

    is_lent = (catalogue.at_ages(found, "is_borrowed", grid, (k, k)) > 0).any(axis=(-2, -1))
    is_lent |= (
        base.is_borrowed[:, whole] | is_elsewhere(study, keys, used.assign(year=None))[:, None]
    )
    # A cohort carries what was borrowed into every later age.
    is_lent = np.logical_or.accumulate(is_lent, axis=-1)[:, grid.group_of(base.grid.ends - 0.5)]
    working = shares * statuses.is_active
    leaving = (working * by_step[..., ~statuses.is_active].sum(axis=-1)).sum(axis=-1)
    exit_rates = ratio(leaving, working.sum(axis=-1), 0.0)[
        np.minimum(elapsed // step, calendar.steps - 1)
    ]
    return Participation(
        _in_base_groups(base, grid, result),
        is_lent[:, None],
        is_found,
        _in_base_groups(base, grid, np.moveaxis(exit_rates, 0, 1)),
        trends.parameters,
    )


def _base_rates(
    study: StudyContext, base: OverlayBaseline, rows: pd.DataFrame
) -> tuple[StatusSet, ScheduleLookup]:
    """The default variant of the rates in the year nearest to the base year."""
    rows = rows[~rows["is_indirect"]]
    schedules = [rows[key] for key in [*KEYS, "preference"]]
    rows = rows[~rows["rate"].isna().groupby(schedules, dropna=False).transform("any")]
    if rows.empty:
        raise CannotProjectError(
            "Needs transition rates: linked microdata, transition_counts or transition_rates."
        )
    variant = ["source", "status_set", "link_months"]
    ranks = rows.assign(
        gap=(rows["year"] - base.year).abs().fillna(0),
        level=rows["region"].map(study.region_levels),
    )
    best = ranks.sort_values(["gap", "level", "preference"], kind="stable")[variant].head(1)
    stacks = list(stack_by_status_set(study, rows.merge(best), [], VALUES, MOVE))
    return stacks[0][0], ScheduleLookup(study, [schedules for _, schedules in stacks])


def _in_base_groups(base: OverlayBaseline, grid: AgeGrid, rates: Floats) -> Floats:
    """The mean over the groups that wide ones were split into, at the first year's ages."""
    if grid == base.grid:
        return rates
    people = usual_ages.totals(grid, base.structure.first_people)[:, None]
    return np.minimum(graduation.group_means(base.grid, rates, grid, people), rates.max())


def _report_rates(
    study: StudyContext,
    base: OverlayBaseline,
    used: pd.DataFrame,
    is_found: Flags,
    assumed: Assumptions,
) -> None:
    if not is_found.all():
        text = f"No transition rates fit {study.describe(base.keys[~is_found])}"
        study.tell("warning", "projection", f"{text}, so multistate_overlay leaves them out.")
    others = used["year"][used["year"].fillna(base.year) != base.year]
    if len(others) and assumed.pool_years == 1:
        text = f"{base.year} has no transition rates, so multistate_overlay takes those of"
        study.tell("warning", "projection", f"{text} {listing(others)}.")
