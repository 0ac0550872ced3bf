"""Rates of exit and entry for a study that has participation, whether or not it has a panel."""

from collections.abc import Callable, Iterator
from functools import partial

import numpy as np
import pandas as pd

from worklife.demography import indirect, traditional
from worklife.demography.ages import AgeGrid
from worklife.demography.arrays import Floats, ratio
from worklife.demography.indirect import Pair
from worklife.demography.ipf import MarginsError
from worklife.demography.synthetic_cohort import Cohort, TwoDates
from worklife.inputs.labels import ACTIVITY
from worklife.messages import InputError, listing
from worklife.methods.core.context import AGES, KEYS, SERIES, ModelSpec, ResultParts, StudyContext
from worklife.methods.core.lookup import NOT_FOUND, ScheduleLookup
from worklife.methods.core.mortality import Mortality
from worklife.methods.core.schedules import (
    MOVE,
    Schedules,
    leave_out,
    stack,
    stack_by_status_set,
    unstack,
)
from worklife.methods.shares.stationary import with_net_shares
from worklife.registry.needs import LONGEST_COHORT_GAP

# The first synthetic cohort's weight, which the book shows to move no rate by more than 1 %.
COHORT_WEIGHT = 0.5

Relational = Callable[[Floats], Pair]


def indirect_rates(
    study: StudyContext, shares: pd.DataFrame, coefficients: pd.DataFrame, life_tables: pd.DataFrame
) -> ResultParts:
    mortality = Mortality(study, life_tables)
    rows = with_net_shares(shares[shares["status_set"] == "activity"]).sort_values("preference")
    rows = rows.merge(rows[[*KEYS, "source"]].drop_duplicates(KEYS))
    seen = pd.DataFrame(columns=KEYS)
    for statuses, observed in stack_by_status_set(study, rows, [], ["share", "is_borrowed"]):
        observed = mortality.spread(mortality.without_children(observed, statuses))
        observed = observed.take(
            ~pd.concat([seen, observed.keys[KEYS]]).duplicated().to_numpy()[len(seen) :]
        )
        seen = pd.concat([seen, observed.keys[KEYS]])
        if len(observed.grid) < 2 or not len(observed):
            continue
        yield from _diagnostics(study, observed)
        schedules = _within_reach(study, observed)
        yield from _bounds(study, schedules, mortality)
        cohorts, dates = _two_dates(study, schedules)
        if len(cohorts):
            yield from _one_way_cohort(cohorts, dates)
        for months, model in _models(study, coefficients):
            try:
                yield from _relational(study, schedules.with_keys(link_months=months), model)
                if len(cohorts):
                    yield from _two_way_cohort(
                        study, cohorts.with_keys(link_months=months), dates, model
                    )
            except MarginsError:
                reason = "the relational rates are too low to be fitted to participation"
                leave_out(study, "relational_fitted", schedules.keys, reason)


def _within_reach(study: StudyContext, schedules: Schedules) -> Schedules:
    shares = indirect.within_reach(schedules["share"])
    if count := int((shares != schedules["share"])[..., 0].sum()):
        text = f"For the indirect rates, {count} participation rates of 0 or 1 are moved"
        study.tell("note", "indirect", f"{text} by a millionth: no finite rate reaches them.")
    return Schedules(schedules.keys, schedules.grid, schedules.values | {"share": shares})


def _exact(study: StudyContext, grid: AgeGrid, participation: Floats) -> Floats:
    return traditional.exact_age_participation(grid, participation, study.settings.starts_inactive)


def _rate_rows(source: str, schedules: Schedules, rates: Pair) -> tuple[str, pd.DataFrame]:
    rows = unstack(
        schedules.keys.assign(source=source),
        schedules.grid,
        dict.fromkeys(MOVE, ACTIVITY),
        rate=traditional.two_way(*rates),
        is_borrowed=schedules["is_borrowed"][..., None] > 0,
    )
    return "rates", rows[rows["rate"] != 0]


def _step_rows(
    step: str,
    schedules: Schedules,
    probabilities: Pair,
    rates: Pair | None = None,
    **columns: Floats,
) -> tuple[str, pd.DataFrame]:
    """Rows of `indirect_steps`. An array that is short of age groups is NaN in the last ones."""
    columns |= dict(zip(("exit_probability", "entry_probability"), probabilities, strict=True))
    columns |= dict(zip(("exit_rate", "entry_rate"), rates or (), strict=False))
    groups = len(schedules.grid)
    padded = {
        name: np.pad(by_age, [(0, 0), (0, groups - by_age.shape[-1])], constant_values=np.nan)
        for name, by_age in columns.items()
    }
    return "steps", unstack(schedules.keys.assign(step=step), schedules.grid, {}, **padded)


