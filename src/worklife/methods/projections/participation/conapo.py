"""The method `multistate_overlay`: cohorts that move at observed rates (CONAPO 2008)."""

import numpy as np
import pandas as pd

from worklife.demography import graduation, multistate, usual_ages
from worklife.demography.ages import AgeGrid
from worklife.demography.arrays import Flags, Floats, ratio
from worklife.inputs.labels import NATION
from worklife.inputs.scenarios import Assumptions
from worklife.messages import Message, listing
from worklife.methods.core.context import KEYS, StatusSet, StudyContext
from worklife.methods.core.lookup import NOT_FOUND, ScheduleLookup, is_elsewhere
from worklife.methods.core.schedules import MOVE, stack_by_status_set
from worklife.methods.projections.baseline import CannotProjectError
from worklife.methods.projections.outputs import report_jump
from worklife.methods.projections.participation.baseline import (
    OverlayBaseline,
    OverlayTables,
    Participation,
)
from worklife.methods.projections.participation.conapo_trends import ADULT, Trends
from worklife.methods.projections.timeline import Calendar
from worklife.projection.overlay import (
    calendar_years,
    cohort_grid,
    cohort_probabilities,
    project_shares,
)

RATE_COLUMNS = ["rate", "is_borrowed", "person_years", "sample_years"]


