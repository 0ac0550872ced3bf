"""The method `target_interpolation`: straight lines to targets by type of area (Puebla thesis)."""

from collections import defaultdict
from functools import cache
from itertools import product

import numpy as np
import pandas as pd

from worklife.demography import graduation, usual_ages
from worklife.demography.ages import AgeGrid
from worklife.demography.arrays import Flags, Floats
from worklife.inputs.labels import WHOLE
from worklife.inputs.scenarios import Assumptions
from worklife.messages import InputError, Message, listing, suggestion
from worklife.methods.core.context import SERIES, StudyContext
from worklife.methods.projections.hierarchy import Hierarchy
from worklife.methods.projections.outputs import parameter_rows
from worklife.methods.projections.participation.baseline import (
    OverlayBaseline,
    OverlayTables,
    Participation,
    mean_of_known,
)
from worklife.methods.projections.participation.targets import (
    TargetsByYear,
    TargetSchedule,
    meeting,
    of_participation,
    schedules_of,
)


def target_interpolation(
    study: StudyContext, baseline: OverlayBaseline, assumed: Assumptions, tables: OverlayTables
) -> Participation:
    targets = schedules_of(of_participation(tables.targets))
    _, projected_ages = usual_ages.single_ages_of(baseline.grid)
    curves = baseline.structure.curves(baseline.participation)
    curves = graduation.continued(curves, projected_ages.start)  # (series, age of EVERY_AGE)
    types, inferred = _types(study, baseline, curves, targets)
    series_by_target = defaultdict(list)
    for row, (region, subgroup, sex) in enumerate(baseline.keys[SERIES].itertuples(index=False)):
        places = product(study.lineage(region), (types.get(region, ""), ""), (subgroup, WHOLE))
        keys = ((place, group, sex, kind) for place, kind, group in places)
        if key := next((key for key in keys if key in targets), None):
            series_by_target[key].append(row)
    years = baseline.population.years
    held = baseline.structure.with_ageing(
        np.repeat(baseline.participation[:, None], len(years), axis=1)
    )
    led = _RatesToTargets(study, baseline, assumed.target_year or int(years[-1]), curves, held)
    targeted = {row: key[:2] for key, series in series_by_target.items() for row in series}
    for key, series in series_by_target.items():
        led.lead_to(targets[key], series)
    _follow_regions(study, baseline, led.rates, led.has_target)
    study.tell("note", Message("projection.without_target"))
    parameters = []
    for kind in sorted(set(inferred.values())):
        is_of_type = (baseline.keys["region"].map(inferred) == kind).to_numpy(bool, na_value=False)
        parameters += parameter_rows(
            baseline.keys, **{f"type={kind}": np.where(is_of_type, 1.0, np.nan)}
        )
    return Participation(
        led.rates,
        parameters=parameters,
        has_ageing=True,
        stated=led.progress,
        targeted=[targeted.get(row) for row in range(len(held))],
    )


class _RatesToTargets:
    """Rates `(series, year, age)`, which start as constant rates and are led to their targets."""

    def __init__(
        self,
        study: StudyContext,
        baseline: OverlayBaseline,
        default_year: int,
        curves: Floats,
        rates: Floats,
    ) -> None:
        self.study, self.baseline, self.default_year, self.rates = (
            study,
            baseline,
            default_year,
            rates,
        )
        self.progress, self.has_target = np.zeros_like(rates), np.zeros(len(rates), dtype=bool)
        self.curves = curves
        self.people_in = cache(baseline.population.at_every_age)

    def lead_to(self, schedules: TargetsByYear, series: list[int]) -> None:
        """On straight lines through each target in turn. After the last, each age stays level."""
        baseline, grid, years = (
            self.baseline,
            self.baseline.grid,
            self.baseline.population.years[:, None],
        )
        dated = {
            self.default_year if np.isnan(year) else int(year): schedule
            for year, schedule in schedules.items()
        }
        if max(dated) <= baseline.year:
            fault = Message("projection.target_too_early", year=max(dated), base_year=baseline.year)
            raise InputError(self.study.file_of("targets"), fault, column="year")
        curve, rates, level = (
            self.curves[series],
            self.rates[series],
            baseline.participation[series],
        )
        since, progress = np.full(len(grid), baseline.year), np.zeros(rates.shape[1:])
        for year in sorted(year for year in dated if year > baseline.year):
            people = self.people_in(year)[series]
            curve, is_given = meeting(dated[year], self._at(curve, level, people, series), people)
            self._report_beyond(dated[year])
            is_set = usual_ages.totals(grid, is_given.astype(float)) > 0
            target = usual_ages.means(grid, curve, people)
            part = np.clip((years - since) / (year - since), 0, 1)
            line = level[:, None] + part * (target - level)[:, None]
            line = np.where(years > year, self._ageing(curve, target, people, series), line)
            rates = np.where(is_set & (years > since), line, rates)
            progress = np.maximum(progress, is_set * part)
            level, since = np.where(is_set, target, level), np.where(is_set, year, since)
        self.rates[series] = np.clip(rates, 0.0, 1.0)  # what is left to clip is rounding
        self.progress[series], self.has_target[series] = progress, True

    def _at(self, curve: Floats, level: Floats, people: Floats, series: list[int]) -> Floats:
        """The curve, such that the groups which do not follow their ages have their `level`."""
        grid, (single, held) = self.baseline.grid, usual_ages.single_ages_of(self.baseline.grid)
        is_split, curve = self.baseline.structure.is_split[series], curve.copy()
        means = np.where(is_split, usual_ages.means(grid, curve, people), level)
        curve[:, held] = graduation.with_means(grid, curve[:, held], means, single, people[:, held])
        return curve

    def _ageing(self, curve: Floats, level: Floats, people: Floats, series: list[int]) -> Floats:
        """`(series, year, age)`: the rates that this curve gives at each year's ages."""
        structure, rates = self.baseline.structure, level[:, None]
        if not structure.is_split.any():
            return rates
        fine = usual_ages.means(structure.fine, curve, people)[:, None]
        aged = graduation.group_means(
            self.baseline.grid, fine, structure.fine, structure.people[series]
        )
        return np.where(structure.is_split[series][:, None], aged, rates)

    def _report_beyond(self, schedule: TargetSchedule) -> None:
        projected = self.baseline.grid
        for grid, _ in schedule:
            is_across = usual_ages.is_cut(grid, AgeGrid([projected.first, projected.last]))
            for group in np.flatnonzero(is_across).tolist():
                self.study.tell(
                    "note", Message("projection.target_beyond_ages", ages=grid.label(group))
                )


