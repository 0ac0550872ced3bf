"""The methods that lay participation over a given population: `constant_rates` and CONAPO's."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
import pandas as pd

from worklife.demography import multistate, population
from worklife.demography.ages import AgeGrid
from worklife.demography.arrays import Flags, Floats, ratio
from worklife.inputs.labels import WHOLE
from worklife.messages import listing
from worklife.methods.catalogue import NOT_FOUND, Catalogue, is_elsewhere
from worklife.methods.projections import rows as results
from worklife.methods.projections.base import Base, CannotProjectError, projection_base
from worklife.methods.projections.hierarchy import Hierarchy
from worklife.methods.projections.vital_rates import death_rates_of
from worklife.methods.shares import ObservedShares
from worklife.methods.stacks import MOVE, describe, stack_by_status_set
from worklife.methods.study import KEYS, Rows, StatusSet, Step, StudyContext
from worklife.projection import flows, overlay


@dataclass(frozen=True)
class Participation:
    """A method's result for the series of the base. Arrays broadcast to `(series, year, age)`."""

    rates: Floats
    is_borrowed: Flags
    is_kept: Flags
    """`(series,)`"""
    exit_rates: Floats | float = 0.0
    """Where they are known, flows are gross."""


def overlays(
    study: StudyContext,
    population: pd.DataFrame,
    shares: pd.DataFrame,
    rates: pd.DataFrame,
    life_tables: pd.DataFrame,
) -> Rows:
    methods: dict[str, Callable[[Base], Participation]] = {
        "constant_rates": _constant_rates,
        "multistate_overlay": lambda base: _multistate_overlay(study, base, rates),
    }
    base = None
    for method, project in methods.items():
        for scenario in study.settings.projection.scenarios_of(method):
            try:
                base = base or projection_base(study, population, ObservedShares(study, shares))
                run = {"method": method, "scenario": scenario, "base_year": base.year}
                yield from _rows(study, run, base, project(base), life_tables)
            except CannotProjectError as reason:
                results.cannot_project(study, method, scenario, str(reason))


def _constant_rates(base: Base) -> Participation:
    everyone = np.ones(len(base.participation), dtype=bool)
    return Participation(base.participation[:, None], base.is_borrowed[:, None], everyone)


def _multistate_overlay(study: StudyContext, base: Base, rows: pd.DataFrame) -> Participation:
    """CONAPO (2008), steps 8 and 9, with the base year's rates."""
    if len(base.grid) < 2:
        raise CannotProjectError("Needs participation in two or more age groups.")
    statuses, catalogue = _base_rates(study, base, rows)
    found, k = catalogue.find(base.keys), len(statuses.statuses)
    is_found = found != NOT_FOUND
    cohorts = overlay.cohort_grid(base.grid)
    grid = cohorts.grid
    rates = catalogue.at_ages(found, "rate", grid, (k, k))
    is_borrowed = catalogue.at_ages(found, "is_borrowed", grid, (k, k))
    groups = np.arange(len(grid))[cohorts.moving]
    moving = groups[~np.isnan(rates[is_found][:, groups]).any(axis=(0, 2, 3))]
    if not is_found.any() or len(moving) < 2:
        raise CannotProjectError("Needs transition rates of the population's regions and ages.")
    used = catalogue.keys_at(found)
    _report_rates(
        study,
        base,
        used,
        is_found,
        [grid.label(g) for g in range(len(grid)) if g not in moving[1:]],
    )

    rates = np.nan_to_num(rates)
    whole = base.grid.group_of(grid.starts)
    shares = base.observed.of_statuses(base.keys, grid, statuses, rates)
    # Every method starts from the same participation.
    shares = multistate.with_participation(shares, base.participation[:, whole], statuses.is_active)
    elapsed = base.population.years - base.year
    nodes = overlay.project_shares(shares[:, moving], rates[:, moving], cohorts.step, elapsed[-1])
    active = nodes[..., statuses.is_active].sum(axis=-1)
    jump = (active[1] - active[0])[is_found]
    results.report_jump(study, "multistate_overlay", base.keys[is_found], jump, cohorts.step)
    yearly, is_monotone = overlay.calendar_years(active, cohorts.step, elapsed)
    if is_monotone[is_found].any():
        text = "Where a spline of participation would leave [0, 1], a monotone cubic is used."
        study.tell("note", "projection", text)

    result = np.repeat(base.participation[:, None, whole], len(elapsed), axis=1)
    result[..., moving] = np.moveaxis(yearly, 0, 1)
    is_lent = (is_borrowed > 0).any(axis=(-2, -1)) | base.is_borrowed[:, whole]
    is_lent |= is_elsewhere(study, base.keys, used.assign(year=None))[:, None]
    # A cohort carries what was borrowed into every later age.
    is_lent = np.logical_or.accumulate(is_lent, axis=-1)[:, grid.group_of(base.grid.ends - 0.5)]
    working = shares * statuses.is_active
    leaving = (working * rates[..., ~statuses.is_active].sum(axis=-1)).sum(axis=-1)
    exit_rates = np.broadcast_to(ratio(leaving, working.sum(axis=-1), 0.0)[:, None], result.shape)
    return Participation(
        _in_base_groups(base, grid, result),
        is_lent[:, None],
        is_found,
        _in_base_groups(base, grid, exit_rates),
    )


