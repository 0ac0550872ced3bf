"""The family `ONE_WAY_MOVES`: the traditional tables, of one-way moves, from participation."""

from dataclasses import dataclass, replace
from functools import partial

import numpy as np
import pandas as pd

from worklife.demography import traditional, usual_ages
from worklife.demography.arrays import Floats
from worklife.demography.traditional import Form, TraditionalTable
from worklife.messages import Message
from worklife.methods.core.context import ModelSpec, ResultParts, StatusSet, StudyContext
from worklife.methods.core.left_out import UnfitSchedulesError, where_possible
from worklife.methods.core.mortality import Mortality, WithMortality
from worklife.methods.core.schedules import Schedules, stack_by_status_set
from worklife.methods.life_tables import working_life
from worklife.methods.life_tables.working_life import WorkingLife, result_rows
from worklife.methods.shares.stationary import with_net_shares
from worklife.registry.method import Family, Method
from worklife.registry.methods import methods_of


@dataclass(frozen=True)
class OneWayTable:
    table: TraditionalTable
    years_by_shortcut: Floats | None = None
    """`(schedule, age, initial status, status)`, if a formula gives them without probabilities."""


def events_table(study: StudyContext, inputs: WithMortality) -> OneWayTable:
    """The moves of an age group are timed so that its active years are those observed."""
    table = _build(study, inputs, "events")
    if inputs.death_rates is None and not table.has_one_peak.all():
        _report_peaks(study, inputs.schedules.keys[~table.has_one_peak], len(inputs.schedules))
    return OneWayTable(table)


def rates_table(study: StudyContext, inputs: WithMortality) -> OneWayTable:
    """People move at a constant rate within an age group (2.35 to 2.38)."""
    return OneWayTable(_build(study, inputs, "rates"))


def uniform_table(study: StudyContext, inputs: WithMortality) -> OneWayTable:
    """Moves and deaths are spread evenly over an age group."""
    return OneWayTable(_build(study, inputs, "uniform"))


def unimodal_table(study: StudyContext, inputs: WithMortality) -> OneWayTable | None:
    """The table of events, with the shortcut for one peak and equal mortality (2.58, 2.59)."""
    if inputs.death_rates is not None:
        return None
    table = _build(study, inputs, "events")
    if not table.has_one_peak.all():
        raise UnfitSchedulesError(~table.has_one_peak, Message("methods.no_single_peak"))
    return OneWayTable(table, traditional.unimodal_expectancies(table))


def _build(study: StudyContext, inputs: WithMortality, form: Form) -> TraditionalTable:
    table = traditional.build(
        inputs.schedules.grid,
        inputs.schedules["share"][..., 0],
        inputs.table,
        form,
        inputs.death_rates,
        study.settings.starts_inactive,
    )
    if not table.is_valid.all():
        raise UnfitSchedulesError(~table.is_valid, Message("methods.death_rates_too_high"))
    return table


def traditional_tables(
    study: StudyContext, shares: pd.DataFrame, cohorts: pd.DataFrame, life_tables: pd.DataFrame
) -> ResultParts:
    study = study.about(result="working_life")
    mortality = Mortality(study, life_tables)
    for rows in (with_net_shares(shares[shares["status_set"] == "activity"]), cohorts):
        for statuses, schedules in stack_by_status_set(study, rows, [], ["share", "is_borrowed"]):
            _report_width(study, schedules)
            adults = mortality.without_children(schedules, statuses)
            for inputs in mortality.match(adults, statuses):
                for method in methods_of(Family.ONE_WAY_MOVES):
                    yield from _rows(study, method, inputs, statuses)


def _rows(
    study: StudyContext, method: Method, offered: WithMortality, statuses: StatusSet
) -> ResultParts:
    build = partial(method.load(), study.about(method=method.name))
    for inputs, one_way in where_possible(study, method, offered, build):
        if one_way is None:
            continue
        schedules, table = inputs.schedules, one_way.table
        life = working_life.from_intervals(
            table.intervals,
            table.survivors,
            statuses,
            working_life.borrowed_groups(schedules, schedules["is_borrowed"]),
            working_life.kept_life_table(method, inputs),
        )
        from_events, linear = traditional.wolfbein_probabilities(table.intervals)
        life.by_destination.update(
            wolfbein_probability=from_events, wolfbein_linear_probability=linear
        )
        if inputs.death_rates is None:
            life.columns["modal_constant"] = traditional.modal_constant(table)[:, None, None]
        if one_way.years_by_shortcut is not None:
            life = _by_shortcut(life, table, one_way.years_by_shortcut, statuses)
        yield from result_rows(method.name, schedules, statuses, life)


def _by_shortcut(
    life: WorkingLife, table: TraditionalTable, years: Floats, statuses: StatusSet
) -> WorkingLife:
    ahead = dict(life.ahead)
    for row, status in enumerate(statuses.statuses):
        # The shortcut divides by the survivors of the status, so it needs there to be some.
        is_empty = np.isnan(years[..., row, :]) | (
            table.survivors[..., row, None] < 1e-3 * life.lx[..., None]
        )
        ahead[status] = ahead[status] | {
            "years": np.where(is_empty, ahead[status]["years"], years[..., row, :])
        }
    return replace(life, ahead=ahead, by_destination={})


def _report_width(study: StudyContext, schedules: Schedules) -> None:
    grid = schedules.grid
    if grid.closed_widths.max() > usual_ages.VERY_WIDE:
        ages = grid.label(int(grid.closed_widths.argmax()))
        methods = methods_of(Family.ONE_WAY_MOVES) + methods_of(Family.INDIRECT_RATES)
        study.tell_of_methods(methods, "warning", Message("working_life.group_too_wide", ages=ages))


def _report_peaks(study: StudyContext, keys: pd.DataFrame, total: int) -> None:
    source, who = keys["source"].iloc[0], study.describe(keys)
    message = Message(
        "working_life.several_peaks", count=len(keys), total=total, source=source, who=who
    )
    study.about(source=source).tell_of_methods(methods_of(Family.ONE_WAY_MOVES), "warning", message)


TRADITIONAL_TABLES = ModelSpec(traditional_tables, "tables")