def _types(
    study: StudyContext,
    baseline: OverlayBaseline,
    curves: Floats,
    targets: dict[tuple[str, ...], TargetsByYear],
) -> tuple[dict[str, str], dict[str, str]]:
    """Every area's type, and those of them that the rule gave: the type of the nearest targets."""
    kinds = sorted({key[3] for key in targets} - {""})
    given = set(study.region_types.values())
    if (
        given
        and (strays := [kind for kind in kinds if kind not in given])
        and not set(baseline.keys["region"]) - set(study.region_types) - set(study.parents.values())
    ):
        study.tell(
            "warning",
            Message(
                "projection.type_without_region",
                type=strays[0],
                suggestion=suggestion(strays[0], sorted(given)),
            ),
        )
    if kinds and (idle := sorted(given - set(kinds))):
        study.tell("warning", Message("projection.types_without_targets", types=listing(idle)))
    covered = {key[0] for key in targets if not key[3]}
    regions, has_parts = (
        baseline.keys["region"],
        {above for region in set(baseline.keys["region"]) for above in study.lineage(region)[1:]},
    )
    is_open = ~regions.isin({*study.region_types, *has_parts}) & ~regions.map(
        lambda region: bool(covered & set(study.lineage(region)))
    )
    if not kinds or not is_open.any():
        return study.region_types, {}
    distances = {}
    for kind in kinds:
        by_sex = {key[2]: dated[max(dated)] for key, dated in targets.items() if key[3] == kind}
        distances[kind] = np.full(len(curves), np.nan)
        for sex, schedule in by_sex.items():
            is_of_sex = (baseline.keys["sex"] == sex).to_numpy()
            distances[kind][is_of_sex] = _distance(baseline, curves, schedule)[is_of_sex]
    means = pd.DataFrame(distances)[is_open].groupby(regions).mean().dropna(how="all")
    inferred = means.idxmin(axis=1).to_dict()
    study.tell("warning", Message("projection.types_inferred", count=len(inferred)))
    return study.region_types | inferred, inferred


def _distance(baseline: OverlayBaseline, curves: Floats, schedule: TargetSchedule) -> Floats:
    """`(series,)`: the mean square of the gaps to those targets that reach the ages projected."""
    gaps = [
        (usual_ages.means(grid, curves, baseline.structure.first_people) - rates)[
            :, (grid.ends > baseline.grid.first) & (grid.starts < baseline.grid.last)
        ]
        for grid, rates in schedule
    ]
    return mean_of_known(np.hstack(gaps) ** 2, axis=-1)


def _follow_regions(
    study: StudyContext, baseline: OverlayBaseline, rates: Floats, has_target: Flags
) -> None:
    """An area without a target changes as its regions do, so as not to hold them back."""
    hierarchy = Hierarchy(study, baseline.population.keys)
    people = np.nan_to_num(baseline.counts.people) + 1e-12
    for parents, children in reversed(list(hierarchy.fitted_rows())):
        if len(parents) == 1 and not has_target[parents[0]] and has_target[children].any():
            mean = np.average(rates[children], axis=0, weights=people[children])
            first = np.average(
                baseline.participation[children], axis=0, weights=people[children, 0]
            )
            rates[parents[0]] = np.clip(baseline.participation[parents[0]] + mean - first, 0.0, 1.0)
            has_target[parents[0]] = True