def _base_rates(study: StudyContext, base: Base, rows: pd.DataFrame) -> tuple[StatusSet, Catalogue]:
    """The default variant of the rates in the year nearest to the base year."""
    rows = rows[~rows["is_indirect"]]
    rows = rows[
        ~rows["rate"]
        .isna()
        .groupby([rows[key] for key in [*KEYS, "preference"]], dropna=False)
        .transform("any")
    ]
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
    stacks = list(stack_by_status_set(study, rows.merge(best), [], ["rate", "is_borrowed"], MOVE))
    return stacks[0][0], Catalogue(study, [schedules for _, schedules in stacks])


def _in_base_groups(base: Base, grid: AgeGrid, rates: Floats) -> Floats:
    """The mean over the narrower groups that wide ones were split into."""
    if grid == base.grid:
        return rates
    people = np.nan_to_num(base.population.on_grid(grid).people)
    active, total = (population.regroup(own, grid, base.grid) for own in (people * rates, people))
    return np.minimum(
        ratio(active, total, rates[..., grid.group_of(base.grid.starts)]), rates.max()
    )


def _report_rates(
    study: StudyContext, base: Base, used: pd.DataFrame, is_found: Flags, held: list[str]
) -> None:
    text = f"multistate_overlay holds the participation of ages {listing(held)} as in {base.year}."
    study.tell("note", "projection", text)
    if not is_found.all():
        text = f"No transition rates fit {describe(base.keys[~is_found])}"
        study.tell("warning", "projection", f"{text}, so multistate_overlay leaves them out.")
    if len(others := used["year"][used["year"].fillna(base.year) != base.year]):
        text = f"{base.year} has no transition rates, so multistate_overlay takes those of"
        study.tell("warning", "projection", f"{text} {listing(others)}.")


def _rows(
    study: StudyContext, run: dict, base: Base, result: Participation, life_tables: pd.DataFrame
) -> Rows:
    counts, years = base.population.on_grid(base.grid), base.population.years

    def cells(values: np.ndarray | float) -> np.ndarray:
        return np.broadcast_to(values, counts.people.shape)[result.is_kept]

    hierarchy = Hierarchy(study, base.population.keys[result.is_kept])
    people, rates = cells(counts.people), cells(result.rates)
    fitted_years = hierarchy.adding_up(people)
    hierarchy.fit(people, rates, fitted_years)
    flags = {
        "is_borrowed": cells(result.is_borrowed),
        "is_interpolated": cells(counts.is_interpolated[..., None]),
    }
    projected = results.Projected(
        hierarchy, base.grid, years, people, rates, cells(result.rates), fitted_years, flags
    )
    yield from results.projection_rows(study, run, projected)
    if len(years) < 2:
        return
    mortality = death_rates_of(study, life_tables, WHOLE, hierarchy.keys[: len(people)], base.grid)
    death_rates = np.stack([mortality.at(year) for year in years[:-1]], axis=1)
    exit_rates = cells(result.exit_rates)[:, :-1]
    own = flows.yearly_flows(base.grid, np.nan_to_num(people), rates, death_rates, exit_rates)
    is_missing = np.isnan(people[:, :-1, :1] + people[:, 1:, :1])
    own = {
        name: hierarchy.with_sums(np.where(is_missing, np.nan, values))
        for name, values in own.items()
    }
    yield from results.flow_rows(
        hierarchy.keys.assign(**run, adjustment=0.0), base.grid, years, own
    )


OVERLAYS = Step(overlays, results.TABLES)
