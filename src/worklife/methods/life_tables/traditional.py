"""The methods `traditional_*`: tables of one-way moves, from participation."""

from dataclasses import replace
from typing import get_args

import numpy as np
import pandas as pd

from worklife.demography import traditional, usual_ages
from worklife.demography.ages import AgeGrid
from worklife.demography.traditional import Form, TraditionalTable
from worklife.methods.core.context import ModelSpec, ResultParts, StatusSet, StudyContext
from worklife.methods.core.mortality import Mortality, WithMortality
from worklife.methods.core.schedules import leave_out, stack_by_status_set
from worklife.methods.life_tables import working_life
from worklife.methods.life_tables.working_life import WorkingLife, result_rows
from worklife.methods.shares.stationary import with_net_shares


def traditional_tables(
    study: StudyContext, shares: pd.DataFrame, cohorts: pd.DataFrame, life_tables: pd.DataFrame
) -> ResultParts:
    mortality = Mortality(study, life_tables)
    for rows in (with_net_shares(shares[shares["status_set"] == "activity"]), cohorts):
        for statuses, schedules in stack_by_status_set(study, rows, [], ["share", "is_borrowed"]):
            _report_width(study, schedules.grid)
            for with_mortality in mortality.match(
                mortality.without_children(schedules, statuses), statuses
            ):
                for form in get_args(Form):
                    yield from _form(study, with_mortality, statuses, form)


def _report_width(study: StudyContext, grid: AgeGrid) -> None:
    if grid.closed_widths.max() > usual_ages.VERY_WIDE:
        study.tell(
            "warning",
            "working_life",
            f"The age group {grid.label(int(grid.closed_widths.argmax()))} is too wide for "
            "participation at exact ages to be read from it. The traditional tables and those from "
            "indirect rates can then be wrong by many years; use sullivan.",
        )


def _build(study: StudyContext, with_mortality: WithMortality, form: Form) -> TraditionalTable:
    schedules = with_mortality.schedules
    return traditional.build(
        schedules.grid,
        schedules["share"][..., 0],
        with_mortality.table,
        form,
        with_mortality.death_rates,
        study.settings.starts_inactive,
    )


def _form(
    study: StudyContext, with_mortality: WithMortality, statuses: StatusSet, form: Form
) -> ResultParts:
    method, table = f"traditional_{form}", _build(study, with_mortality, form)
    if not table.is_valid.all():
        reason = "death rates are so high that its probability of dying would reach 1"
        leave_out(study, method, with_mortality.schedules.keys[~table.is_valid], reason)
        with_mortality = with_mortality.take(table.is_valid)
        table = _build(study, with_mortality, form)
    schedules, is_equal = with_mortality.schedules, with_mortality.death_rates is None
    life = working_life.from_intervals(
        table.intervals,
        table.survivors,
        statuses,
        working_life.borrowed_groups(schedules, schedules["is_borrowed"]),
        kept=with_mortality.table if is_equal and form != "uniform" else None,
    )
    from_events, linear = traditional.wolfbein_probabilities(table.intervals)
    life.by_destination.update(wolfbein_probability=from_events, wolfbein_linear_probability=linear)
    if is_equal:
        life.columns["modal_constant"] = traditional.modal_constant(table)[:, None, None]
    yield from result_rows(method, schedules, statuses, life)
    if is_equal and form == "events":
        _report_peaks(study, schedules.keys[~table.has_one_peak], len(schedules))
        shortcut = _by_shortcut(life, table, statuses)
        yield from result_rows(
            "traditional_unimodal", schedules, statuses, shortcut, table.has_one_peak
        )


def _by_shortcut(life: WorkingLife, table: TraditionalTable, statuses: StatusSet) -> WorkingLife:
    years, ahead = traditional.unimodal_expectancies(table), dict(life.ahead)
    for row, status in enumerate(statuses.statuses):
        # The shortcut divides by the survivors of the status, so it needs there to be some.
        is_empty = np.isnan(years[..., row, :]) | (
            table.survivors[..., row, None] < 1e-3 * life.lx[..., None]
        )
        ahead[status] = ahead[status] | {
            "years": np.where(is_empty, ahead[status]["years"], years[..., row, :])
        }
    return replace(life, ahead=ahead, by_destination={})


def _report_peaks(study: StudyContext, keys: pd.DataFrame, tables: int) -> None:
    if len(keys):
        leave_out(study, "traditional_unimodal", keys, "participation does not have a single peak")
        study.tell(
            "warning",
            "working_life",
            f"In {len(keys)} of {tables} schedules from {keys['source'].iloc[0]} participation "
            f"does not rise to one peak and then fall ({study.describe(keys)}). The traditional "
            "tables assume that no age has both entries and exits, which two peaks contradict: "
            "do not rely on their years by initial status there.",
        )


TRADITIONAL_TABLES = ModelSpec(traditional_tables, working_life.TABLES)
