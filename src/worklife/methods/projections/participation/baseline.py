"""Where an overlay starts: its years, age groups, population and base participation."""

from dataclasses import dataclass, field
from functools import cached_property

import numpy as np
import pandas as pd

from worklife.demography import usual_ages
from worklife.demography.ages import AgeGrid
from worklife.demography.arrays import Flags, Floats, ratio
from worklife.inputs.labels import SEXES
from worklife.messages import Message
from worklife.methods.core.context import SERIES, StudyContext
from worklife.methods.core.lookup import NOT_FOUND, ScheduleLookup
from worklife.methods.projections.baseline import (
    CannotProjectError,
    base_year,
    borrowed_participation,
    horizon_of,
    report_unprojected,
    require_participation,
    require_size,
)
from worklife.methods.projections.future_population import Counts, FuturePopulation
from worklife.methods.projections.outputs import Uncertainty
from worklife.methods.projections.participation.age_structure import AgeStructure
from worklife.methods.shares.observed import ObservedShares, participation_at

# Regions lose their difference from the whole in this many years, as CONAPO's do.
CONVERGENCE_YEARS = 40
# An open group is followed at single ages for this many years, and at least to OLDEST.
OPEN_YEARS, OLDEST = 10, 100


@dataclass(frozen=True)
class OverlayBaseline:
    """A series is one region, subgroup and sex. The years projected are `population.years`."""

    year: int
    grid: AgeGrid
    population: FuturePopulation
    counts: Counts
    """The population in the groups of `grid`."""
    observed: ObservedShares
    participation: Floats
    """`(series, age)`, in the base year."""
    is_borrowed: Flags
    """`(series, age)`"""

    @property
    def keys(self) -> pd.DataFrame:
        return self.population.keys.assign(year=self.year)

    @cached_property
    def structure(self) -> AgeStructure:
        return AgeStructure(self.population, self.grid, self.participation)

    def at_single_ages(self) -> tuple[AgeGrid, Floats]:
        """The ages, and their weights `(series, year, age)` within each group."""
        grid, single = self.grid, self.grid.single_ages()
        if grid.is_open:
            last = min(max(grid.starts[-1] + OPEN_YEARS, OLDEST), usual_ages.EVERY_AGE.starts[-1])
            single = AgeGrid([*np.arange(grid.first, last + 1), np.inf])
        return single, np.nan_to_num(self.population.by_age(single))

    def observed_at(self, lookup: ScheduleLookup, positions: np.ndarray, grid: AgeGrid) -> Floats:
        """The participation of these schedules in `grid`, with the first year's ages by sex."""
        people, sexes = self.structure.first_people, lookup.keys_at(positions)["sex"]
        weights = np.zeros((len(positions), people.shape[-1]))
        for sex in SEXES:
            is_of_sex = (sexes == sex).to_numpy(bool, na_value=False)
            weights[is_of_sex] = people[self.population.keys["sex"] == sex].sum(axis=0)
        return participation_at(lookup, positions, grid, weights)

    def history(
        self, keys: pd.DataFrame, grid: AgeGrid, last: int, lookup: ScheduleLookup | None = None
    ) -> tuple[np.ndarray, Floats]:
        """The years observed up to `last`, and participation `(series, year, age)` in them."""
        lookup = lookup or self.observed.activity
        years, positions = lookup.in_each_year(keys, last)
        shares = self.observed_at(lookup, positions.ravel(), grid)
        return years, shares.reshape(*positions.shape, len(grid))


@dataclass(frozen=True)
class OverlayTables:
    """What an overlay may read beside its baseline. A backtest cuts them at its origin."""

    transition_rates: pd.DataFrame
    """The rows of the model rate_schedules."""
    targets: pd.DataFrame
    """The scenario's rows of stg_targets; none unless the method has `USES_TARGETS`."""
    ensemble_coefficients: pd.DataFrame


