"""Where a projection of the population starts: its calendar, ages, places and base stocks."""

from dataclasses import dataclass, replace
from math import ceil

import numpy as np
import pandas as pd

from worklife.demography import population, usual_ages
from worklife.demography.ages import AgeGrid
from worklife.demography.arrays import Flags, Floats, ratio
from worklife.inputs.labels import NATION, WHOLE
from worklife.messages import InputError, Message, listing
from worklife.methods.core.context import SERIES, StudyContext
from worklife.methods.core.lookup import NOT_FOUND, ScheduleLookup
from worklife.methods.projections.baseline import (
    CannotProjectError,
    base_year,
    borrowed_participation,
    horizon_of,
    report_partial_year,
    report_unprojected,
    require_participation,
    require_size,
    warn_of_ageing,
)
from worklife.methods.projections.future_population import FuturePopulation
from worklife.methods.projections.hierarchy import Hierarchy, adds_up, subgroups_of
from worklife.methods.projections.timeline import Calendar
from worklife.methods.shares.observed import ObservedShares, participation_at

# A population table that ends with a closed group must reach the age that hardly anyone outlives.
EXTINCT_FROM = 100
OLDEST_SINGLE_AGE = 110


@dataclass(frozen=True)
class PopulationBaseline:
    """Arrays are `(series, age)`; the series are every place's women, then every place's men."""

    calendar: Calendar
    grid: AgeGrid
    single: AgeGrid
    """Single ages to beyond the last group, on which rates are read."""
    keys: pd.DataFrame
    people: Floats
    weights: Floats
    """Of each single age within its group."""
    participation: Floats
    """At single ages; NaN at those outside working life."""
    observed_grid: AgeGrid
    """The groups in which participation was observed."""
    is_borrowed: Flags
    """`(series,)`"""

    @property
    def places(self) -> pd.DataFrame:
        return self.keys.iloc[: len(self.keys) // 2][["region", "subgroup"]]

    @property
    def group(self) -> np.ndarray:
        """Of each single age."""
        return self.grid.group_of(self.single.starts)

    @property
    def works(self) -> Flags:
        """Whether each single age is within working life."""
        return ~np.isnan(self.participation)

    @property
    def shares(self) -> Floats:
        """The base participation of each age group."""
        return np.minimum(self.mean(np.nan_to_num(self.participation)), 1.0)

    def total(self, values: Floats) -> Floats:
        """From `(series, single age, ...)` to age groups."""
        return np.add.reduceat(values, self.grid.starts.astype(int), axis=1)

    def mean(self, values: np.ndarray) -> Floats:
        weights = self.weights[: len(values)]
        return self.total(values * weights.reshape(*weights.shape, *[1] * (values.ndim - 2)))

    def at_single_ages(self, shares: Floats) -> Floats:
        """A group's active are all of its working ages, as those of 10-14 are of 12-14."""
        within = ratio(shares, self.mean(self.works), 0.0)[:, self.group]
        return np.minimum(within, 1.0) * self.works


def population_baseline(
    study: StudyContext,
    rows: pd.DataFrame,
    observed: ObservedShares,
    step: int | None,
    summed: frozenset[tuple[str, str]],
) -> PopulationBaseline:
    rows, activity = rows[rows["status"] == WHOLE], observed.activity
    if rows.empty or (rows.groupby(SERIES[:2])["sex"].nunique() < 2).any():
        raise CannotProjectError(Message("projection.needs_population_of_both_sexes"))
    require_participation(activity)
    year = _first_year(study, rows["year"].dropna(), activity.keys["year"].dropna())
    rows = rows.assign(year=rows["year"].fillna(year))
    last_year = int(rows["year"].max())
    later = rows["year"].where(rows["year"] >= year).groupby([rows[key] for key in SERIES])
    given = FuturePopulation(
        study, rows[rows["year"] <= later.transform("min").fillna(year)], np.array([year])
    )
    step = step or (
        1 if all(schedules.grid.closed_widths.max() == 1 for schedules in given.stacks) else 5
    )
    grid = _age_groups(given, step)
    people = given.on_grid(grid).people[:, 0]
    if (is_missing := np.isnan(people).any(axis=-1)).any():
        raise CannotProjectError(
            Message(
                "projection.needs_population_in_year",
                who=study.describe(given.keys[is_missing]),
                year=year,
            )
        )
    keys = given.keys[~_is_sum_of_subgroups(given.keys, people)].sort_values(["sex", *SERIES[:2]])
    people, keys = people[keys.index], keys.reset_index(drop=True)
    is_projected = ~_is_sum_of_regions(study, keys, people, summed)
    people, keys = people[is_projected], keys[is_projected].reset_index(drop=True)

    single = AgeGrid([*range(max(int(grid.starts[-1]) + 2 * step, OLDEST_SINGLE_AGE) + 1), np.inf])
    positions = activity.find(keys.assign(year=year))
    if (positions == NOT_FOUND).any():
        raise CannotProjectError(
            Message(
                "projection.needs_participation_of",
                who=study.describe(keys[positions == NOT_FOUND]),
            )
        )
    is_borrowed = borrowed_participation(study, keys.assign(year=year), activity, positions)
    report_unprojected(study, keys, activity)
    calendar = _calendar(study, year, step, last_year)
    require_size(study, people.size * (calendar.steps * step + 1))
    weights = _weights(people, grid, single)
    participation = _at_single_ages(
        activity, positions, people[:, grid.group_of(single.starts)] * weights
    )
    observed_grid = AgeGrid(
        sorted({age for shares in activity.stacks_at(positions) for age in shares.grid.bounds})
    )
    baseline = PopulationBaseline(
        calendar, grid, single, keys, people, weights, participation, observed_grid, is_borrowed
    )
    warn_of_ageing(study, keys, grid, people * baseline.shares)
    return baseline


def _at_single_ages(activity: ScheduleLookup, positions: np.ndarray, people: Floats) -> Floats:
    """Participation `(series, single age)`, where `people` live at those ages."""
    every_age, ages = usual_ages.EVERY_AGE, np.arange(people.shape[-1])
    weights = np.pad(people, [(0, 0), (0, len(every_age))])[:, : len(every_age)]
    rates = participation_at(activity, positions, every_age, weights)
    return np.take(rates, ages, axis=-1, mode="clip")


def _first_year(study: StudyContext, counted: pd.Series, observed: pd.Series) -> int:
    stated = study.settings.projection.base_year
    if not (stated or study.years or len(counted)):
        raise CannotProjectError(Message("projection.needs_year"))
    year = stated or base_year(study, observed, counted)
    nearest = int(np.clip(year, counted.min(), counted.max())) if len(counted) else year
    if nearest != year:
        study.tell(
            "warning", Message("projection.population_lacks_base_year", year=year, nearest=nearest)
        )
    report_partial_year(study, nearest)
    return nearest


def _calendar(study: StudyContext, year: int, step: int, last_given: int) -> Calendar:
    horizon = horizon_of(study, year, last_given)
    calendar = Calendar(year, step, max(ceil((horizon - year) / step), 1))
    study.tell("note", Message("projection.steps", last=calendar.years[-1], step=step))
    return calendar


def _age_groups(given: FuturePopulation, step: int) -> AgeGrid:
    grids = [schedules.grid for schedules in given.stacks]
    oldest = int(min(grid.starts[-1] for grid in grids)) // step * step
    if any(grid.first > 0 or grid.last < EXTINCT_FROM for grid in grids) or oldest < 2 * step:
        raise CannotProjectError(Message("projection.needs_every_age"))
    if all(grid.last == oldest + step for grid in grids):
        given.study.tell("note", Message("projection.population_ends_at_age", age=oldest + step))
        return AgeGrid(range(0, oldest + step + 1, step))
    given.stacks = [
        replace(schedules, grid=AgeGrid([*schedules.grid.starts, np.inf]))
        for schedules in given.stacks
    ]
    return AgeGrid([*range(0, oldest + 1, step), np.inf])


def _is_sum_of_subgroups(keys: pd.DataFrame, people: Floats) -> Flags:
    """A whole that its subgroups make up, in both sexes, is projected as their sum."""
    rows = {key: row for row, key in enumerate(keys.itertuples(index=False, name=None))}
    is_sum = pd.Series(False, keys.index)
    for whole, parts in subgroups_of(list(rows)).items():
        if whole in rows:
            is_sum[rows[whole]] = bool(
                adds_up(people[[rows[key] for key in parts]], people[rows[whole]])
            )
    return is_sum.groupby([keys["region"], keys["subgroup"]]).transform("all").to_numpy()


def _is_sum_of_regions(
    study: StudyContext, keys: pd.DataFrame, people: Floats, summed: frozenset[tuple[str, str]]
) -> Flags:
    """Those of the places `summed` that their regions make up."""
    is_sum = pd.Series(False, keys.index)
    for parents, children in Hierarchy(study, keys).fitted_rows():
        if len(parents) == 1 and tuple(keys.iloc[parents[0]])[:2] in summed:
            is_sum[parents[0]] = bool(adds_up(people[children], people[parents[0]]))
    is_sum = is_sum.groupby([keys["region"], keys["subgroup"]]).transform("all")
    if is_sum.any():
        study.tell(
            "note", Message("regions.projected_as_sum", areas=listing(keys["region"][is_sum]))
        )
    return is_sum.to_numpy()


def places_to_sum(
    study: StudyContext,
    places: pd.DataFrame,
    named: set[str],
    migration: pd.DataFrame,
    *needed: pd.DataFrame,
) -> frozenset[tuple[str, str]]:
    """The areas whose own projection would miss what their regions do, and so undo it.

    The regions `named` have assumptions of their own.
    """
    is_route = migration[["rate", "probability"]].notna().any(axis=1)
    migrating = set(migration["region"][~is_route])
    holders: set[str] = set()
    for region in study.parents:
        line = study.lineage(region)[1:]
        if region in named:
            holders.update(line)
        elif region in migrating:
            holders.update(set(line) - migrating)
    given = [set(table["region"]) for table in needed]
    return frozenset(
        (region, subgroup)
        for region, subgroup in places.drop_duplicates().itertuples(index=False)
        if region in holders
        or (is_route.any() and (region, subgroup) != (NATION, WHOLE))
        or any(regions.isdisjoint(study.lineage(region)) for regions in given)
    )


def _weights(people: Floats, grid: AgeGrid, single: AgeGrid) -> Floats:
    """Equal in a closed group, and falling with age in an open one."""
    group = grid.group_of(single.starts)
    weights = np.tile((single.starts < grid.last) / grid.widths[group], (len(people), 1))
    if grid.is_open:
        is_old = group == len(grid) - 1
        older = AgeGrid([*single.starts[is_old], np.inf])
        counts = population.regroup(people + 1e-9, grid, older)
        weights[:, is_old] = counts / counts.sum(axis=-1, keepdims=True)
    return weights


def refuse_cells(
    study: StudyContext,
    baseline: PopulationBaseline,
    is_bad: Flags,
    tables: tuple[str, ...],
    fault: Message,
) -> None:
    """Stop at the first cell `(series, age, ...)` in which an assumption cannot hold."""
    if is_bad.any():
        series, group, *_ = np.argwhere(is_bad)[0]
        who, ages = study.describe(baseline.keys.iloc[[series]]), baseline.grid.label(group)
        raise InputError(
            study.file_of(*tables), Message("projection.in_cell", who=who, ages=ages, fault=fault)
        )
