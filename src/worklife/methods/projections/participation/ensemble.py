"""The method `ensemble`: what followed such a history in other countries, with intervals."""

from itertools import product

import numpy as np
import pandas as pd

from worklife.demography.ages import AgeGrid
from worklife.demography.arrays import Flags, Floats
from worklife.inputs.labels import SEXES, WHOLE
from worklife.inputs.scenarios import Assumptions
from worklife.messages import spans
from worklife.methods.core.context import PLACE, StudyContext
from worklife.methods.core.lookup import ScheduleLookup, is_elsewhere
from worklife.methods.core.schedules import Schedules
from worklife.methods.projections.baseline import CannotProjectError
from worklife.methods.projections.outputs import Uncertainty
from worklife.methods.projections.participation.baseline import OverlayBaseline, Participation
from worklife.methods.projections.participation.ensemble_seed import from_rows
from worklife.projection import ensemble as forecasts
from worklife.projection import ensemble_ages
from worklife.projection.ensemble import AGES, FEWEST_YEARS, MEMORY, RECENT_YEARS

NEEDS = (
    f"Needs participation of both sexes in {FEWEST_YEARS} of the {RECENT_YEARS} years that end in "
    "the base year, apart from `unusual_years`."
)
# As an angle: about 1.5 points at a rate of a half, in the mean over ages.
LARGE_BREAK = 0.03
# Below this participation of women aged 25-54, totals left their intervals too often.
FEW_WOMEN = 0.6


def ensemble(
    study: StudyContext, baseline: OverlayBaseline, assumed: Assumptions, coefficients: pd.DataFrame
) -> Participation:
    if (
        baseline.grid.first >= AGES.starts[-1]
        or baseline.grid.last <= AGES.first
        or len(baseline.grid) < 2
    ):
        raise CannotProjectError("Needs participation in two or more age groups, from 15 to 64.")
    if (baseline.keys["sex"] == "both").any():
        raise CannotProjectError(NEEDS)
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

    model, ahead = from_rows(coefficients), baseline.population.years - baseline.year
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
    return Participation(
        rates,
        (baseline.is_borrowed | is_borrowed[:, None])[:, None],
        np.ones(len(rates), dtype=bool),
        uncertainty=Uncertainty(widths, correlation),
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
        text = f"The history of {study.describe(places[is_short])} is too short for ensemble"
        study.tell(
            "note",
            "projection",
            f"{text}, so the default falls back to another method, without intervals. {NEEDS}",
        )
        raise CannotProjectError(NEEDS)
    return histories[rows], offered.iloc[rows].reset_index(drop=True)


def _report_history(
    study: StudyContext,
    baseline: OverlayBaseline,
    assumed: Assumptions,
    places: pd.DataFrame,
    is_borrowed: Flags,
    known: forecasts.Signals,
) -> None:
    def warn(text: str) -> None:
        study.tell("warning", "projection", f"ensemble: {text}")

    if is_borrowed.any():
        who = study.describe(baseline.keys.loc[is_borrowed, PLACE].drop_duplicates())
        warn(
            f"the history of {who} is too short, so the change and the intervals "
            "are a wider population's (is_borrowed). Those intervals are too narrow."
        )
    if baseline.year in assumed.unusual_years:
        warn(
            f"the base year {baseline.year} is among `unusual_years`, and most of what was unusual "
            "in it is carried forward. Set `projection.base_year` to a usual year to avoid it."
        )
    years = np.arange(baseline.year - MEMORY, baseline.year + 1)
    if skipped := set(years[:-1].tolist()) & set(assumed.unusual_years) & set(study.years):
        text = f"ensemble leaves {spans(skipped)} out of its trends (`unusual_years`)."
        study.tell("note", "projection", text)
    is_break = (np.abs(known.breaks).mean(axis=-1) > LARGE_BREAK).any(axis=-1)
    if is_break.any():
        warn(
            f"participation jumps in {spans(years[is_break.any(axis=0)].tolist())} "
            f"({study.describe(places[is_break.any(axis=1)])}). That is taken as a break in the "
            "series: the new level is kept, and the jump is not continued."
        )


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
    is_part = (places["subgroup"] != WHOLE).to_numpy()
    for holds, text in (
        (
            baseline.population.years[-1] > baseline.year + tested,
            f"after {baseline.year + tested} its changes fade and its intervals widen by a rule "
            "that no backtest has checked",
        ),
        (
            has_few.any(),
            f"under {FEW_WOMEN:.0%} of women aged 25-54 are active in "
            f"{study.describe(places[has_few])}. It has them catch up, as they did in most "
            "countries, but not in all; the intervals of their totals are too narrow. Compare "
            "constant_rates",
        ),
        (
            is_part.any(),
            "it was learnt from whole countries, and draws subgroups towards their levels too",
        ),
        (
            baseline.grid.first < AGES.first,
            f"ages under {AGES.first:g} change in their odds as ages {AGES.label(0)} do",
        ),
    ):
        if holds:
            study.tell("warning", "projection", f"ensemble: {text} (docs/ensemble.md).")
