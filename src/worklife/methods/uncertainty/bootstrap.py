"""Intervals for a survey's rates and expectancies, which are estimated again in each replicate."""

from collections.abc import Callable
from dataclasses import dataclass, field

import numpy as np
import pandas as pd

from worklife.demography import bootstrap, empty_cells
from worklife.demography.ages import AgeGrid
from worklife.demography.arrays import Floats, ratio
from worklife.demography.bootstrap import Spread
from worklife.inputs.labels import WHOLE
from worklife.messages import Message
from worklife.methods.core.context import KEYS, ModelSpec, ResultParts, StatusSet, StudyContext
from worklife.methods.core.mortality import Mortality
from worklife.methods.core.schedules import (
    MOVE,
    Schedules,
    positions_in,
    stack_by_status_set,
    unstack,
)
from worklife.methods.life_tables.multistate import (
    MultistateInputs,
    multistate_inputs,
    tables_by,
    years_of,
)
from worklife.methods.life_tables.sullivan import ShareTables, share_tables, years_ahead
from worklife.methods.life_tables.working_life import VARIANT
from worklife.methods.rates.estimator import MEASURES, RateEstimator, pooled_stacks
from worklife.methods.shares.pooled import VALUES, Pooling
from worklife.methods.shares.stationary import moved_alike
from worklife.methods.uncertainty import attrition
from worklife.methods.uncertainty.replicates import Batch, Replicates
from worklife.registry.method import Family, Method, Property
from worklife.registry.methods import methods_that

BOUNDS = ["standard_error", "lower", "upper"]


@dataclass
class Years:
    """Expectancies `(table, age, initial status, status)`, the whole population's last."""

    keys: pd.DataFrame
    grid: AgeGrid
    initial: list[str]
    point: Floats
    of_replicates: Callable[[Floats, Floats, Floats | None], Floats]
    """From the replicates' shares, their pooled shares at the first age, and their rates."""
    spread: Spread = field(default_factory=Spread)
    spread_of_differences: Spread = field(default_factory=Spread)


