"""The method `ensemble`: what followed such a history in other countries, with intervals."""

from itertools import product

import numpy as np
import pandas as pd

from worklife.demography.ages import AgeGrid
from worklife.demography.arrays import Flags, Floats
from worklife.inputs.labels import SEXES, WHOLE
from worklife.inputs.scenarios import Assumptions
from worklife.messages import Message, spans
from worklife.methods.core.context import PLACE, StudyContext
from worklife.methods.core.lookup import ScheduleLookup, is_elsewhere
from worklife.methods.core.schedules import Schedules
from worklife.methods.projections.baseline import CannotProjectError
from worklife.methods.projections.outputs import Uncertainty
from worklife.methods.projections.participation.baseline import (
    OverlayBaseline,
    OverlayTables,
    Participation,
)
from worklife.methods.projections.participation.ensemble_seed import from_rows
from worklife.methods.projections.runs import about_dropping_out
from worklife.projection import ensemble as forecasts
from worklife.projection import ensemble_ages
from worklife.projection.ensemble import AGES, FEWEST_YEARS, MEMORY, RECENT_YEARS

NEEDS_HISTORY = Message("projection.needs_recent_history", fewest=FEWEST_YEARS, years=RECENT_YEARS)
# As an angle: about 1.5 points at a rate of a half, in the mean over ages.
LARGE_BREAK = 0.03
# Below this participation of women aged 25-54, totals left their intervals too often.
FEW_WOMEN = 0.6


def ensemble(
    study: StudyContext, baseline: OverlayBaseline, assumed: Assumptions, tables: OverlayTables
) -> Participation:
    if (
        baseline.grid.first >= AGES.starts[-1]
        or baseline.grid.last <= AGES.first
        or len(baseline.grid) < 2
    ):
        raise CannotProjectError(Message("projection.needs_working_ages"))
    if (baseline.keys["sex"] == "both").any():
        raise CannotProjectError(NEEDS_HISTORY)
    place, names = pd.MultiIndex.from_frame(baseline.keys[PLACE]).factorize()
    places, sex = (
        names.to_frame(index=False, name=PLACE),
        (baseline.keys["sex"] == SEXES[1]).to_numpy(int),
    )
    standard, lenders = _standard_histories(study, baseline, assumed, places)
    observed = baseline.observed.activity
    grids = {schedules.grid for schedules in observed.stacks_at(observed.find(baseline.keys))}
    alike = ScheduleLookup(
        study, [schedules for schedules in observed.stacks if schedules.grid in grids]
    )
    histories = _histories(baseline, alike, places, baseline.grid, assumed)
    histories[place, -1, sex] = baseline.participation

    model, ahead = (
        from_rows(tables.ensemble_coefficients),
        baseline.population.years - baseline.year,
    )
    known = forecasts.signals(standard)
    rates, widths, correlation = ensemble_ages.in_own_groups(
        baseline.grid,
        histories,
        standard,
        forecasts.forecast(model, known, ahead),
        forecasts.correlation(model, ahead),
    )
    has_history, noise = forecasts.has_enough(histories), np.zeros_like(rates[:, 0])
    noise[has_history] = ensemble_ages.extra_noise(
        baseline.grid, histories[has_history], standard[has_history]
    )
    rates, widths = rates[place, :, sex], np.hypot(widths, noise[:, None])[place, :, sex]
    rates[:, ahead == 0], widths[:, ahead == 0] = baseline.participation[:, None], 0.0

    lending = lenders.iloc[place].assign(sex=baseline.keys["sex"].to_numpy(), year=baseline.year)
    is_borrowed = is_elsewhere(study, baseline.keys, observed.keys_at(observed.find(lending)))
    _report_history(study, baseline, assumed, places, is_borrowed, known)
    _report_reach(study, baseline, places, standard, model.horizons[-1])
    if assumed.pension_age_rise:
        study.tell("warning", Message("projection.ensemble_with_pension_rise"))
    return Participation(
        rates, is_borrowed[:, None, None], uncertainty=Uncertainty(widths, correlation)
    )


def _histories(
    baseline: OverlayBaseline,
    lookup: ScheduleLookup,
    places: pd.DataFrame,
    grid: AgeGrid,
    assumed: Assumptions,
) -> Floats:
    """`(place, year, sex, age)`"""
    keys, origin = places.merge(pd.DataFrame({"sex": SEXES}), how="cross"), baseline.year
    years, shares = baseline.history(keys, grid, origin, lookup)
    is_usual = ~np.isin(years, assumed.unusual_years) | (years == origin)
    is_used = is_usual & (years >= origin - MEMORY)
    histories = np.full((len(keys), MEMORY + 1, len(grid)), np.nan)
    histories[:, years[is_used] - origin - 1] = shares[:, is_used]
    return np.swapaxes(histories.reshape(len(places), len(SEXES), MEMORY + 1, -1), 1, 2)


