"""Participation in wide and open age groups, at the ages of a life table and not the population's.

A rate for 65+ is that of the people alive today. A life table's 65+ are older where the population
has been growing, so fewer of them are active.
"""

import numpy as np
import pandas as pd

from worklife.demography import graduation, multistate, usual_ages
from worklife.demography import population as counts
from worklife.demography.ages import AgeGrid
from worklife.demography.arrays import Flags, Floats, ratio
from worklife.demography.life_table import WIDE_GROUP
from worklife.inputs.labels import WHOLE
from worklife.messages import Message
from worklife.methods.core.context import KEYS, ModelSpec, ResultParts, StatusSet, StudyContext
from worklife.methods.core.lookup import ScheduleLookup
from worklife.methods.core.schedules import Schedules, stack, stack_by_status_set, unstack
from worklife.registry.method import Family
from worklife.registry.methods import METHODS

# The families that take the shares from here. The others take them as they were observed.
FAMILIES = (Family.SHARES, Family.ONE_WAY_MOVES, Family.INDIRECT_RATES)
# A population from further away than this says too little of the ages within a group.
NEAR_YEARS = 10
# So does one whose last group starts before this age.
OLD_ENOUGH = 75
# Without a population, the years of work are tried in one that has grown by this much a year,
GROWTH = 0.02
# and a change of this many years is worth a warning.
MATTERS = 0.15


def stationary_shares(
    study: StudyContext, shares: pd.DataFrame, population: pd.DataFrame, life_tables: pd.DataFrame
) -> ResultParts:
    """The rows of `shares`, with `net_share` for a life table and `gross_share` for no deaths."""
    widths = shares["age_end"].astype(float).fillna(np.inf) - shares["age_start"] + 1
    has_wide = (widths > WIDE_GROUP).groupby(shares["source"]).transform("any").astype(bool)
    narrow = shares[~has_wide]
    yield "shares", narrow.assign(net_share=narrow["share"], gross_share=narrow["share"])
    if not has_wide.any():
        return
    counted, tables = (
        ScheduleLookup(study, stack(rows[rows["status"] == WHOLE], KEYS, values))
        for rows, values in ((population, ["population"]), (life_tables, ["lx", "person_years"]))
    )
    values = ["share", "population", "is_borrowed"]
    for statuses, schedules in stack_by_status_set(study, shares[has_wide], ["preference"], values):
        net, gross = (
            multistate.with_participation(schedules["share"], active, statuses.is_active)
            for active in _participation(study, schedules, statuses, counted, tables)
        )
        columns = schedules.values | {"is_borrowed": schedules["is_borrowed"] > 0}
        axes = {"status": statuses.statuses}
        rows = unstack(
            schedules.keys, schedules.grid, axes, **columns, net_share=net, gross_share=gross
        )
        yield "shares", rows


def _participation(
    study: StudyContext,
    schedules: Schedules,
    statuses: StatusSet,
    counted: ScheduleLookup,
    tables: ScheduleLookup,
) -> tuple[Floats, Floats]:
    """Net and gross, `(schedule, age)`."""
    grid, keys = schedules.grid, schedules.keys
    active = np.minimum(schedules["share"][..., statuses.is_active].sum(axis=-1), 1.0)
    if pd.notna(first := counted.keys["year"].min()):
        keys = keys.assign(year=keys["year"].fillna(study.settings.projection.base_year or first))
    single, held = usual_ages.single_ages_of(grid)
    lived = _person_years(tables, keys, single)
    people, is_known, ends_early = _people(counted, keys, grid)
    stationary = np.where(np.isnan(lived), usual_ages.people(single.starts), lived)
    group = grid.group_of(single.starts)

    def rates_at(weights: Floats, observed_in: Floats) -> Floats:
        curve = graduation.at_single_ages(grid, active, single, observed_in, usual_ages.RETIREMENT)
        return graduation.group_means(grid, curve, single, weights)

    observed_in = np.where(is_known[:, group], people[:, held], stationary)
    has_table = ~np.isnan(lived).all(axis=-1, keepdims=True)
    net = np.where(is_known & has_table, rates_at(stationary, observed_in), active)
    is_last_open = np.isinf(grid.ends)
    until_end = 1.0 * (~is_last_open[group] | (single.starts < study.settings.age_groups[-1]))
    gross = np.where(is_known | is_last_open, rates_at(until_end, observed_in), active)

    if statuses.name == "activity":
        growing = stationary * np.exp(-GROWTH * single.starts)
        years = np.add.reduceat(
            np.nan_to_num(lived), np.searchsorted(single.starts, grid.starts), 1
        )
        doubt = np.abs(rates_at(stationary, growing) - active) * years
        is_assumed = usual_ages.is_wide(grid) & (~is_known | ends_early) & (doubt > MATTERS)
        _report(study, schedules, is_known & has_table, is_assumed)
    return net, gross


