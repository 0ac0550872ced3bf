"""The method `cohort_participation` (Bermudez and Planelles 2011)."""

from dataclasses import dataclass, field
from functools import cached_property
from itertools import chain, product

import numpy as np
import pandas as pd

from worklife.demography import graduation, population, usual_ages
from worklife.demography.ages import AgeGrid
from worklife.demography.arrays import Flags, Floats, ratio
from worklife.inputs.labels import SEXES, WHOLE
from worklife.inputs.scenarios import Assumptions
from worklife.messages import Message
from worklife.methods.core.context import PLACE, StudyContext
from worklife.methods.core.lookup import NOT_FOUND
from worklife.methods.projections.baseline import CannotProjectError
from worklife.methods.projections.outputs import parameter_rows
from worklife.methods.projections.participation.baseline import (
    CONVERGENCE_YEARS,
    OverlayBaseline,
    OverlayTables,
    Participation,
)
from worklife.methods.projections.participation.targets import reference_curve, schedules_of
from worklife.projection import convergence, sex_ratios
from worklife.registry.needs import YEARS_OF_COHORT_HISTORY

DELAY_YEARS = 3


def cohort_participation(
    study: StudyContext, baseline: OverlayBaseline, assumed: Assumptions, tables: OverlayTables
) -> Participation:
    observed, targets = baseline.observed.activity, tables.targets
    seen = observed.keys["year"].dropna()
    if not assumed.model_fields_set and not (seen <= baseline.year - YEARS_OF_COHORT_HISTORY).any():
        raise CannotProjectError(
            Message("projection.needs_cohort_history", years=YEARS_OF_COHORT_HISTORY)
        )
    if len(baseline.grid) < 3:
        raise CannotProjectError(Message("projection.needs_three_age_groups"))
    converges = assumed.entry_converges_by or assumed.exit_converges_by
    leaders = _leaders(study, baseline, _references(targets) if converges else targets[:0])
    leader, places = pd.MultiIndex.from_tuples(leaders).factorize()
    single, people = baseline.at_single_ages()
    # Wide groups keep the first year's ages here, as in every other method.
    is_wide = usual_ages.is_wide(baseline.grid)[baseline.grid.group_of(single.starts)]
    first_people = usual_ages.totals(single, baseline.structure.first_people)
    people = np.where(is_wide, first_people[:, None], people)
    rates, first = np.zeros((*people.shape[:2], len(baseline.grid))), 0 * baseline.participation
    is_borrowed = np.zeros(rates.shape, bool)
    parameters: dict[tuple[str, str], list[pd.DataFrame]] = {}
    for number, (region, subgroup, *referenced) in enumerate(places):
        keys = pd.DataFrame(
            {"region": region, "subgroup": subgroup, "sex": SEXES, "year": baseline.year}
        )
        if (observed.find(keys) == NOT_FOUND).any():
            raise CannotProjectError(Message("projection.needs_participation_by_sex"))
        members = [(leader == number) & (baseline.keys["sex"] == sex).to_numpy() for sex in SEXES]
        weights = np.stack([people[of_sex].sum(axis=0) for of_sex in members])
        place = _Place(study, baseline, assumed, keys, single, weights[:, 0], targets, referenced)
        curves, is_fallback = place.project()
        for sex, of_sex in enumerate(members):
            rates[of_sex] = graduation.group_means(baseline.grid, curves[sex], single, weights[sex])
            first[of_sex] = place.shares[sex]
        fallback = graduation.group_means(
            baseline.grid, is_fallback.astype(float), single, np.ones(len(single))
        )
        is_borrowed[members[0]] = fallback > 0
        parameters.setdefault((region, subgroup), place.parameters)
    end = assumed.convergence_year or baseline.year + CONVERGENCE_YEARS
    left = 1 - convergence.progress(baseline.population.years, baseline.year, end)
    rates += (baseline.participation - first)[:, None] * left[:, None]
    if count := int((np.abs(rates - 0.5) > 0.5 + 1e-9).sum()):
        study.tell("note", Message("projection.regional_rates_capped", count=count))
    return Participation(
        np.clip(rates, 0.0, 1.0), is_borrowed, parameters=list(chain(*parameters.values()))
    )


def _references(targets: pd.DataFrame) -> pd.DataFrame:
    return targets[(targets["sex"] == "male") & (targets["type"].fillna("") == "")]


def _leaders(
    study: StudyContext, baseline: OverlayBaseline, references: pd.DataFrame
) -> list[tuple[str, ...]]:
    """For each series, the widest place that was observed and the nearest with a reference."""
    observed = baseline.observed.activity.keys
    observed = observed[(observed["year"].fillna(baseline.year) == baseline.year).to_numpy(bool)]
    known, referenced = (
        set(rows[PLACE].itertuples(index=False, name=None)) for rows in (observed, references)
    )
    leaders = []
    for region, subgroup in baseline.keys[PLACE].itertuples(index=False):
        line = study.lineage(region)
        wider = (key for key in product(line[::-1], [subgroup]) if key in known)
        leader = next(wider, (region, subgroup))
        nearer = (key for key in product(line, (subgroup, WHOLE)) if key in referenced)
        leaders.append((*leader, *next(nearer, leader)))
    return leaders


