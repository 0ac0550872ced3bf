"""What the `multistate` tables of observed or given rates say beyond their expectancies."""

import numpy as np
import pandas as pd

from worklife.demography import career_quantiles, careers
from worklife.demography.ages import AgeGrid
from worklife.demography.arrays import Floats, ratio
from worklife.demography.careers import Careers
from worklife.demography.multistate import AgeGroupTransitions
from worklife.inputs.labels import WHOLE
from worklife.messages import Message, listing
from worklife.methods.analyses import markov_diagnostics
from worklife.methods.analyses.decompositions import VARIANT, Decompositions, comparable
from worklife.methods.analyses.earnings import Earnings
from worklife.methods.core.context import ModelSpec, ResultParts, StudyContext
from worklife.methods.core.schedules import at_exact_age, unstack
from worklife.methods.life_tables.multistate import (
    MultistateInputs,
    multistate_inputs,
    open_rates,
    tables_by,
)
from worklife.methods.shares.observed import ObservedShares
from worklife.registry.method import Method, Property
from worklife.registry.methods import methods_that

QUANTILES = {f"years_p{level}": level / 100 for level in (10, 25, 50, 75, 90)}
# Single ages would give millions of pairs of a first and a later age.
YEARS_BETWEEN_STARTS = 5
# An age group is too wide if it has more years than this before the age by which few work.
WIDEST_GROUP, END_OF_WORK = 10, 90


def multistate_analyses(
    study: StudyContext,
    rates: pd.DataFrame,
    shares: pd.DataFrame,
    life_tables: pd.DataFrame,
    variants: pd.DataFrame,
    contrasts: pd.DataFrame,
    earnings: pd.DataFrame,
    moves: pd.DataFrame,
) -> ResultParts:
    method, quiet = _method_with_prospects(), study.quiet()  # multistate_tables tells of the tables
    of_tables = study.about(result="working_life", method=method.name)
    beside_tables = study.about(result="other")
    pay = Earnings(beside_tables, earnings)
    decompositions = Decompositions(beside_tables, method, contrasts)
    observed, rates = ObservedShares(study, shares), rates[~rates["is_indirect"].astype(bool)]
    defaults = variants[variants["is_default"] & (variants["method"] == method.name)]
    prospects = []
    tables = (
        table
        for offered in multistate_inputs(quiet, rates, shares, life_tables)
        for table in tables_by(quiet, method, offered)
    )
    for inputs, intervals in tables:
        keys = inputs.schedules.keys
        opened_rates = open_rates(quiet, inputs, inputs.schedules["rate"])
        lives = _careers(inputs, intervals, opened_rates)
        marked = comparable(keys[VARIANT]).merge(comparable(defaults), "left", VARIANT)
        is_default = marked["method"].notna().to_numpy()
        rows = _prospects(of_tables, inputs, lives, pay)
        prospects.append(rows[[*VARIANT, "age", "initial_status", "years_active"]])
        yield "prospects", rows
        yield from _later_ages(inputs, lives, is_default)
        yield from decompositions.rows(inputs, opened_rates)
        yield from markov_diagnostics.participation(
            of_tables, keys[VARIANT], lives, observed, is_default
        )
    if prospects:
        yield from markov_diagnostics.moves(of_tables, moves, pd.concat(prospects))
    elif len(earnings):
        beside_tables.tell("warning", Message("present_value.earnings_not_used", file=pay.file))
    decompositions.report(variants)


def _method_with_prospects() -> Method:
    methods = methods_that(Property.HAS_PROSPECTS)
    if len(methods) != 1:
        names = [method.name for method in methods]
        raise ValueError(
            "Exactly one method of the registry must have HAS_PROSPECTS, as the rows of "
            f"multistate_analyses name no method. These have it: {names}."
        )
    return methods[0]


def _careers(inputs: MultistateInputs, intervals: AgeGroupTransitions, rates: Floats) -> Careers:
    with_mortality = inputs.with_mortality
    death_rates = with_mortality.death_rates
    if death_rates is None:
        death_rates = careers.constant_death_rates(with_mortality.table)
    return careers.of_table(
        with_mortality.schedules.grid,
        intervals,
        rates,
        death_rates,
        inputs.first,
        inputs.statuses.is_active,
    )


def _starts(inputs: MultistateInputs) -> dict[str, list[str]]:
    return {"initial_status": [*inputs.statuses.statuses, WHOLE]}


def _prospects(
    study: StudyContext, inputs: MultistateInputs, lives: Careers, pay: Earnings
) -> pd.DataFrame:
    keys, settings = inputs.schedules.keys, study.settings
    mean, deviation = careers.mean_and_deviation(lives)
    ever, exit_age = careers.final_exit(lives)
    spells = careers.spells(lives)
    before, after = careers.years_before_and_after(lives, settings.pension_age)
    quantiles = career_quantiles.quantiles(lives, list(QUANTILES.values()))
    _report_accuracy(study, keys, lives.grid, career_quantiles.lattice_error(deviation, spells))
    rows = unstack(
        keys[VARIANT].assign(status=", ".join(pay.earners(inputs.statuses))),
        lives.grid,
        _starts(inputs),
        years_active=mean,
        years_sd=deviation,
        **dict(zip(QUANTILES, quantiles, strict=True)),
        probability_never_active=1 - ever,
        spells=spells,
        years_per_spell=np.where(np.isnan(exit_age), np.nan, ratio(mean, spells)),
        age_at_final_exit=exit_age,
        years_before_pension_age=before,
        years_after_pension_age=after,
        present_value=pay.present_value(lives, keys, inputs.statuses),
    )
    return at_exact_age(rows).assign(
        pension_age=settings.pension_age,
        is_in_money=bool(pay.by_status),
        **settings.present_value.model_dump(),
    )


def _report_accuracy(
    study: StudyContext, keys: pd.DataFrame, grid: AgeGrid, lattice_error: Floats
) -> None:
    if (is_rough := lattice_error.max(axis=(1, 2)) > career_quantiles.STEP).any():
        who, years = study.describe(keys[is_rough]), lattice_error.max()
        message = Message("working_life.rough_percentiles", who=who, years=years)
        study.about(result="other").tell("warning", message)
    widths = np.minimum(grid.ends, END_OF_WORK) - grid.starts
    if wide := np.flatnonzero(widths > WIDEST_GROUP).tolist():
        message = Message("working_life.rates_held_constant", ages=listing(map(grid.label, wide)))
        study.tell_of(keys, "warning", message)


def _later_ages(inputs: MultistateInputs, lives: Careers, is_default: np.ndarray) -> ResultParts:
    grid, keys = lives.grid, inputs.schedules.keys[is_default]
    is_start = (grid.starts % YEARS_BETWEEN_STARTS == 0) | (grid.widths > 1)
    for group in sorted({0, *np.flatnonzero(is_start).tolist()}) if len(keys) else []:
        statuses = careers.later_statuses(lives, group)[is_default]
        rows = unstack(
            keys[VARIANT].assign(age=grid.starts[group]),
            AgeGrid(grid.bounds[group:]),
            _starts(inputs),
            probability_alive=statuses.sum(axis=-1),
            probability_active=statuses @ lives.is_active,
        )
        yield "later_ages", at_exact_age(rows, "to_age")


MULTISTATE_ANALYSES = ModelSpec(multistate_analyses, "prospects")