def _rate_step(
    step: str, schedules: Schedules, rates: Pair, **columns: Floats
) -> tuple[str, pd.DataFrame]:
    widths = np.where(np.isinf(schedules.grid.widths), np.nan, schedules.grid.widths)
    return _step_rows(step, schedules, indirect.probabilities_of(rates, widths), rates, **columns)


def _diagnostics(study: StudyContext, schedules: Schedules) -> ResultParts:
    active = schedules["share"][..., 0]
    exact, widths = _exact(study, schedules.grid, active), schedules.grid.opened().widths
    adjacent = indirect.from_adjacent_groups(exact[:, :-2], exact[:, 1:-1], exact[:, 2:])
    is_even = widths[:-2] == widths[1:-1]
    adjacent = np.where(is_even, adjacent[0], np.nan), np.where(is_even, adjacent[1], np.nan)
    yield _step_rows("adjacent_groups", schedules, adjacent, participation=active)
    halves = indirect.from_half_groups(exact[:, :-1], active[:, : len(widths) - 1], exact[:, 1:])
    yield _step_rows("half_groups", schedules, halves, participation=active)


def _bounds(study: StudyContext, schedules: Schedules, mortality: Mortality) -> ResultParts:
    """The last group has no bounds, so it takes the traditional table's rates (section 4.1.1)."""
    matches = list(
        mortality.match(schedules.with_keys(source="bounds"), study.status_set("activity"))
    )
    for with_mortality in [match for match in matches if match.death_rates is None] or matches:
        grid, active = with_mortality.schedules.grid, with_mortality.schedules["share"][..., 0]
        exact = _exact(study, grid, active)[:, : len(grid)]
        moving = indirect.between_bounds(
            exact[:, :-1], exact[:, 1:], study.settings.indirect.weight
        )
        table = traditional.build(grid, active, with_mortality.table)
        rates = ratio(table.moves.sum(axis=-1), table.person_years, 0.0)[:, : len(grid)]
        rates[:, :-1] = np.stack(indirect.rates_of(moving, grid.widths[:-1]), axis=-1)
        yield _rate_rows("bounds", with_mortality.schedules, (rates[..., 0], rates[..., 1]))


def _models(study: StudyContext, rows: pd.DataFrame) -> Iterator[tuple[int, ScheduleLookup]]:
    """The coefficients for each of the study's intervals that has some, or else the shortest."""
    offered = sorted(set(rows["link_months"]))
    if "relational_coefficients" not in study.tables:
        study.tell(
            "note",
            "indirect",
            "The sources relational, relational_fitted and synthetic_cohort use coefficients that "
            "describe Mexico in 2008-2012. relational is not fitted to this study's participation, "
            "and elsewhere can be wrong by many years (docs/indirect.md).",
        )
    for months in [link for link in study.settings.link_months if link in offered] or offered[:1]:
        coefficients = rows[rows["link_months"] == months]
        yield (
            months,
            ScheduleLookup(
                study, stack(coefficients, KEYS, ["exit_coefficient", "entry_coefficient"])
            ),
        )


def _model_for(study: StudyContext, schedules: Schedules, model: ScheduleLookup) -> Relational:
    found = model.find(schedules.keys)
    if (found == NOT_FOUND).any() or len(model.stacks) > 1:
        raise InputError(
            study.file_of("relational_coefficients"),
            f"they must cover {listing(schedules.keys['sex'])} in every region, in one set of ages",
            "Add the rows, or leave out the columns region and subgroup.",
        )
    grid = model.stacks[0].grid
    exits, entries = (
        model.at_ages(found, f"{name}_coefficient", grid, ()) for name in ("exit", "entry")
    )
    return partial(
        indirect.relational_rates, schedules.grid, model_grid=grid, coefficients=(exits, entries)
    )


