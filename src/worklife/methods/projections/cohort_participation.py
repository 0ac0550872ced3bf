"""The method `cohort_participation` (Bermudez and Planelles 2011)."""

from dataclasses import dataclass, field

import numpy as np
import pandas as pd

from worklife.demography import graduation, population
from worklife.demography.ages import AgeGrid
from worklife.demography.arrays import Flags, Floats, ratio
from worklife.inputs.labels import SEXES, WHOLE
from worklife.inputs.scenarios import Assumptions
from worklife.messages import InputError
from worklife.methods.catalogue import NOT_FOUND
from worklife.methods.projections.base import (
    CONVERGENCE_YEARS,
    Base,
    CannotProjectError,
    Participation,
    nan_mean,
)
from worklife.methods.projections.rows import parameter_rows
from worklife.methods.projections.targets import schedules_of
from worklife.methods.study import StudyContext
from worklife.projection import convergence, sex_ratios

DELAY_YEARS = 3
FEWEST_YEARS = 10


def cohort_participation(
    study: StudyContext, base: Base, assumed: Assumptions, targets: pd.DataFrame
) -> Participation:
    observed = base.observed.activity
    seen = observed.keys["year"].dropna()
    if not assumed.model_fields_set and not (seen <= base.year - FEWEST_YEARS).any():
        raise CannotProjectError(
            f"Needs participation from {FEWEST_YEARS} years before the base year, or a "
            "scenario of its own."
        )
    if len(base.grid) < 3:
        raise CannotProjectError("Needs participation in three or more age groups.")
    # Each population follows the widest one above it whose participation is known.
    known = set(
        observed.keys.loc[
            (observed.keys["year"].fillna(base.year) == base.year).to_numpy(bool),
            ["region", "subgroup"],
        ].itertuples(index=False, name=None)
    )
    leaders = [
        next(
            (
                (own, subgroup)
                for own in reversed(study.lineage(region))
                if (own, subgroup) in known
            ),
            (region, subgroup),
        )
        for region, subgroup in zip(base.keys["region"], base.keys["subgroup"], strict=True)
    ]
    leader, places = pd.MultiIndex.from_tuples(leaders).factorize()
    single, people = base.at_single_ages()
    rates, is_borrowed, parameters = (
        np.zeros((*people.shape[:2], len(base.grid))),
        np.zeros((*people.shape[:2], len(base.grid)), bool),
        [],
    )
    first = np.zeros_like(base.participation)
    for number, (region, subgroup) in enumerate(places):
        keys = pd.DataFrame(
            {"region": region, "subgroup": subgroup, "sex": SEXES, "year": base.year}
        )
        if (observed.find(keys) == NOT_FOUND).any():
            raise CannotProjectError("Needs the participation of both sexes.")
        members = [(leader == number) & (base.keys["sex"] == sex).to_numpy() for sex in SEXES]
        weights = np.stack([people[own].sum(axis=0) for own in members])
        place = _Place(study, base, assumed, keys, single, weights[:, 0], targets)
        curves, is_fallback = place.project()
        for sex, own in enumerate(members):
            rates[own], first[own] = (
                graduation.group_means(base.grid, curves[sex], single, weights[sex]),
                place.shares[sex],
            )
        is_borrowed[members[0]] = (
            graduation.group_means(
                base.grid, is_fallback.astype(float), single, np.ones(len(single))
            )
            > 0
        )
        parameters += place.parameters
    end = assumed.convergence_year or base.year + CONVERGENCE_YEARS
    left = 1 - convergence.progress(base.population.years, base.year, end)
    rates += (base.participation - first)[:, None] * left[:, None]
    if count := int((np.abs(rates - 0.5) > 0.5 + 1e-9).sum()):
        text = f"cohort_participation keeps {count} rates of regions at 0 or 1 that would pass it."
        study.tell("note", "projection", text)
    is_kept = np.ones(len(rates), dtype=bool)
    return Participation(
        np.clip(rates, 0.0, 1.0), is_borrowed | base.is_borrowed[:, None], is_kept, 0.0, parameters
    )