def _person_years(tables: ScheduleLookup, keys: pd.DataFrame, single: AgeGrid) -> Floats:
    """`(schedule, single age)`, for each survivor at the first age that the table covers."""

    def read(given: Schedules) -> Floats:
        lived = np.full((len(given), len(single)), np.nan)
        young = int((single.starts < given.grid.first).sum())
        if young < len(single):
            table = given.life_table(AgeGrid(single.bounds[young:]))
            lived[:, young:] = (table.person_years / table.survivors[:, :1])[
                :, : len(single) - young
            ]
        return lived

    return tables.gather(tables.find(keys), (len(single),), read)


def _people(
    counted: ScheduleLookup, keys: pd.DataFrame, grid: AgeGrid
) -> tuple[Floats, Flags, Flags]:
    """At every age; the wide groups `(schedule, group)` that it divides; and those only in part."""
    positions = counted.find(keys)
    people = counted.gather(
        positions,
        (len(usual_ages.EVERY_AGE),),
        lambda given: counts.at_every_age(np.nan_to_num(given["population"]), given.grid),
    )
    is_cut = counted.gather(
        positions,
        (len(grid),),
        lambda given: np.ones((len(given), 1)) * usual_ages.is_divided(grid, given.grid),
    )
    years = (
        rows["year"].to_numpy(float, na_value=np.nan) for rows in (keys, counted.keys_at(positions))
    )
    is_far = np.abs(np.subtract(*years)) > NEAR_YEARS
    has_people = usual_ages.totals(grid, people) > 0
    is_known = (is_cut == 1) & usual_ages.is_wide(grid) & ~is_far[:, None] & has_people
    open_from = counted.gather(
        positions, (1,), lambda given: np.full((len(given), 1), given.grid.starts[-1])
    )
    return people, is_known, (open_from < OLD_ENOUGH) & (grid.ends > open_from + WIDE_GROUP)


def _report(
    study: StudyContext, schedules: Schedules, is_adjusted: Flags, is_assumed: Flags
) -> None:
    grid, of_source = schedules.grid, study.about(source=schedules.keys["source"].iloc[0])
    methods = [method for method in METHODS if method.family in FAMILIES]
    for group in np.flatnonzero(is_adjusted.any(axis=0)).tolist():
        message = Message("working_life.moved_to_life_table_ages", ages=grid.label(group))
        of_source.tell_of_methods(methods, "note", message)
    for group in np.flatnonzero(is_assumed.any(axis=0)).tolist():
        who = study.describe(schedules.keys[is_assumed[:, group]])
        message = Message("working_life.ages_within_unknown", ages=grid.label(group), who=who)
        of_source.tell_of_methods(methods, "warning", message)
    if grid.is_open and grid.starts[-1] == usual_ages.RETIREMENT:
        study.tell("note", Message("working_life.may_stop_at_74"))


def with_net_shares(rows: pd.DataFrame) -> pd.DataFrame:
    return rows.assign(share=rows["net_share"])


def moved_alike(drawn: Floats, observed: Floats, moved: Floats) -> Floats:
    """Other shares `(..., status)`, with their odds changed as from `observed` to `moved`."""
    weighted = drawn * ratio(moved, observed, 1.0)
    return ratio(weighted, weighted.sum(axis=-1, keepdims=True), drawn)


STATIONARY_SHARES = ModelSpec(stationary_shares, "shares")
