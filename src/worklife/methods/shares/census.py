"""A participation table mended as annex A does: its open group split, and its active verified."""

import numpy as np
import pandas as pd

from worklife.demography import census
from worklife.demography import population as counts
from worklife.demography.ages import AgeGrid
from worklife.demography.arrays import Floats, ratio
from worklife.inputs.labels import WHOLE
from worklife.messages import InputError, Message
from worklife.methods.core.context import KEYS, ModelSpec, ResultParts, StudyContext
from worklife.methods.core.lookup import NOT_FOUND, ScheduleLookup
from worklife.methods.core.schedules import Schedules, stack, unstack


def census_participation(
    study: StudyContext, participation: pd.DataFrame, population: pd.DataFrame, sample: pd.DataFrame
) -> ResultParts:
    if sample.empty and not study.settings.split_open_group:
        yield "participation", participation.drop(columns="row_number")
        return
    samples = ScheduleLookup(study, stack(sample, KEYS, ["active", "inactive", "found_active"]))
    people = ScheduleLookup(
        study, stack(population[population["status"] == WHOLE], KEYS, ["population"])
    )
    for schedules in stack(participation, KEYS, ["rate", "population"]):
        if study.settings.split_open_group and schedules.grid.is_open:
            schedules = _split(study, schedules, people, samples)
        rates = (
            _verified(study, schedules, samples)
            if sample["found_active"].notna().any()
            else schedules["rate"]
        )
        total = schedules["population"]
        rows = unstack(
            schedules.keys, schedules.grid, {}, rate=rates, population=total, active=rates * total
        )
        if end := study.settings.closing_age:
            rows = rows[rows["age_start"] < end].assign(
                age_end=rows["age_end"].fillna(end).clip(upper=end - 1)
            )
        yield "participation", rows.assign(status_set="activity")


def _split(
    study: StudyContext, schedules: Schedules, people: ScheduleLookup, samples: ScheduleLookup
) -> Schedules:
    grid = schedules.grid
    positions, in_sample = people.find(schedules.keys), samples.find(schedules.keys)
    grids = [given.grid for given in people.stacks_at(positions)]
    open_age = grid.starts[-1]
    cuts = sorted(
        set.intersection(*({age for age in ages.starts if age > open_age} for ages in grids))
        if grids
        else []
    )
    if (positions == NOT_FOUND).any() or not cuts or max(ages.first for ages in grids) > open_age:
        problem = Message("census.open_group_without_population", age=open_age)
        raise InputError(study.file_of("population"), problem)
    older = AgeGrid([open_age, *cuts, np.inf])

    def read(given: Schedules) -> Floats:
        return counts.regroup(
            given["population"], given.grid, AgeGrid([open_age, *cuts, given.grid.last])
        )

    shares = people.gather(positions, (len(older),), read)
    shares = ratio(shares, shares.sum(axis=-1, keepdims=True), 1 / len(older))
    active, inactive = (
        samples.at_ages(in_sample, name, older, ()) for name in ("active", "inactive")
    )
    seed = ratio(active, active + inactive)
    if np.isnan(seed).any():
        if len(grid) < 3:
            raise InputError(study.file_of("participation"), Message("census.too_few_groups"))
        middles = [ages.starts + ages.closed_widths / 2 for ages in (grid, older)]
        trend = census.falling_participation(
            np.nan_to_num(schedules["rate"][:, :-1]), middles[0][:-1], middles[1]
        )
        seed = np.where(np.isnan(seed).any(axis=-1, keepdims=True), trend, seed)
        study.tell("note", Message("census.fall_continued"))
    study.tell("note", Message("census.open_group_split", ages=grid.label(len(grid) - 1)))
    rate, total = schedules["rate"][:, -1:], schedules["population"][:, -1:]
    parts = {
        "rate": ratio(census.split_open_group(np.nan_to_num(rate[:, 0]), shares, seed), shares)
        + 0 * rate,
        "population": total * shares,
    }
    values = {name: np.hstack([schedules[name][:, :-1], part]) for name, part in parts.items()}
    return Schedules(schedules.keys, AgeGrid([*grid.starts, *older.bounds[1:]]), values)


def _verified(study: StudyContext, schedules: Schedules, samples: ScheduleLookup) -> Floats:
    positions = samples.find(schedules.keys)
    active, more = (
        samples.at_ages(positions, name, schedules.grid, ()) for name in ("active", "found_active")
    )
    factors = np.nan_to_num(census.verification_factor(active, more), nan=1.0)
    rates = schedules["rate"] * factors
    if (is_over := (rates > 1).any(axis=-1)).any():
        problem = Message("census.verified_above_one", who=study.describe(schedules.keys[is_over]))
        raise InputError(study.file_of("census_sample"), problem)
    study.tell("note", Message("census.verified", percent=100 * (factors.max() - 1)))
    return rates


CENSUS_PARTICIPATION = ModelSpec(census_participation, "participation")