class Survey:
    """One status set of a survey, with the spread of all that is estimated for it."""

    def __init__(
        self,
        draws: Replicates,
        statuses: StatusSet,
        shares: Schedules,
        estimate: RateEstimator | None,
        tables: list[Years],
        contrasts: pd.DataFrame,
    ) -> None:
        self.draws, self.statuses, self.shares, self.estimate = draws, statuses, shares, estimate
        self.tables = [(table, *_pairs_of(table.keys, contrasts)) for table in tables]
        self.stocks = draws.reader("stock", shares, statuses)
        self.measures = {
            name: draws.reader(name, estimate.cells, statuses)
            for name in (MEASURES[estimate.attrition] if estimate else [])
            if estimate
        }
        self.pooling = Pooling(draws.study, shares)
        self.share_spread, self.rate_spread = Spread(), Spread()
        self.units = draws.units_in(shares, statuses)[:, 0]
        self.units_by_age = draws.units_in(shares, statuses, by_age=True)

    def add(self, batch: Batch) -> None:
        stocks = self.stocks(batch).sum(axis=-1)
        shares = ratio(stocks, stocks.sum(axis=-1, keepdims=True), self.shares["share"])
        is_unseen, seed = self.units_by_age == 0, self.draws.study.settings.seed
        for replicate, random in zip(
            shares, bootstrap.generators(seed, batch.numbers, 2), strict=True
        ):
            replicate[is_unseen] = empty_cells.drawn_shares(replicate[is_unseen], random)
        self.share_spread.add(shares)
        first, rates = self.pooling.first_shares(stocks[:, :, 0], shares[:, :, 0]), None
        if self.estimate:
            totals = {name: read(batch) for name, read in self.measures.items()}
            rates = self.estimate.replicates(totals, batch.numbers)
            self.rate_spread.add(rates)
        for table, _, one, other in self.tables:
            years = table.of_replicates(shares, first, rates)
            table.spread.add(years)
            everyone = years[..., -1, :]
            table.spread_of_differences.add(everyone[:, one] - everyone[:, other])

    def critical(self, keys: pd.DataFrame) -> Floats:
        units = self.units[positions_in(self.shares.keys[KEYS], keys)]
        return bootstrap.critical_value(units, self.draws.count)

    def rows(self) -> ResultParts:
        if (is_single := self.units < 2).any():
            study = self.draws.study
            who = study.describe(self.shares.keys[is_single])
            study.tell("warning", Message("intervals.single_unit", who=who))
        if self.statuses.name == "activity":
            yield "participation", self._participation_rows()
        if self.estimate:
            yield "rates", self._rate_rows(self.estimate)
        axis = {"status": self.statuses.statuses}
        for table, contrasts, one, other in self.tables:
            critical, error = self.critical(table.keys), table.spread.standard_error
            life = table.point.sum(axis=-1, keepdims=True)
            shares = ratio(table.point, life), ratio(error, life)
            lower, upper = bootstrap.share_interval(*shares, critical[:, None, None, None])
            axes = {"initial_status": table.initial, **axis}
            bounds = {"standard_error": error, "lower": life * lower, "upper": life * upper}
            yield "years", unstack(table.keys.filter(VARIANT), table.grid, axes, **bounds)
            error = table.spread_of_differences.standard_error
            margin = np.maximum(critical[one], critical[other])[:, None, None] * error
            rows = unstack(contrasts, table.grid, axis, standard_error=error, margin=margin)
            yield "differences", rows

    def _participation_rows(self) -> pd.DataFrame:
        shares, error = self.shares, self.share_spread.standard_error[..., 0]
        seen = self.units_by_age
        critical = self.critical(shares.keys)[:, None]
        lower, upper = bootstrap.share_interval(shares["share"][..., 0], error, critical, seen)
        bounds = dict(zip(BOUNDS, (error, lower, upper), strict=True))
        return unstack(shares.keys[[*KEYS, "source"]], shares.grid, {}, seen > 0, **bounds)

    def _rate_rows(self, estimate: RateEstimator) -> pd.DataFrame:
        cells, error = estimate.cells, self.rate_spread.standard_error
        critical = self.critical(cells.keys)[:, None, None, None]
        bounds = np.array(bootstrap.rate_interval(estimate.rates, error, critical))
        if not estimate.smoothed:
            borrowed = bootstrap.borrowed_rate_interval(estimate.rates + 0 * critical)
            bounds = np.where(estimate.is_borrowed, borrowed, bounds)
            error = np.where(estimate.is_borrowed, estimate.rates, error)
        return unstack(
            cells.keys,
            cells.grid,
            dict.fromkeys(MOVE, self.statuses.statuses),
            estimate.rates > 0,
            **dict(zip(BOUNDS, (error, *bounds), strict=True)),
        )


def _pairs_of(
    keys: pd.DataFrame, contrasts: pd.DataFrame
) -> tuple[pd.DataFrame, np.ndarray, np.ndarray]:
    """The contrasts of which both sides are among these tables, and the positions of each."""
    rows = keys.assign(one=np.arange(len(keys))).merge(contrasts, on=KEYS)
    others = rows.assign(**{key: rows[f"other_{key}"] for key in KEYS})
    rows["other"] = positions_in(keys[[*KEYS, "link_months"]], others)
    rows = rows[rows["other"] >= 0]
    return rows[[*VARIANT, "dimension", "versus"]], rows["one"].to_numpy(), rows["other"].to_numpy()