@dataclass
class _Place:
    """One population's women and men. Curves are at single ages."""

    study: StudyContext
    base: Base
    assumed: Assumptions
    keys: pd.DataFrame
    single: AgeGrid
    weights: Floats
    targets: pd.DataFrame
    parameters: list[pd.DataFrame] = field(default_factory=list)

    @property
    def shares(self) -> Floats:
        observed = self.base.observed.activity
        return observed.at_ages(observed.find(self.keys), "share", self.base.grid, (2,))[..., 0]

    def _curves(self, shares: Floats, weights: Floats) -> Floats:
        return graduation.at_single_ages(
            self.base.grid, shares, self.single, weights, self.assumed.pension_age
        )

    def _history(self) -> Floats:
        """`(sex, year, age)`, for every year from the first observed to the base year."""
        years, past = self.base.history(self.keys, self.base.grid, self.base.year - 1)
        is_whole = ~np.isnan(past).any(axis=(0, 2))
        years = np.append(years[is_whole], self.base.year)
        known = np.concatenate([np.moveaxis(past[:, is_whole], 1, 0), self.shares[None]])
        every = population.between_years(known, years, np.arange(years[0], years[-1] + 1))
        return self._curves(np.moveaxis(np.clip(every, 0, 1), 0, 1), self.weights[:, None])

    def _reference(self, flow: str) -> Floats:
        """The curve of the targets for this flow, as the mean of their years."""
        rows = self.targets[
            (self.targets["sex"] == "male") & (self.targets["type"].fillna("") == "")
        ]
        flows = rows["flow"].fillna("")
        schedules = schedules_of(
            rows[flows == (flow if (flows == flow).any() else "")], self.base.grid
        )
        region, subgroup = self.keys.iloc[0][["region", "subgroup"]]
        wider = (
            (place, group, "male", "")
            for place in self.study.lineage(region)
            for group in (subgroup, WHOLE)
        )
        found = next((schedules[key] for key in wider if key in schedules), None)
        if found is None:
            raise CannotProjectError(
                f"Needs men's `targets` for {flow}, or `{flow}_converges_by: null`."
            )
        shares = nan_mean(np.stack(list(found.values())), axis=0)
        if np.isnan(shares).any():
            problem = (
                f"the reference for {flow} lacks ages "
                f"{self.base.grid.label(int(np.isnan(shares).argmax()))}"
            )
            raise InputError(
                self.study.file_of("targets"), problem, "Give every age that is projected."
            )
        return self._curves(shares, self.weights[1])

    def _men(self, history: Floats, years: np.ndarray) -> Floats:
        assumed, curve = self.assumed, history[-1]
        ends = {"exit": assumed.exit_converges_by, "entry": assumed.entry_converges_by}
        exits, entries = (self._reference(flow) if end else curve for flow, end in ends.items())
        weights = [convergence.progress(years, self.base.year, end) for end in ends.values()]
        curves = convergence.converge(curve, (exits, entries), (weights[0], weights[1]))
        if assumed.entry_delay == "none":
            return curves
        if len(history) <= DELAY_YEARS:
            text = (
                "`entry_delay` has no effect: it needs participation "
                f"{DELAY_YEARS} years before the base."
            )
            self.study.tell("warning", "projection", text)
            return curves
        last = 0 if assumed.entry_delay == "temporary" else 1
        paces = np.interp(years - self.base.year, [0, DELAY_YEARS, 2 * DELAY_YEARS], [0, 1, last])
        return curves * convergence.delay(
            history[-1 - DELAY_YEARS], curve, self.single.starts, paces
        )

    def _ratios(self, history: Floats, years: np.ndarray) -> tuple[Floats, Flags]:
        ages, assumed = self.single.starts, self.assumed
        ratios = np.tile(ratio(history[0, -1], history[1, -1], 1.0), (len(years), 1))
        is_fitted = np.full(ratios.shape, assumed.sex_ratios == "constant")
        if (
            assumed.sex_ratios == "cohort"
            and history.shape[1] > FEWEST_YEARS
            and ages[0] + 1 < assumed.pension_age
        ):
            ratios, is_fitted, own = sex_ratios.project_ratios(
                history[0], history[1], ages, assumed.pension_age, len(years) - 1
            )
            born = years[-1] - int(ages[0]) - np.arange(len(own.plateau))[::-1]
            named = {f"sex_ratio_{name}": values[None] for name, values in vars(own).items()}
            self.parameters += parameter_rows(self.keys[:1], None, born, **named)
            text = (
                "Cohorts whose curve is not identified follow the trend of "
                "the others (is_borrowed)."
            )
            self.study.tell("note", "projection", f"cohort_participation: {text}")
        elif assumed.sex_ratios == "cohort":
            text = (
                f"Without {FEWEST_YEARS} earlier years, women keep their ratio to men at each age."
            )
            self.study.tell("warning", "projection", f"cohort_participation: {text}")
        closing = convergence.progress(
            years[:, None] - ages, self.base.year - int(ages[0]), assumed.parity_cohort
        )
        is_fitted[0] = True
        return ratios + closing * np.maximum(1 - ratios, 0), ~is_fitted & (
            ages < assumed.pension_age
        )

    def project(self) -> tuple[Floats, Flags]:
        """Curves `(sex, year, age)`, and where women's are a fallback."""
        wanted = self.base.population.years
        history, years = self._history(), np.arange(self.base.year, wanted[-1] + 1)
        men, (ratios, is_fallback) = self._men(history[1], years), self._ratios(history, years)
        # Where no man works there is no ratio, and women's own participation stands.
        women = np.where(history[1, -1] > 0, np.minimum(ratios * men, 1.0), history[0, -1])
        return np.stack([women, men])[:, wanted - years[0]], is_fallback[wanted - years[0]]
