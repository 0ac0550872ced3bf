"""The rows that every projection method gives to the results."""

from dataclasses import dataclass

import numpy as np
import pandas as pd

from worklife.demography.ages import AgeGrid
from worklife.demography.arrays import Flags, Floats, ratio
from worklife.messages import Message
from worklife.methods.core.context import AGES, PLACE, SERIES, ResultParts, StudyContext
from worklife.methods.core.schedules import unstack
from worklife.methods.projections.hierarchy import Hierarchy
from worklife.projection import intervals

# A first step that moves some group's participation by more than this is worth a warning.
LARGE_JUMP = 0.05
# So is a fit to the area above that moves a population by this share.
LARGE_FIT = 0.02


@dataclass(frozen=True)
class Uncertainty:
    half_widths: Floats
    """`(series, year, age)`, as in `worklife.projection.intervals`."""
    correlation: Floats
    """`(year, cell, cell)`; cells are women's ages and then men's."""


@dataclass(frozen=True)
class Projected:
    """Arrays broadcast to `(series, year, age)`, and are NaN in years that a series lacks."""

    hierarchy: Hierarchy
    grid: AgeGrid
    years: np.ndarray
    people: Floats
    rates: Floats
    unadjusted_people: Floats
    unadjusted_rates: Floats
    fitted_years: list[Flags]
    flags: dict[str, Flags]
    uncertainty: Uncertainty | None = None


def rate_bounds(projected: Projected) -> dict[str, Floats]:
    """Of every series, around the rates as fitted. The parts of a sum are taken to err together."""
    if projected.uncertainty is None:
        return {}
    ends = intervals.bounds(projected.rates, projected.uncertainty.half_widths)
    lower, upper = (projected.hierarchy.mean(projected.people, end) for end in ends)
    return {"rate_lower": lower, "rate_upper": upper}


def _total_intervals(
    keys: pd.DataFrame, years: np.ndarray, arrays: dict[str, Floats], correlation: Floats
) -> pd.DataFrame:
    """Of the active of each sex, and of both where a place has both."""
    place, places = pd.MultiIndex.from_frame(keys[PLACE]).factorize()
    sex = (keys["sex"] == "male").to_numpy(int)

    def side_by_side(rates: Floats) -> Floats:
        persons = np.full((len(places), len(years), 2, rates.shape[-1]), np.nan)
        persons[place, :, sex] = arrays["population"] * rates
        return persons.reshape(len(places), len(years), -1)

    active, lower, upper = (
        side_by_side(arrays[name]) for name in ("rate", "rate_lower", "rate_upper")
    )
    ages, parts = active.shape[-1] // 2, []
    rows = places.to_frame(index=False, name=PLACE)
    rows = rows.merge(pd.DataFrame({"year": years}), how="cross")
    for name, cells in (
        ("female", slice(ages)),
        ("male", slice(ages, None)),
        ("both", slice(None)),
    ):
        total = active[..., cells].sum(axis=-1).ravel()
        below, above = (
            intervals.margin_of_sum(
                (bound - active)[..., cells], correlation[:, cells, cells]
            ).ravel()
            for bound in (lower, upper)
        )
        parts.append(rows.assign(sex=name, active_lower=total - below, active_upper=total + above))
    return pd.concat(parts).dropna(subset="active_lower")