def _multistate(
    study: StudyContext,
    method: Method,
    inputs: MultistateInputs,
    shares: Schedules,
    cells: Schedules,
) -> Years:
    schedules = inputs.schedules
    of_rates = positions_in(cells.keys[[*KEYS, "link_months"]], schedules.keys)
    of_shares = positions_in(shares.keys[KEYS], schedules.keys)
    # Starting shares that are assumed, or another group's, stay as they are.
    people = Pooling(study, shares).people()[of_shares, 0]
    seen = ratio(people, people.sum(axis=-1, keepdims=True), shares["share"][of_shares, 0])
    is_sampled = np.isclose(seen, inputs.first).all(axis=-1, keepdims=True)

    def of_replicates(_: Floats, first: Floats, rates: Floats | None) -> Floats:
        first = np.where(is_sampled, first[:, of_shares], inputs.first)
        return years_of(study, method, inputs, np.asarray(rates)[:, of_rates], first)

    return Years(
        schedules.keys.assign(method=method.name),
        schedules.grid.opened(),
        [*inputs.statuses.statuses, WHOLE],
        years_of(study, method, inputs, schedules["rate"], inputs.first),
        of_replicates,
    )


def _from_shares(tables: ShareTables, shares: Schedules) -> Years:
    schedules = tables.schedules
    rows, groups = positions_in(shares.keys[KEYS], schedules.keys), len(schedules.grid)

    def years(drawn: Floats) -> Floats:
        moved = moved_alike(drawn, schedules["share"], tables.shares)
        return years_ahead(*tables.person_years(moved))[..., None, :]

    return Years(
        schedules.keys.assign(method=tables.method.name, link_months=np.nan),
        tables.grid,
        [WHOLE],
        years(schedules["share"]),
        lambda drawn, *_: years(drawn[:, rows, -groups:]),
    )


def _with_intervals(family: Family) -> list[Method]:
    return [method for method in methods_that(Property.HAS_INTERVALS) if method.family is family]


def survey_intervals(
    study: StudyContext,
    moves: pd.DataFrame,
    rates: pd.DataFrame,
    shares: pd.DataFrame,
    life_tables: pd.DataFrame,
    contrasts: pd.DataFrame,
    units: pd.DataFrame,
    cells: pd.DataFrame,
    totals: pd.DataFrame,
) -> ResultParts:
    moves, rates, survey_shares = (
        rows[rows["source"] == "microdata"] for rows in (moves, rates, shares)
    )
    if survey_shares.empty:
        return
    quiet = study.quiet()  # the tables' own models have told all this
    estimates = {
        statuses.name: RateEstimator(quiet, pairs)
        for statuses, pairs in pooled_stacks(quiet, moves)
    }
    from_rates = [
        (method, inputs)
        for offered in multistate_inputs(quiet, rates, shares, life_tables)
        for method in _with_intervals(Family.TRANSITION_RATES)
        for inputs, _ in tables_by(quiet, method, offered)
    ]
    yield from attrition.effects(study, from_rates, estimates)
    if totals.empty:
        return
    of_survey = study.about(result="working_life", source="microdata")
    draws, surveys = Replicates(of_survey, units, cells, totals), []
    mortality = Mortality(quiet, life_tables)
    values = [*VALUES, "net_share", "gross_share"]
    for statuses, observed in stack_by_status_set(quiet, survey_shares, [], values):
        estimate = estimates.get(statuses.name)
        methods = _with_intervals(Family.SHARES)
        tables = [
            _from_shares(of_method, observed)
            for of_method in share_tables(quiet, methods, mortality, observed, statuses)
        ]
        for method, inputs in from_rates:
            if estimate and inputs.statuses.name == statuses.name:
                tables.append(_multistate(quiet, method, inputs, observed, estimate.cells))
        surveys.append(Survey(draws, statuses, observed, estimate, tables, contrasts))
    largest = max(table.point.size for survey in surveys for table, *_ in survey.tables)
    for batch in draws.batches(largest * 8):  # a table is made from several arrays of its size
        for survey in surveys:
            survey.add(batch)
    for survey in surveys:
        # An interval is joined to its figure by the first age of the group.
        yield from ((name, rows.drop(columns="age_end")) for name, rows in survey.rows())


SURVEY_INTERVALS = ModelSpec(survey_intervals, "years", large=("totals",))
