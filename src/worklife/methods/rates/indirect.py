"""The family `INDIRECT_RATES`: rates of exit and entry from participation alone."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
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
from worklife.messages import InputError, Message, listing, term
from worklife.methods.core.context import KEYS, SERIES, ModelSpec, ResultParts, StudyContext
from worklife.methods.core.left_out import leave_out
from worklife.methods.core.lookup import NOT_FOUND, ScheduleLookup
from worklife.methods.core.mortality import Mortality
from worklife.methods.core.schedules import (
    MOVE,
    Schedules,
    stack,
    stack_by_status_set,
    unstack,
)
from worklife.methods.shares.stationary import with_net_shares
from worklife.registry.method import Family
from worklife.registry.methods import method_named, methods_of
from worklife.registry.needs import LONGEST_COHORT_GAP

# The first synthetic cohort's weight, which the book shows to move no rate by more than 1 %.
COHORT_WEIGHT = 0.5

Relational = Callable[[Floats], Pair]


@dataclass(frozen=True)
class IndirectInputs:
    schedules: Schedules
    """With `share`, `(schedule, age, active or inactive)`, which is never 0 or 1."""
    mortality: Mortality
    coefficients: dict[int, ScheduleLookup]
    """Those of the relational model, by the months between interviews."""
    cohorts: Schedules
    """The schedules that have an earlier one. `dates` has their participation at both dates."""
    dates: TwoDates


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
        cohorts, dates = _two_dates(study, schedules)
        if len(cohorts):
            yield from _one_way_cohort(cohorts, dates)
        models = dict(_models(study, coefficients))
        inputs = IndirectInputs(schedules, mortality, models, cohorts, dates)
        for method in methods_of(Family.INDIRECT_RATES):
            for table, part in method.load()(study.about(source=method.name), inputs):
                yield table, part.assign(source=method.name) if table == "rates" else part


def _note(study: StudyContext, message: Message) -> None:
    study.tell_of_methods(methods_of(Family.INDIRECT_RATES), "note", message)


def _within_reach(study: StudyContext, schedules: Schedules) -> Schedules:
    shares = indirect.within_reach(schedules["share"])
    if count := int((shares != schedules["share"])[..., 0].sum()):
        _note(study, Message("indirect.moved_from_limits", count=count))
    return Schedules(schedules.keys, schedules.grid, schedules.values | {"share": shares})


def _exact(study: StudyContext, grid: AgeGrid, participation: Floats) -> Floats:
    return traditional.exact_age_participation(grid, participation, study.settings.starts_inactive)


def rate_rows(schedules: Schedules, rates: Pair) -> tuple[str, pd.DataFrame]:
    """What a method yields for its rates of exit and of entry, each `(schedule, age)`."""
    rows = unstack(
        schedules.keys.filter([*KEYS, "link_months", "status_set"]),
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
    keys = schedules.keys.filter([*KEYS, "link_months"]).assign(step=step)
    return "steps", unstack(keys, schedules.grid, {}, **padded)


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


def bounds(study: StudyContext, inputs: IndirectInputs) -> ResultParts:
    """Between the fewest and the most moves that participation allows (section 4.1.1).

    The last group has no bounds, so it takes the traditional table's rates.
    """
    # As a source of its own, it is not spread over the study's keys a second time.
    schedules = inputs.schedules.with_keys(source="bounds")
    matches = list(inputs.mortality.match(schedules, study.status_set("activity")))
    for with_mortality in [match for match in matches if match.death_rates is None] or matches:
        grid, active = with_mortality.schedules.grid, with_mortality.schedules["share"][..., 0]
        exact = _exact(study, grid, active)[:, : len(grid)]
        moving = indirect.between_bounds(
            exact[:, :-1], exact[:, 1:], study.settings.indirect.weight
        )
        table = traditional.build(grid, active, with_mortality.table)
        rates = ratio(table.moves.sum(axis=-1), table.person_years, 0.0)[:, : len(grid)]
        rates[:, :-1] = np.stack(indirect.rates_of(moving, grid.widths[:-1]), axis=-1)
        yield rate_rows(with_mortality.schedules, (rates[..., 0], rates[..., 1]))


def _models(study: StudyContext, rows: pd.DataFrame) -> Iterator[tuple[int, ScheduleLookup]]:
    """The coefficients for each of the study's intervals that has some, or else the shortest."""
    offered = sorted(set(rows["link_months"]))
    if "relational_coefficients" not in study.tables:
        _note(study, Message("indirect.mexican_coefficients"))
    for months in [link for link in study.settings.link_months if link in offered] or offered[:1]:
        coefficients = rows[rows["link_months"] == months]
        yield (
            months,
            ScheduleLookup(
                study, stack(coefficients, KEYS, ["exit_coefficient", "entry_coefficient"])
            ),
        )


