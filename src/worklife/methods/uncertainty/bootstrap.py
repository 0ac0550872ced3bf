"""Intervals for a survey's rates and expectancies, which are estimated again in each replicate."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace

import numpy as np
import pandas as pd

from worklife.demography import bootstrap, empty_cells
from worklife.demography.ages import AgeGrid
from worklife.demography.arrays import Floats, ratio
from worklife.demography.bootstrap import Spread
from worklife.inputs.labels import WHOLE
from worklife.methods.core.context import KEYS, ModelSpec, ResultParts, StatusSet, StudyContext
from worklife.methods.core.mortality import Mortality, WithMortality
from worklife.methods.core.schedules import (
    MOVE,
    Schedules,
    positions_in,
    stack_by_status_set,
    unstack,
)
from worklife.methods.life_tables import sullivan as sullivan_tables
from worklife.methods.life_tables.multistate import MultistateInputs, multistate_inputs, years_of
from worklife.methods.rates.estimator import MEASURES, RateEstimator, pooled_stacks
from worklife.methods.shares.pooled import VALUES, Pooling
from worklife.methods.shares.stationary import moved_alike
from worklife.methods.uncertainty import attrition
from worklife.methods.uncertainty.replicates import Batch, Replicates

VARIANT = [*KEYS, "method", "source", "mortality", "link_months", "status_set"]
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
            text = f"The weight of {study.describe(self.shares.keys[is_single])} is in one unit"
            study.tell("warning", "intervals", f"{text} or none, so they have no interval.")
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
            yield "years", unstack(table.keys, table.grid, axes, **bounds)
            error = table.spread_of_differences.standard_error
            margin = np.maximum(critical[one], critical[other])[:, None, None] * error
            rows = unstack(contrasts, table.grid, axis, standard_error=error, margin=margin)
            yield "differences", rows

    def _participation_rows(self) -> pd.DataFrame:
        shares, error = self.shares, self.share_spread.standard_error[..., 0]
        seen = self.units_by_age
        critical = self.critical(shares.keys)[:, None]
        lower, upper = bootstrap.share_interval(shares["share"][..., 0], error, critical, seen)
        return unstack(
            shares.keys, shares.grid, {}, seen > 0, standard_error=error, lower=lower, upper=upper
        )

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
    study: StudyContext, inputs: MultistateInputs, shares: Schedules, cells: Schedules
) -> Years:
    schedules = inputs.with_mortality.schedules
    of_rates = positions_in(cells.keys[[*KEYS, "link_months"]], schedules.keys)
    of_shares = positions_in(shares.keys[KEYS], schedules.keys)
    # Starting shares that are assumed, or another group's, stay as they are.
    people = Pooling(study, shares).people()[of_shares, 0]
    seen = ratio(people, people.sum(axis=-1, keepdims=True), shares["share"][of_shares, 0])
    is_sampled = np.isclose(seen, inputs.first).all(axis=-1, keepdims=True)

    def of_replicates(_: Floats, first: Floats, rates: Floats | None) -> Floats:
        first = np.where(is_sampled, first[:, of_shares], inputs.first)
        return years_of(study, inputs, np.asarray(rates)[:, of_rates], first)

    return Years(
        schedules.keys.assign(method="multistate"),
        schedules.grid.opened(),
        [*inputs.statuses.statuses, WHOLE],
        years_of(study, inputs, schedules["rate"], inputs.first),
        of_replicates,
    )


def _from_shares(mortality: Mortality, shares: Schedules, statuses: StatusSet) -> Iterator[Years]:
    def table(
        method: str, schedules: Schedules, grid: AgeGrid, years: Callable[[Floats], Floats]
    ) -> Years:
        rows, groups = positions_in(shares.keys[KEYS], schedules.keys), -len(schedules.grid)
        return Years(
            schedules.keys.assign(method=method, link_months=np.nan),
            grid,
            [WHOLE],
            years(schedules["share"])[..., None, :],
            lambda drawn, *_: years(drawn[:, rows, groups:])[..., None, :],
        )

    def net(with_mortality: WithMortality) -> Callable[[Floats], Floats]:
        moved = with_mortality.schedules["share"], with_mortality.schedules["net_share"]
        return lambda drawn: sullivan_tables.net_years(
            with_mortality, statuses, moved_alike(drawn, *moved)
        )

    def gross(drawn: Floats) -> Floats:
        moved = moved_alike(drawn, shares["share"], shares["gross_share"])
        return sullivan_tables.gross_years(shares.grid, moved)

    yield table("gross_years", shares.with_keys(mortality=None), shares.grid, gross)
    for with_mortality in mortality.match(mortality.without_children(shares, statuses), statuses):
        yield table(
            "sullivan", with_mortality.schedules, with_mortality.table.grid, net(with_mortality)
        )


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
    quiet = replace(study, notes=[])  # the tables' own models have told all this
    estimates = {
        statuses.name: RateEstimator(quiet, pairs)
        for statuses, pairs in pooled_stacks(quiet, moves)
    }
    all_inputs = list(multistate_inputs(quiet, rates, shares, life_tables))
    yield from attrition.effects(study, all_inputs, estimates)
    if totals.empty:
        return
    draws, surveys = Replicates(study, units, cells, totals), []
    mortality = Mortality(quiet, life_tables)
    values = [*VALUES, "net_share", "gross_share"]
    for statuses, observed in stack_by_status_set(quiet, survey_shares, [], values):
        estimate = estimates.get(statuses.name)
        tables = list(_from_shares(mortality, observed, statuses))
        for inputs in all_inputs:
            if estimate and inputs.statuses.name == statuses.name:
                tables.append(_multistate(quiet, inputs, observed, estimate.cells))
        surveys.append(Survey(draws, statuses, observed, estimate, tables, contrasts))
    largest = max(table.point.size for survey in surveys for table, *_ in survey.tables)
    for batch in draws.batches(largest * 8):  # a table is made from several arrays of its size
        for survey in surveys:
            survey.add(batch)
    for survey in surveys:
        yield from survey.rows()


SURVEY_INTERVALS = ModelSpec(
    survey_intervals,
    {
        "years": [*VARIANT, "age_start", "initial_status", "status", *BOUNDS],
        "rates": [*KEYS, "age_start", "source", "link_months", "status_set", *MOVE, *BOUNDS],
        "participation": [*KEYS, "age_start", "source", *BOUNDS],
        "differences": [
            *(*VARIANT, "dimension", "versus", "age_start", "status", "standard_error", "margin")
        ],
        "attrition": attrition.COLUMNS,
    },
    large=("totals",),
)