@dataclass(frozen=True)
class Participation:
    """A method's result for the baseline's series. Arrays broadcast to `(series, year, age)`."""

    rates: Floats
    """With all three axes. In the base year they should be the baseline's participation."""
    is_borrowed: Flags | bool = False
    """Where the method itself borrows. What the baseline borrowed is flagged in any case."""
    is_kept: Flags | bool = True
    """`(series,)`: those that the method could project."""
    exit_rates: Floats | float = 0.0
    """Where they are known, flows are gross."""
    parameters: list[pd.DataFrame] = field(default_factory=list)
    uncertainty: Uncertainty | None = None
    has_ageing: bool = False
    """Whether wide groups have each year's ages already, and not those of the first year."""
    stated: Floats | float = 0.0
    """From 0 to 1: how far each rate has come to a target."""
    targeted: list[tuple[str, ...] | None] = field(default_factory=list)
    """In a method of targets, the region and subgroup whose targets each series takes."""


def mean_of_known(values: Floats, axis: int) -> Floats:
    """The mean of the values that are known; NaN, without a warning, if none is."""
    return ratio(np.nansum(values, axis=axis), (~np.isnan(values)).sum(axis=axis))


def overlay_year(study: StudyContext, rows: pd.DataFrame, observed: ObservedShares) -> int:
    """The base year, if these rows of the population table can carry an overlay."""
    require_participation(observed.activity)
    if (rows["sex"] == "both").any():
        raise CannotProjectError(Message("projection.needs_population_by_sex"))
    if rows["year"].nunique() < 2:
        raise CannotProjectError(Message("projection.needs_future_population"))
    return base_year(study, observed.activity.keys["year"].dropna(), rows["year"])


def overlay_baseline(
    study: StudyContext,
    rows: pd.DataFrame,
    observed: ObservedShares,
    year: int,
    horizon: int | None,
) -> OverlayBaseline:
    activity, years = observed.activity, _years(study, year, rows["year"], horizon)
    population = FuturePopulation(study, _with_participation(study, rows, observed), years)
    keys = population.keys.assign(year=year)
    positions = activity.find(keys)
    grid = _common_grid(
        study,
        [schedules.grid for schedules in activity.stacks_at(positions)],
        [schedules.grid for schedules in population.stacks],
    )

    require_size(study, len(keys) * len(years) * len(grid))

    is_of_another = borrowed_participation(study, keys, activity, positions)
    report_unprojected(study, keys, activity)
    is_borrowed = activity.at_ages(positions, "is_borrowed", grid, (2,))[..., 0] > 0
    participation = participation_at(activity, positions, grid, population.at_every_age(year))
    return OverlayBaseline(
        year,
        grid,
        population,
        population.on_grid(grid),
        observed,
        participation,
        is_borrowed | is_of_another[:, None],
    )


def _years(
    study: StudyContext, base_year: int, given: pd.Series, horizon: int | None
) -> np.ndarray:
    first, last = max(base_year, int(given.min())), int(given.max())
    horizon = horizon or horizon_of(study, base_year, last)
    if last <= base_year or horizon < first:
        raise CannotProjectError(Message("projection.needs_later_population", year=base_year))
    if first > base_year or horizon > last:
        study.tell(
            "warning",
            Message("projection.population_years_lacking", first=first, last=min(horizon, last)),
        )
    return np.arange(first, min(horizon, last) + 1)


def _with_participation(
    study: StudyContext, rows: pd.DataFrame, observed: ObservedShares
) -> pd.DataFrame:
    is_found = observed.activity.find(rows) != NOT_FOUND
    if not is_found.any():
        raise CannotProjectError(Message("projection.needs_same_places"))
    if not is_found.all():
        study.tell(
            "warning",
            Message(
                "projection.no_participation_fits",
                who=study.describe(rows.loc[~is_found, SERIES].drop_duplicates()),
            ),
        )
    return rows[is_found]


def _common_grid(
    study: StudyContext, of_shares: list[AgeGrid], of_people: list[AgeGrid]
) -> AgeGrid:
    """The age groups of participation, within the ages that every table covers."""
    first = max(grid.first for grid in of_shares + of_people)
    last = min(grid.last for grid in of_shares + of_people)
    if first >= last:
        raise CannotProjectError(Message("projection.needs_same_ages"))
    bounds = {age for grid in of_shares for age in grid.bounds}
    grid = AgeGrid(sorted({first, last} | {age for age in bounds if first < age < last}))
    if (first, last) != (min(bounds), max(bounds)):
        study.tell(
            "warning",
            Message(
                "projection.only_some_ages", first=grid.label(0), last=grid.label(len(grid) - 1)
            ),
        )
    return grid
