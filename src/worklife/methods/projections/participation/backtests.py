"""Each method run from each past origin, on the data up to that origin alone."""

from dataclasses import replace

import numpy as np
import pandas as pd

from worklife.inputs.scenarios import BASE_SCENARIO, Assumptions, ProjectionSettings
from worklife.messages import InputError, Message, spans
from worklife.methods.core.context import AGES, PLACE, SERIES, ResultParts, StudyContext
from worklife.methods.core.schedules import unstack
from worklife.methods.projections.baseline import CannotProjectError
from worklife.methods.projections.layers import of_scenario
from worklife.methods.projections.outputs import rate_bounds
from worklife.methods.projections.participation.baseline import OverlayTables, overlay_baseline
from worklife.methods.projections.participation.projected_rates import project
from worklife.methods.shares.observed import ObservedShares
from worklife.registry.method import Method, Property
from worklife.registry.methods import methods_that

LONGEST_HORIZON = 30
MOST_PLACES = 60
# In each age group, where nothing says how many there are. Large, so that no such regions pass
# for adding up to their parent within rounding.
STAND_IN_PEOPLE = 1e6


def backtests(
    study: StudyContext,
    population: pd.DataFrame,
    shares: pd.DataFrame,
    tables: OverlayTables,
) -> ResultParts:
    """Forecasts of the years that were later observed. SQL compares them."""
    shares = shares[shares["year"].notna() & (shares["sex"] != "both")]
    years, ran = np.unique(shares["year"].to_numpy(int)), set()
    origins = years[:-1].tolist()[::-1][: study.settings.projection.backtest_origins][::-1]
    if not origins:
        return
    places = _places(study, shares)
    shares = shares.merge(places)
    tables = replace(tables, transition_rates=tables.transition_rates.merge(places))
    population = of_scenario(study, population, BASE_SCENARIO).merge(places)
    for origin in origins:
        later_years = years[(years > origin) & (years <= origin + LONGEST_HORIZON)]
        if not len(later_years):
            continue
        try:
            for rows in _from_origin(study, origin, later_years, population, shares, tables):
                ran.add(rows["method"].iloc[0])
                yield "past_forecasts", rows
        except (CannotProjectError, InputError) as reason:
            study.tell(
                "note",
                Message("backtests.origin_passed_over", origin=origin, reason=reason.message),
            )
    study.tell("note", Message("backtests.origins", origins=spans(origins)))
    if study.settings.split_open_group or "census_sample" in study.tables:
        study.tell("warning", Message("backtests.later_year_read"))
    for method in methods_that(Property.LEARNT_FROM_OTHER_COUNTRIES):
        if method.name in ran:
            study.about(method=method.name).tell(
                "warning", Message("backtests.flattered", method=method.name)
            )


def _places(study: StudyContext, shares: pd.DataFrame) -> pd.DataFrame:
    """As many whole levels as the limit allows. Those below cannot change the ones above."""
    places = shares[PLACE].drop_duplicates().sort_values(PLACE)
    depth = study.depth(places)
    is_kept = depth.rank(method="max") <= MOST_PLACES
    if not is_kept.any():
        is_kept = depth.rank(method="first") <= MOST_PLACES
    if not is_kept.all():
        study.tell(
            "note", Message("backtests.widest_places", kept=is_kept.sum(), places=len(places))
        )
    return places[is_kept]


def _from_origin(
    study: StudyContext,
    origin: int,
    later_years: np.ndarray,
    population: pd.DataFrame,
    shares: pd.DataFrame,
    tables: OverlayTables,
) -> list[pd.DataFrame]:
    """The tables are cut here, before any look-up of a nearest year can reach past the origin."""
    shares = shares[shares["year"] <= origin]
    # A linked pair is dated by its first interview, and its second may be in a later year.
    rates = tables.transition_rates
    waiting = np.ceil(rates["link_months"].astype(float).fillna(0) / 12)
    rates = rates[rates["year"].astype(float) + waiting <= origin]
    tables = replace(tables, transition_rates=rates, targets=tables.targets[:0])
    people = _population_at(origin, population[population["year"] <= origin], shares)
    last = int(later_years[-1])
    at_origin = replace(
        study,
        settings=study.settings.model_copy(
            update={"projection": ProjectionSettings(base_year=origin, horizon=last)}
        ),
        years=[year for year in study.years if year <= origin],
        notes=[],
    )
    held = pd.concat([people.assign(year=year) for year in (origin, last)], ignore_index=True)
    baseline = overlay_baseline(at_origin, held, ObservedShares(at_origin, shares), origin, last)
    parts = []
    for method in methods_that(Property.HAS_BACKTESTS):
        try:
            projected = project(
                at_origin, method, baseline, _assumed(study, method), tables
            ).projected
        except CannotProjectError:
            continue
        arrays = {
            name: np.moveaxis(values[: len(projected.rates), later_years - origin], 1, -1)
            for name, values in ({"rate": projected.rates} | rate_bounds(projected)).items()
        }
        keys = projected.hierarchy.keys[SERIES][: len(projected.rates)].assign(
            method=method.name, origin_year=origin
        )
        parts.append(unstack(keys, baseline.grid, {"year": later_years.tolist()}, **arrays))
    return parts


def _assumed(study: StudyContext, method: Method) -> Assumptions:
    """The defaults, since assumptions are about the future. `unusual_years` is about the past."""
    if "unusual_years" not in method.assumptions:
        return Assumptions()
    return Assumptions(unusual_years=study.scenarios_of(method.name)[BASE_SCENARIO].unusual_years)


def _population_at(origin: int, counted: pd.DataFrame, shares: pd.DataFrame) -> pd.DataFrame:
    """Weights for each series observed at the origin: its last count, or else the survey's."""
    seen = shares[(shares["year"] == origin) & (shares["status_set"] == "activity")]
    seen = seen[seen["preference"] == seen.groupby(SERIES)["preference"].transform("min")]
    surveyed = seen.groupby([*SERIES, *AGES], dropna=False)["population"].sum(min_count=1)
    surveyed = surveyed.fillna(STAND_IN_PEOPLE).reset_index()
    counted = counted[counted["year"] == counted.groupby(SERIES)["year"].transform("max")]
    counted = counted[surveyed.columns].merge(surveyed[SERIES].drop_duplicates())
    is_counted = pd.MultiIndex.from_frame(surveyed[SERIES]).isin(
        pd.MultiIndex.from_frame(counted[SERIES])
    )
    return pd.concat([counted, surveyed[~is_counted]])