def _standard_histories(
    study: StudyContext, baseline: OverlayBaseline, assumed: Assumptions, places: pd.DataFrame
) -> tuple[Floats, pd.DataFrame]:
    """Each place's history in `AGES`, or that of the nearest wider one with enough, and whose."""
    stacks = []
    for schedules in baseline.observed.activity.stacks:
        # A year that lacks some of the ages projected would be read as a change.
        if schedules.grid.first <= baseline.grid.first and schedules.grid.last >= min(
            baseline.grid.last, AGES.starts[-1]
        ):
            active = ensemble_ages.in_standard_groups(schedules.grid, schedules["share"][..., 0])
            stacks.append(
                Schedules(schedules.keys, AGES, {"share": np.stack([active, 1 - active], axis=-1)})
            )
    choices = [
        [(area, group) for group, area in product([subgroup, WHOLE], study.lineage(region))]
        for region, subgroup in places.itertuples(index=False)
    ]
    offered = pd.DataFrame(sorted({key for choice in choices for key in choice}), columns=PLACE)
    histories = _histories(baseline, ScheduleLookup(study, stacks), offered, AGES, assumed)
    histories[np.isnan(histories).any(axis=(2, 3))] = np.nan
    observed = set(baseline.observed.activity.keys[PLACE].itertuples(index=False, name=None))
    enough = offered[forecasts.has_enough(histories)]
    usable = {
        (area, group): row for row, area, group in enough.itertuples() if (area, group) in observed
    }
    rows = [next((usable[key] for key in choice if key in usable), -1) for choice in choices]
    if (is_short := np.array(rows) < 0).any():
        who = study.describe(places[is_short])
        about_dropping_out(study).tell(
            "note", Message("projection.ensemble_not_run", who=who, reason=NEEDS_HISTORY)
        )
        raise CannotProjectError(NEEDS_HISTORY)
    return histories[rows], offered.iloc[rows].reset_index(drop=True)


def _report_history(
    study: StudyContext,
    baseline: OverlayBaseline,
    assumed: Assumptions,
    places: pd.DataFrame,
    is_borrowed: Flags,
    known: forecasts.Signals,
) -> None:
    if is_borrowed.any():
        who = study.describe(baseline.keys.loc[is_borrowed, PLACE].drop_duplicates())
        study.tell("warning", Message("projection.ensemble_history_borrowed", who=who))
    if baseline.year in assumed.unusual_years:
        study.tell("warning", Message("projection.ensemble_unusual_base_year", year=baseline.year))
    years = np.arange(baseline.year - MEMORY, baseline.year + 1)
    if skipped := set(years[:-1].tolist()) & set(assumed.unusual_years) & set(study.years):
        study.tell("note", Message("projection.ensemble_years_left_out", years=spans(skipped)))
    is_break = (np.abs(known.breaks).mean(axis=-1) > LARGE_BREAK).any(axis=-1)
    if is_break.any():
        jumps = spans(years[is_break.any(axis=0)].tolist())
        who = study.describe(places[is_break.any(axis=1)])
        study.tell("warning", Message("projection.ensemble_break", years=jumps, who=who))


def _report_reach(
    study: StudyContext,
    baseline: OverlayBaseline,
    places: pd.DataFrame,
    standard: Floats,
    tested: int,
) -> None:
    """Where the study lies beyond what the ensemble was learnt and scored on."""
    is_prime = (AGES.starts >= 25) & (AGES.starts < 55)
    has_few = standard[:, -1, 0, is_prime].mean(axis=-1) < FEW_WOMEN
    if baseline.population.years[-1] > (last := baseline.year + tested):
        study.tell("warning", Message("projection.ensemble_beyond_backtests", year=last))
    if has_few.any():
        who = study.describe(places[has_few])
        study.tell(
            "warning", Message("projection.ensemble_few_women", percent=100 * FEW_WOMEN, who=who)
        )
    if (places["subgroup"] != WHOLE).any():
        study.tell("warning", Message("projection.ensemble_of_subgroups"))
    if baseline.grid.first < AGES.first:
        study.tell(
            "warning",
            Message("projection.ensemble_of_children", age=AGES.first, ages=AGES.label(0)),
        )