def projection_rows(
    study: StudyContext, run: dict[str, object], projected: Projected
) -> ResultParts:
    hierarchy, people = projected.hierarchy, projected.people
    totals, rates = hierarchy.with_sums(people), hierarchy.mean(people, projected.rates)
    arrays = {
        "population": totals,
        "active": totals * rates,
        "rate": rates,
        "unadjusted_population": hierarchy.with_sums(projected.unadjusted_people),
        "unadjusted_rate": hierarchy.mean(people, projected.unadjusted_rates),
        "adds_to_parent": hierarchy.adds_to_parent(projected.fitted_years, len(projected.years))[
            ..., None
        ],
    }
    if projected.uncertainty:
        arrays |= rate_bounds(projected)
        correlation = projected.uncertainty.correlation
        summed = _total_intervals(hierarchy.keys, projected.years, arrays, correlation)
        yield "total_intervals", summed.assign(**run)
    for name, flags in projected.flags.items():
        arrays[name] = hierarchy.with_sums(np.broadcast_to(flags, people.shape)) > 0
    _report_fit(study, run, projected)
    arrays = {name: np.moveaxis(values, 1, -1) for name, values in arrays.items()}
    keys = hierarchy.keys[SERIES].assign(**run, base_year=projected.years[0])
    axes = {"year": list(projected.years)}
    yield (
        "projections",
        unstack(keys, projected.grid, axes, ~np.isnan(arrays["population"]), **arrays),
    )


def _report_fit(study: StudyContext, run: dict[str, object], projected: Projected) -> None:
    rates = np.nan_to_num(
        np.abs(projected.rates - projected.unadjusted_rates) * (projected.people > 0)
    )
    totals = ratio(projected.people.sum(axis=-1), projected.unadjusted_people.sum(axis=-1), 1.0)
    rates, totals = rates.max(axis=(1, 2)), np.nan_to_num(np.abs(totals - 1)).max(axis=1)
    if max(rates.max(), totals.max()) > 1e-6:
        keys = projected.hierarchy.keys
        study.tell(
            "warning" if totals.max() > LARGE_FIT else "note",
            Message(
                "regions.fitted_to_area",
                method=run["method"],
                scenario=run["scenario"],
                points=100 * rates.max(),
                rate_of=study.describe(keys.iloc[[rates.argmax()]]),
                percent=100 * totals.max(),
                population_of=study.describe(keys.iloc[[totals.argmax()]]),
            ),
        )


def flow_rows(
    keys: pd.DataFrame, grid: AgeGrid, years: np.ndarray, flows: dict[str, Floats]
) -> ResultParts:
    """From arrays `(series, step, cohort)`; `years` bound the steps."""
    flows = {name: np.moveaxis(of_cohort, 1, -1) for name, of_cohort in flows.items()}
    keys, axes = keys.assign(step_years=years[1] - years[0]), {"year": list(years[:-1])}
    for cohort, part, ages in (
        ("newcomers", slice(0, 1), AgeGrid(grid.bounds[:2])),
        ("present_at_start", slice(1, None), grid),
    ):
        of_cohort = {name: values[:, part] for name, values in flows.items()}
        rows = unstack(
            keys.assign(cohort=cohort), ages, axes, ~np.isnan(of_cohort["entries"]), **of_cohort
        )
        yield "flows", rows.drop(columns=AGES) if cohort == "newcomers" else rows


def parameter_rows(
    keys: pd.DataFrame,
    grid: AgeGrid | None = None,
    years: np.ndarray | None = None,
    /,
    **values: Floats,
) -> list[pd.DataFrame]:
    """The known values of arrays `(series,)`, `(series, age)` or `(series, year)`."""
    axes, parts = {} if years is None else {"year": list(years)}, []
    for name, estimates in values.items():
        estimates = estimates if grid else estimates[:, None]
        rows = unstack(
            keys[SERIES].assign(parameter=name),
            grid or AgeGrid([0, 1]),
            axes,
            ~np.isnan(estimates),
            estimate=estimates,
        )
        parts.append(rows if grid else rows.drop(columns=AGES))
    return parts


def report_jump(
    study: StudyContext, method: str | Message, keys: pd.DataFrame, change: Floats, step: int
) -> None:
    """`change` `(series, age)` is that of participation in the first step, of `step` years."""
    jumps = np.abs(change).max(axis=-1)
    if jumps.max() > LARGE_JUMP:
        who = study.describe(keys.iloc[[jumps.argmax()]])
        study.tell(
            "warning",
            Message(
                "projection.first_step_jumps",
                method=method,
                points=100 * jumps.max(),
                step=step,
                who=who,
            ),
        )