def _model_for(study: StudyContext, schedules: Schedules, model: ScheduleLookup) -> Relational:
    positions = model.find(schedules.keys)
    if (positions == NOT_FOUND).any() or len(model.stacks) > 1:
        sexes = listing(map(term, schedules.keys["sex"]))
        problem = Message("indirect.coefficients_lacking", sexes=sexes)
        raise InputError(study.file_of("relational_coefficients"), problem)
    grid = model.stacks[0].grid
    exits, entries = (
        model.at_ages(positions, f"{name}_coefficient", grid, ()) for name in ("exit", "entry")
    )
    return partial(
        indirect.relational_rates, schedules.grid, model_grid=grid, coefficients=(exits, entries)
    )


def relational(study: StudyContext, inputs: IndirectInputs) -> ResultParts:
    """The rates that the relational model gives for this participation."""
    for months, model in inputs.coefficients.items():
        schedules = inputs.schedules.with_keys(link_months=months)
        active = schedules["share"][..., 0]
        rates = _model_for(study, schedules, model)(active)
        yield rate_rows(schedules, rates)
        yield _rate_step("relational", schedules, rates, participation=active)


def relational_fitted(study: StudyContext, inputs: IndirectInputs) -> ResultParts:
    """The relational rates, fitted so that they give the participation observed."""
    for months, model in inputs.coefficients.items():
        schedules = inputs.schedules.with_keys(link_months=months)
        grid, active = schedules.grid, schedules["share"][..., 0]
        exact = _exact(study, grid, active)[:, : len(grid)]
        try:
            fitted = indirect.fitted_rates(grid, exact, _model_for(study, schedules, model)(active))
        except MarginsError:
            _leave_out_unfitted(study, "relational_fitted", schedules)
            continue
        leaving = indirect.probabilities_of(fitted, grid.closed_widths)[0][:, :-1]
        weight = indirect.implied_weight(exact[:, :-1], exact[:, 1:], leaving)
        yield rate_rows(schedules, fitted)
        yield _rate_step(
            "relational_fitted", schedules, fitted, participation=active, implied_weight=weight
        )


def synthetic_cohort(study: StudyContext, inputs: IndirectInputs) -> ResultParts:
    """The relational rates, fitted to a cohort that changes as participation did between dates."""
    if not len(inputs.cohorts):
        return
    for months, model in inputs.coefficients.items():
        cohorts = inputs.cohorts.with_keys(link_months=months)
        try:
            yield from _two_way_cohort(study, cohorts, inputs.dates, model)
        except MarginsError:
            _leave_out_unfitted(study, "synthetic_cohort", cohorts)


def _leave_out_unfitted(study: StudyContext, method: str, schedules: Schedules) -> None:
    leave_out(study, method_named(method), schedules.keys, Message("methods.rates_too_low"))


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
        _note(study, Message("indirect.earlier_date_interpolated", years=span))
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
    rates_for, grid = _model_for(study, schedules, model), schedules.grid
    first = dates.between_bounds(COHORT_WEIGHT)
    second = dates.fitted(first, rates_for)
    for name, cohort in (("first_cohort", first), ("second_cohort", second)):
        yield _cohort_step(name, schedules, dates, cohort)
        yield _rate_step(f"{name}_rates", schedules, rates_for(cohort.participation))
    exact = _exact(study, grid, indirect.within_reach(second.participation))[:, : len(grid)]
    rates = indirect.fitted_rates(
        grid, exact, rates_for(second.participation), first_by_probability=False
    )
    yield rate_rows(schedules, rates)


INDIRECT_RATES = ModelSpec(indirect_rates, "rates")