@dataclass
class _Place:
    """One population's women and men. Curves are at single ages."""

    study: StudyContext
    baseline: OverlayBaseline
    assumed: Assumptions
    keys: pd.DataFrame
    single: AgeGrid
    weights: Floats
    targets: pd.DataFrame
    referenced: list[str]
    """The region and subgroup from which a reference is sought."""
    parameters: list[pd.DataFrame] = field(default_factory=list)

    @cached_property
    def shares(self) -> Floats:
        observed = self.baseline.observed.activity
        return self.baseline.observed_at(observed, observed.find(self.keys), self.baseline.grid)

    def _curves(self, shares: Floats, weights: Floats) -> Floats:
        return graduation.at_single_ages(
            self.baseline.grid, shares, self.single, weights, self.assumed.pension_age
        )

    def _history(self) -> Floats:
        """`(sex, year, age)`, for every year from the first observed to the base year."""
        years, past = self.baseline.history(self.keys, self.baseline.grid, self.baseline.year - 1)
        is_whole = ~np.isnan(past).any(axis=(0, 2))
        years = np.append(years[is_whole], self.baseline.year)
        known = np.concatenate([np.moveaxis(past[:, is_whole], 1, 0), self.shares[None]])
        every = population.between_years(known, years, np.arange(years[0], years[-1] + 1))
        return self._curves(np.moveaxis(np.clip(every, 0, 1), 0, 1), self.weights[:, None])

    def _reference(self, flow: str) -> Floats:
        """The curve of the targets for this flow, as the mean of their years."""
        rows = _references(self.targets)
        flows = rows["flow"].fillna("")
        schedules = schedules_of(rows[flows == (flow if (flows == flow).any() else "")])
        region, subgroup = self.referenced
        wider = (
            (place, group, "male", "")
            for place in self.study.lineage(region)
            for group in (subgroup, WHOLE)
        )
        nearest = next((schedules[key] for key in wider if key in schedules), None)
        if nearest is None:
            raise CannotProjectError(Message("projection.needs_reference", flow=flow))
        people = self.baseline.structure.first_people[self.baseline.keys["sex"] == "male"].sum(
            axis=0
        )
        curve = reference_curve(
            self.study, flow, nearest, self.baseline.grid, people, self.assumed.pension_age
        )
        return usual_ages.means(self.single, curve, people)

    def _men(self, history: Floats, years: np.ndarray) -> Floats:
        assumed, curve = self.assumed, history[-1]
        ends = {"exit": assumed.exit_converges_by, "entry": assumed.entry_converges_by}
        exits, entries = (self._reference(flow) if end else curve for flow, end in ends.items())
        weights = [convergence.progress(years, self.baseline.year, end) for end in ends.values()]
        curves = convergence.converge(curve, (exits, entries), (weights[0], weights[1]))
        if assumed.entry_delay == "none":
            return curves
        if len(history) <= DELAY_YEARS:
            self.study.tell(
                "warning", Message("projection.entry_delay_without_history", years=DELAY_YEARS)
            )
            return curves
        last = 0 if assumed.entry_delay == "temporary" else 1
        paces = np.interp(
            years - self.baseline.year, [0, DELAY_YEARS, 2 * DELAY_YEARS], [0, 1, last]
        )
        return curves * convergence.delay(
            history[-1 - DELAY_YEARS], curve, self.single.starts, paces
        )

    def _ratios(self, history: Floats, years: np.ndarray) -> tuple[Floats, Flags]:
        ages, assumed = self.single.starts, self.assumed
        ratios = np.tile(ratio(history[0, -1], history[1, -1], 1.0), (len(years), 1))
        is_fitted = np.full(ratios.shape, assumed.sex_ratios == "constant")
        if (
            assumed.sex_ratios == "cohort"
            and history.shape[1] > YEARS_OF_COHORT_HISTORY
            and ages[0] + 1 < assumed.pension_age
        ):
            ratios, is_fitted, fitted = sex_ratios.project_ratios(
                history[0], history[1], ages, assumed.pension_age, len(years) - 1
            )
            born = years[-1] - int(ages[0]) - np.arange(len(fitted.plateau))[::-1]
            named = {f"sex_ratio_{name}": values[None] for name, values in vars(fitted).items()}
            self.parameters += parameter_rows(self.keys[:1], None, born, **named)
            self.study.tell("note", Message("projection.cohorts_follow_trend"))
            self._report_width()
        elif assumed.sex_ratios == "cohort":
            self.study.tell(
                "warning", Message("projection.sex_ratios_held", years=YEARS_OF_COHORT_HISTORY)
            )
        closing = convergence.progress(
            years[:, None] - ages, self.baseline.year - int(ages[0]), assumed.parity_cohort
        )
        is_fitted[0] = True
        return ratios + closing * np.maximum(1 - ratios, 0), ~is_fitted & (
            ages < assumed.pension_age
        )

    def _report_width(self) -> None:
        grid = self.baseline.grid
        widths = grid.closed_widths * (grid.starts < self.assumed.pension_age)
        if widths.max() > usual_ages.VERY_WIDE:
            self.study.tell(
                "warning",
                Message("projection.cohorts_in_wide_group", ages=grid.label(int(widths.argmax()))),
            )

    def project(self) -> tuple[Floats, Flags]:
        """Curves `(sex, year, age)`, and where women's are a fallback."""
        wanted = self.baseline.population.years
        history, years = self._history(), np.arange(self.baseline.year, wanted[-1] + 1)
        men, (ratios, is_fallback) = self._men(history[1], years), self._ratios(history, years)
        # Where no man works there is no ratio, and women's own participation stands.
        women = np.where(history[1, -1] > 0, np.minimum(ratios * men, 1.0), history[0, -1])
        return np.stack([women, men])[:, wanted - years[0]], is_fallback[wanted - years[0]]
