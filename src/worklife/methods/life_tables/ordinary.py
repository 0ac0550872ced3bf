"""Ordinary life tables from a study's `life_table`, or from its deaths and population."""

from collections.abc import Iterator

import numpy as np
import pandas as pd

from worklife.demography import empty_cells, life_table, old_age
from worklife.demography import population as counts
from worklife.demography.ages import AgeGrid
from worklife.demography.arrays import ratio
from worklife.demography.life_table import LifeTable
from worklife.inputs.labels import UNKNOWN, WHOLE
from worklife.inputs.tables.table_rules import HIGHEST_DEATH_RATE
from worklife.messages import InputError, Message, listing, spans
from worklife.methods.core.context import AGES, KEYS, ModelSpec, ResultParts, StudyContext
from worklife.methods.core.lookup import ScheduleLookup
from worklife.methods.core.schedules import Schedules, for_each_sex, stack, unstack
from worklife.methods.core.status_mortality import StatusMortality

TABLE_KEYS = [*KEYS, "status"]
# Closing a table before this age decides a large part of life expectancy.
EARLY_CLOSURE = 80
# One over an open group's death rate is its life expectancy only in a stationary population.
OPEN_TOO_YOUNG = 75


def life_tables(
    study: StudyContext,
    given: pd.DataFrame,
    deaths: pd.DataFrame,
    population: pd.DataFrame,
    ratios: pd.DataFrame,
    shares: pd.DataFrame,
) -> ResultParts:
    is_total = deaths["status"] == WHOLE
    if len(given):
        if len(deaths) and is_total.all():
            study.tell("note", Message("mortality.deaths_not_used"))
        source, columns = "life_table", ["mx", "qx", "lx", "person_years"]
        stacks = [
            schedules
            for _, rows in given.groupby("status")
            for schedules in stack(rows, TABLE_KEYS, columns)
        ]
    else:
        is_counted = is_total | deaths["status"].isin(set(population["status"]) - {UNKNOWN})
        source, stacks = "deaths", list(_death_rates(study, deaths[is_counted], population))
    is_by_status = any((schedules.keys["status"] != WHOLE).any() for schedules in stacks)
    if is_by_status and len(ratios):
        study.tell("note", Message("mortality.ratios_not_used"))
    split = None if is_by_status else StatusMortality(study, ratios, deaths, shares)
    for schedules in stacks:
        table = _build(study, source, schedules)
        yield "life_tables", _rows(source, schedules, table)
        if split:
            for of_status in split.death_rates(schedules.keys, table):
                yield (
                    "life_tables",
                    _rows(split.source, of_status, _build(study, split.source, of_status)),
                )


def _rows(source: str, schedules: Schedules, table: LifeTable) -> pd.DataFrame:
    is_borrowed = np.zeros(table.survivors.shape, dtype=bool)
    is_borrowed[:, : len(schedules.grid)] = schedules.values.get("is_borrowed", False)
    return unstack(
        schedules.keys.assign(source=source),
        table.grid,
        {},
        mx=table.death_rates,
        qx=1 - table.survival,
        lx=table.survivors,
        person_years=table.person_years,
        life_expectancy=table.life_expectancy,
        is_borrowed=is_borrowed,
    )


def _build(study: StudyContext, source: str, schedules: Schedules) -> LifeTable:
    grid = schedules.grid
    blank = np.full(schedules["mx"].shape, np.nan)
    mx, qx, lx, lived = (
        schedules.values.get(name, blank) for name in ("mx", "qx", "lx", "person_years")
    )
    is_closed_by_data = mx[:, -1] > 0
    with np.errstate(all="ignore"):  # a table that cannot be built is refused below
        if not np.isnan(lx).all():
            table = life_table.from_survivors(grid, lx, lived, mx[:, -1])
            is_closed_by_data |= lived[:, -1] > 0
            if np.isnan(lived[:, :-1]).all():
                table = _within_wide_groups(study, table, keep_survivors=True)
        elif not np.isnan(qx).all():
            table = life_table.from_death_probabilities(grid, qx, mx[:, -1])
            table = _within_wide_groups(study, table, keep_survivors=True)
        elif study.settings.deaths_within_group == "even":
            table = life_table.with_even_deaths(life_table.from_death_rates(grid, mx))
        else:
            table = life_table.from_death_rates(grid, mx)
            table = _within_wide_groups(study, table, keep_survivors=False)
        is_broken = ~np.isfinite(table.life_expectancy * table.death_rates).all(axis=-1)
    if is_broken.any():
        who = study.describe(schedules.keys[is_broken])
        raise InputError(study.file_of(source), Message("mortality.no_life_expectancy", who=who))
    if not (grid.is_open and is_closed_by_data.all()):
        age = table.grid.starts[-1]
        is_said_to_be_zero = grid.is_open and (mx[~is_closed_by_data, -1] == 0).any()
        study.tell(
            "warning" if age < EARLY_CLOSURE or is_said_to_be_zero else "note",
            Message("mortality.closed_by_gompertz", age=age, span=life_table.GOMPERTZ_SPAN),
        )
    return table