def multistate_overlay(
    study: StudyContext, baseline: OverlayBaseline, assumed: Assumptions, tables: OverlayTables
) -> Participation:
    if len(baseline.grid) < 2:
        raise CannotProjectError(Message("projection.needs_two_age_groups"))
    statuses, lookup = _base_rates(study, baseline, tables.transition_rates)
    keys = baseline.keys.assign(region=NATION) if assumed.regional_factors else baseline.keys
    positions, status_count = lookup.find(keys), len(statuses.statuses)
    is_found, used = positions != NOT_FOUND, lookup.keys_at(positions)
    cohorts = cohort_grid(baseline.grid)
    grid, step, elapsed = cohorts.grid, cohorts.step, baseline.population.years - baseline.year
    rates = lookup.at_ages(positions, "rate", grid, (status_count, status_count))
    groups = np.arange(len(grid))[cohorts.moving]
    moving = groups[~np.isnan(rates[is_found][:, groups]).any(axis=(0, 2, 3))]
    if assumed.youth_damping:  # the young follow their own rule, and the last of them feed the rest
        moving = moving[
            grid.ends[moving] >= min(grid.ends[moving], key=lambda end: abs(end - ADULT), default=0)
        ]
    if not is_found.any() or len(moving) < 2:
        raise CannotProjectError(Message("projection.needs_rates_of_places"))
    _report_rates(study, baseline, used, is_found, assumed)
    if not (assumed.youth_damping or assumed.child_labour_ends):
        held = listing(grid.label(group) for group in range(len(grid)) if group not in moving[1:])
        study.tell("note", Message("projection.ages_held", ages=held, year=baseline.year))

    rates, base_group = np.nan_to_num(rates), baseline.grid.group_of(grid.starts)
    calendar = Calendar(baseline.year, step, max(-(-int(elapsed[-1]) // step), 1))
    trends = Trends(study, baseline, assumed, statuses, keys, grid, calendar)
    by_step = trends.rates(lookup, rates)
    base_participation = graduation.regrouped(
        baseline.grid, baseline.participation, grid, baseline.structure.first_people
    )
    young = trends.young(base_participation, np.arange(baseline.year, calendar.years[-1] + 1))
    # Every method starts from the same participation.
    shares = baseline.observed.of_statuses(baseline.keys, grid, statuses, rates)
    shares = multistate.with_participation(shares, young[0], statuses.is_active)
    first = multistate.with_participation(
        shares[:, moving[0]], young[::step, :, moving[0]], statuses.is_active
    )
    passing = cohort_probabilities(by_step[:, :, moving], step)
    if assumed.regional_factors:
        passing = trends.of_regions(passing, moving)
    active = project_shares(shares[:, moving], passing, first[1:])[..., statuses.is_active].sum(
        axis=-1
    )
    name: str | Message = "multistate_overlay"
    if assumed.model_fields_set:
        name = Message("projection.method_with_assumptions", method=name)
    report_jump(study, name, baseline.keys[is_found], (active[1] - active[0])[is_found, 1:], step)
    yearly, is_monotone = calendar_years(active, step, elapsed)
    if is_monotone[is_found].any():
        study.tell("note", Message("projection.monotone_cubic"))
    participation = np.moveaxis(young[elapsed], 0, 1)
    participation[..., moving[1:]] = np.moveaxis(yearly, 0, 1)[..., 1:]

    is_borrowed = (
        lookup.at_ages(positions, "is_borrowed", grid, (status_count, status_count)) > 0
    ).any(axis=(-2, -1))
    is_borrowed |= (
        baseline.is_borrowed[:, base_group]
        | is_elsewhere(study, keys, used.assign(year=None))[:, None]
    )
    # A cohort carries what was borrowed into every later age.
    is_borrowed = np.logical_or.accumulate(is_borrowed, axis=-1)[
        :, grid.group_of(baseline.grid.ends - 0.5)
    ]
    working = shares * statuses.is_active
    leaving = (working * by_step[..., ~statuses.is_active].sum(axis=-1)).sum(axis=-1)
    exit_rates = ratio(leaving, working.sum(axis=-1), 0.0)[
        np.minimum(elapsed // step, calendar.steps - 1)
    ]
    return Participation(
        _in_base_groups(baseline, grid, participation),
        is_borrowed[:, None],
        is_found,
        _in_base_groups(baseline, grid, np.moveaxis(exit_rates, 0, 1)),
        trends.parameters,
    )


def _base_rates(
    study: StudyContext, baseline: OverlayBaseline, rows: pd.DataFrame
) -> tuple[StatusSet, ScheduleLookup]:
    """The default variant of the rates in the year nearest to the base year."""
    rows = rows[~rows["is_indirect"]]
    schedules = [rows[key] for key in [*KEYS, "preference"]]
    rows = rows[~rows["rate"].isna().groupby(schedules, dropna=False).transform("any")]
    if rows.empty:
        raise CannotProjectError(Message("projection.needs_transition_rates"))
    variant = ["source", "status_set", "link_months"]
    ranks = rows.assign(
        gap=(rows["year"] - baseline.year).abs().fillna(0),
        level=rows["region"].map(study.region_levels),
    )
    best = ranks.sort_values(["gap", "level", "preference"], kind="stable")[variant].head(1)
    stacks = list(stack_by_status_set(study, rows.merge(best), [], RATE_COLUMNS, MOVE))
    return stacks[0][0], ScheduleLookup(study, [schedules for _, schedules in stacks])


def _in_base_groups(baseline: OverlayBaseline, grid: AgeGrid, rates: Floats) -> Floats:
    """The mean over the groups that wide ones were split into, at the first year's ages."""
    if grid == baseline.grid:
        return rates
    people = usual_ages.totals(grid, baseline.structure.first_people)[:, None]
    return np.minimum(graduation.group_means(baseline.grid, rates, grid, people), rates.max())


def _report_rates(
    study: StudyContext,
    baseline: OverlayBaseline,
    used: pd.DataFrame,
    is_found: Flags,
    assumed: Assumptions,
) -> None:
    if not is_found.all():
        study.tell(
            "warning",
            Message("projection.no_rates_fit", who=study.describe(baseline.keys[~is_found])),
        )
    others = used["year"][used["year"].fillna(baseline.year) != baseline.year]
    if len(others) and assumed.pool_years == 1:
        study.tell(
            "warning",
            Message("projection.rates_of_other_years", year=baseline.year, years=listing(others)),
        )
