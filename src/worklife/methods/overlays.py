"""The methods that lay participation over a given population: `constant_rates` and CONAPO's."""

from collections.abc import Callable

import numpy as np
import pandas as pd

from worklife.demography import multistate, population
from worklife.demography.ages import AgeGrid
from worklife.demography.arrays import Flags, Floats, ratio
from worklife.messages import listing
from worklife.methods import hierarchy
from worklife.methods.catalogue import NOT_FOUND, Catalogue, is_elsewhere
from worklife.methods.hierarchy import Projected
from worklife.methods.projection_base import Base, CannotProjectError, projection_base
from worklife.methods.shares import ObservedShares
from worklife.methods.stacks import MOVE, describe, stack_by_status_set, unstack
from worklife.methods.study import AGES, KEYS, Rows, StatusSet, Step, StudyContext
from worklife.projection import overlay

# A first step that moves some group's participation by more than this is worth a warning.
LARGE_JUMP = 0.05


def overlays(
    study: StudyContext, population: pd.DataFrame, shares: pd.DataFrame, rates: pd.DataFrame
) -> Rows:
    methods: dict[str, Callable[[Base], Projected]] = {
        "constant_rates": _constant_rates,
        "multistate_overlay": lambda base: _multistate_overlay(study, base, rates),
    }
    base = None
    for method, project in methods.items():
        try:
            base = base or projection_base(study, population, ObservedShares(study, shares))
            yield "projections", _rows(study, method, base, project(base))
        except CannotProjectError as reason:
            study.tell("not_run", method, str(reason))


def _projected(base: Base, rates: Floats, is_borrowed: Flags, is_kept: Flags) -> Projected:
    counts = base.population.on_grid(base.grid)

    def cells(values: np.ndarray) -> np.ndarray:
        return np.broadcast_to(values, counts.people.shape)[is_kept]

    flags = {
        "is_borrowed": cells(is_borrowed[:, None]),
        "is_interpolated": cells(counts.is_interpolated[..., None]),
    }
    keys = base.population.keys[is_kept].reset_index(drop=True)
    return Projected(keys, cells(counts.people), cells(rates), flags)


def _constant_rates(base: Base) -> Projected:
    everyone = np.ones(len(base.participation), dtype=bool)
    return _projected(base, base.participation[:, None], base.is_borrowed, everyone)


def _multistate_overlay(study: StudyContext, base: Base, rows: pd.DataFrame) -> Projected:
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
    _report_jump(study, base.keys, active[:, is_found], is_found, cohorts.step)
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
    return _projected(base, _in_base_groups(base, grid, result), is_lent, is_found)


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
    return np.minimum(ratio(active, total, rates[..., grid.group_of(base.grid.starts)]), 1.0)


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


def _report_jump(
    study: StudyContext, keys: pd.DataFrame, nodes: Floats, is_found: Flags, step: int
) -> None:
    jumps = np.abs(nodes[1] - nodes[0]).max(axis=-1)
    if jumps.max() > LARGE_JUMP:
        study.tell(
            "warning",
            "projection",
            f"multistate_overlay moves participation by up to {100 * jumps.max():.0f} points in "
            f"its first {step} years ({describe(keys[is_found].iloc[[jumps.argmax()]])}). That is "
            "the method settling at the level that its rates imply, not a trend "
            "(docs/projections.md).",
        )


def _rows(study: StudyContext, method: str, base: Base, projected: Projected) -> pd.DataFrame:
    hierarchy.add_missing_parents(study, projected)
    unadjusted = projected.rates.copy()
    projected.flags["adds_to_parent"] = hierarchy.fit_regions(study, projected)
    arrays = {
        "population": projected.people,
        "rate": projected.rates,
        "unadjusted_rate": unadjusted,
        **projected.flags,
    }
    rows = unstack(
        projected.keys.assign(method=method, scenario="base", base_year=base.year),
        base.grid,
        {"year": list(base.population.years)},
        **{name: np.moveaxis(array, 1, -1) for name, array in arrays.items()},
    ).astype({"year": int})
    return rows[rows["population"].notna()].assign(
        active=lambda own: own["population"] * own["rate"]
    )


OVERLAYS = Step(
    overlays,
    {
        "projections": [
            *KEYS,
            *AGES,
            *("method", "scenario", "base_year", "population", "active", "rate", "unadjusted_rate"),
            *("is_borrowed", "is_interpolated", "adds_to_parent"),
        ]
    },
)