def _within_wide_groups(study: StudyContext, table: LifeTable, keep_survivors: bool) -> LifeTable:
    """Mortality rises within a wide group, unless the study asks for a constant rate."""
    settings, wide = study.settings, life_table.wide_groups(table.grid)
    is_asked = "deaths_within_group" in settings.model_fields_set
    if not len(wide) or (is_asked and settings.deaths_within_group == "constant_rate"):
        return table
    study.tell("note", Message("mortality.rises_within", ages=listing(map(table.grid.label, wide))))
    return life_table.with_rising_mortality(table, keep_survivors)


def _death_rates(
    study: StudyContext, deaths: pd.DataFrame, population: pd.DataFrame
) -> Iterator[Schedules]:
    """Deaths over the population of the same place and sex, in the age groups that both share."""
    place = ["region", "subgroup", "sex", "status"]
    if deaths["year"].isna().any() and population["year"].nunique() > 1:
        problem = Message("mortality.deaths_without_year", years=spans(population["year"]))
        raise InputError(study.file_of("deaths"), problem, column="year")
    if (deaths["sex"] == "both").any():
        population = _of_both_sexes(population)
    is_matched = deaths.set_index(place).index.isin(population.set_index(place).index)
    if not is_matched.all():
        who = study.describe(deaths[~is_matched])
        study.tell("warning", Message("mortality.deaths_without_population", who=who))
    for status, of_status in deaths[is_matched].groupby("status"):
        rows = population[population["status"] == status]
        exposed = ScheduleLookup(study, stack(rows, KEYS, ["population"]))
        for schedules in stack(of_status, TABLE_KEYS, ["deaths"]):
            for number, places in exposed.keys_at(exposed.find(schedules.keys)).groupby("stack"):
                people = exposed.stacks[number].take(places["row"].to_numpy())
                yield for_each_sex(_divide(study, schedules.take(places.index), people))


def _of_both_sexes(population: pd.DataFrame) -> pd.DataFrame:
    """The age groups that are given for both sexes together, or for each."""
    cells = population.groupby([*(key for key in TABLE_KEYS if key != "sex"), *AGES], dropna=False)
    totals = cells.agg(population=("population", "sum"), sexes=("sex", "size"), sex=("sex", "min"))
    return totals.query("sexes == 2 or sex == 'both'").reset_index().assign(sex="both")


def _divide(study: StudyContext, deaths: Schedules, people: Schedules) -> Schedules:
    shared = sorted(set(deaths.grid.bounds) & set(people.grid.bounds))
    file = study.file_of("deaths")
    if len(shared) < 2:
        raise InputError(file, Message("mortality.no_shared_ages"))
    grid = AgeGrid(shared)
    if grid != deaths.grid:
        first, last = grid.label(0), grid.label(len(grid) - 1)
        study.tell("note", Message("mortality.added_to_shared_ages", first=first, last=last))
    years = deaths.keys["year"][(deaths.keys["year"] != people.keys["year"]).fillna(False)]
    if len(years):
        study.tell("warning", Message("mortality.population_of_another_year", years=spans(years)))

    events = counts.regroup(deaths["deaths"], deaths.grid, grid)
    exposure = counts.regroup(people["population"], people.grid, grid)
    observed = ratio(events, exposure)
    if (is_impossible := (observed > HIGHEST_DEATH_RATE).any(axis=-1)).any():
        who = study.describe(deaths.keys[is_impossible])
        raise InputError(file, Message("mortality.more_deaths_than_people", who=who))
    is_empty = ~(observed > 0)
    donor = empty_cells.neighbours_rate(np.where(is_empty, 0.0, events), exposure)
    rates = np.where(is_empty, empty_cells.rate_without_events(donor, exposure), observed)
    has_ages_below = grid.is_open and len(grid) > 1
    if is_empty[:, : len(grid) - has_ages_below].any():
        study.tell("note", Message("thin_data.death_rates_borrowed"))
    oldest = grid.label(len(grid) - 1)
    if grid.is_open and grid.starts[-1] < OPEN_TOO_YOUNG:
        study.tell("warning", Message("mortality.open_group_too_young", ages=oldest))
    if has_ages_below:
        rates[:, -1], weight = old_age.open_group_rate(grid, events, exposure)
        is_empty[:, -1] = weight < 1
        if is_empty[:, -1].any():
            who = study.describe(deaths.keys[is_empty[:, -1]])
            message = Message(
                "mortality.few_old_deaths", deaths=old_age.ENOUGH_DEATHS, ages=oldest, who=who
            )
            study.tell("warning", message)
    return Schedules(deaths.keys, grid, {"mx": rates, "is_borrowed": is_empty.astype(float)})


LIFE_TABLES = ModelSpec(life_tables, "life_tables")