def _relational(study: StudyContext, schedules: Schedules, model: ScheduleLookup) -> ResultParts:
    grid, active = schedules.grid, schedules["share"][..., 0]
    rates = _model_for(study, schedules, model)(active)
    yield _rate_rows("relational", schedules, rates)
    yield _rate_step("relational", schedules, rates, participation=active)
    exact = _exact(study, grid, active)[:, : len(grid)]
    fitted = indirect.fitted_rates(grid, exact, rates)
    leaving = indirect.probabilities_of(fitted, grid.closed_widths)[0][:, :-1]
    weight = indirect.implied_weight(exact[:, :-1], exact[:, 1:], leaving)
    yield _rate_rows("relational_fitted", schedules, fitted)
    yield _rate_step(
        "relational_fitted", schedules, fitted, participation=active, implied_weight=weight
    )


def _two_dates(study: StudyContext, schedules: Schedules) -> tuple[Schedules, TwoDates]:
    """The schedules that have an earlier one, with participation one span before each."""
    span = study.settings.indirect.cohort_years
    keys = schedules.keys.assign(row=np.arange(len(schedules))).dropna(subset="year")
    keys = keys.astype({"year": int}).sort_values("year")
    earlier = keys.assign(earlier=keys["year"], year=keys["year"] + span)
    pairs = pd.merge_asof(
        keys, earlier, on="year", by=SERIES, tolerance=LONGEST_COHORT_GAP - span
    ).dropna(subset="earlier")
    later, before = (schedules.take(pairs[row].to_numpy(int)) for row in ("row_x", "row_y"))
    part = span / (pairs["year"] - pairs["earlier"]).to_numpy(float)[:, None]
    active = later["share"][..., 0]
    dates = TwoDates(
        schedules.grid, active + part * (before["share"][..., 0] - active), active, span
    )
    if not len(dates.pairs[0]):
        return later.take(np.zeros(len(later), dtype=bool)), dates
    if (part < 1).any():
        text = f"Where no participation was observed {span} years before a synthetic cohort's year"
        study.tell("note", "indirect", f"{text}, it is interpolated from an earlier year.")
    is_borrowed = np.maximum(later["is_borrowed"], before["is_borrowed"])
    return Schedules(later.keys, later.grid, later.values | {"is_borrowed": is_borrowed}), dates


def _cohort_step(
    step: str, schedules: Schedules, dates: TwoDates, cohort: Cohort
) -> tuple[str, pd.DataFrame]:
    shares = {"participation": cohort.participation, "earlier_participation": dates.earlier}
    return _step_rows(step, schedules, cohort.probabilities, None, **shares)


def _one_way_cohort(schedules: Schedules, dates: TwoDates) -> ResultParts:
    cohort = dates.between_bounds(0.0)
    yield _cohort_step("one_way_cohort", schedules, dates, cohort)
    yield (
        "shares",
        unstack(
            schedules.keys.assign(source="one_way_cohort"),
            schedules.grid,
            {"status": ACTIVITY},
            share=np.stack([cohort.participation, 1 - cohort.participation], axis=-1),
            is_borrowed=schedules["is_borrowed"] > 0,
        ),
    )


def _two_way_cohort(
    study: StudyContext, schedules: Schedules, dates: TwoDates, model: ScheduleLookup
) -> ResultParts:
    relational, grid = _model_for(study, schedules, model), schedules.grid
    first = dates.between_bounds(COHORT_WEIGHT)
    second = dates.fitted(first, relational)
    for name, cohort in (("first_cohort", first), ("second_cohort", second)):
        yield _cohort_step(name, schedules, dates, cohort)
        yield _rate_step(f"{name}_rates", schedules, relational(cohort.participation))
    exact = _exact(study, grid, indirect.within_reach(second.participation))[:, : len(grid)]
    rates = indirect.fitted_rates(
        grid, exact, relational(second.participation), first_by_probability=False
    )
    yield _rate_rows("synthetic_cohort", schedules, rates)


INDIRECT_RATES = ModelSpec(
    indirect_rates,
    {
        "rates": [
            *KEYS,
            *AGES,
            "source",
            "link_months",
            "status_set",
            *MOVE,
            "rate",
            "is_borrowed",
        ],
        "shares": [*KEYS, *AGES, "source", "status_set", "status", "share", "is_borrowed"],
        "steps": [
            *(*KEYS, *AGES, "step", "link_months", "participation", "earlier_participation"),
            *("exit_probability", "entry_probability", "exit_rate", "entry_rate", "implied_weight"),
        ],
    },
)
