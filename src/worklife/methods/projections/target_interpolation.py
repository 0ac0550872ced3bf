"""The method `target_interpolation`: straight lines to targets by type of area (Puebla thesis)."""

from itertools import product

import numpy as np
import pandas as pd

from worklife.demography.arrays import Floats
from worklife.inputs.labels import WHOLE
from worklife.inputs.scenarios import Assumptions
from worklife.messages import InputError, listing, suggestion
from worklife.methods.projections.base import Base, CannotProjectError, Participation, nan_mean
from worklife.methods.projections.hierarchy import Hierarchy
from worklife.methods.projections.rows import parameter_rows
from worklife.methods.projections.targets import Schedules, schedules_of
from worklife.methods.study import SERIES, StudyContext

NEEDS = "Needs a targets table, participation, and a population projection or two censuses."


def target_interpolation(
    study: StudyContext, base: Base, assumed: Assumptions, rows: pd.DataFrame
) -> Participation:
    targets = schedules_of(rows[rows["flow"].fillna("") == ""], base.grid)
    if not targets:
        raise CannotProjectError(NEEDS)
    keys = list(base.keys[SERIES].itertuples(index=False, name=None))
    types, inferred = _types(study, base, targets)
    years = base.population.years
    rates = np.repeat(base.participation[:, None], len(years), axis=1)
    has_target = np.zeros(len(keys), dtype=bool)
    for row, (region, subgroup, sex) in enumerate(keys):
        places = product(study.lineage(region), (types.get(region, ""), ""), (subgroup, WHOLE))
        found = (targets.get((place, group, sex, kind)) for place, kind, group in places)
        if schedules := next(filter(None, found), None):
            rates[row] = _through(
                study,
                base,
                base.participation[row],
                schedules,
                assumed.target_year or int(years[-1]),
            )
            has_target[row] = True
    _follow_regions(study, base, rates, has_target)
    text = "Ages and populations without a target keep the base year's participation."
    study.tell("note", "projection", text)
    parameters = []
    for kind in sorted(set(inferred.values())):
        is_own = (base.keys["region"].map(inferred) == kind).to_numpy(bool, na_value=False)
        parameters += parameter_rows(base.keys, **{f"type={kind}": np.where(is_own, 1.0, np.nan)})
    return Participation(
        rates, base.is_borrowed[:, None], np.ones(len(keys), bool), 0.0, parameters
    )


def _through(
    study: StudyContext, base: Base, rates: Floats, schedules: Schedules, default_year: int
) -> Floats:
    """`(year, age)`: from the base through each target in turn, and level after the last."""
    years = base.population.years[:, None]
    result, since = np.tile(rates, (len(years), 1)), np.full(len(rates), float(base.year))
    dated = {default_year if np.isnan(year) else year: own for year, own in schedules.items()}
    if max(dated) <= base.year:
        problem = f"the target of {max(dated):g} is not after the base year {base.year}"
        raise InputError(study.file_of("targets"), problem, "Give a later year.", column="year")
    for year in sorted(year for year in dated if year > base.year):
        is_set = ~np.isnan(dated[year])
        result += np.where(is_set, dated[year] - rates, 0.0) * np.clip(
            (years - since) / (year - since), 0, 1
        )
        rates, since = np.where(is_set, dated[year], rates), np.where(is_set, year, since)
    return np.clip(result, 0.0, 1.0)  # what is left to clip is rounding


def _types(
    study: StudyContext, base: Base, targets: dict[tuple[str, ...], Schedules]
) -> tuple[dict[str, str], dict[str, str]]:
    """Every area's type, and those of them that the rule gave: the type of the nearest targets."""
    kinds = sorted({key[3] for key in targets} - {""})
    given = set(study.region_types.values())
    if (
        given
        and (strays := [kind for kind in kinds if kind not in given])
        and not set(base.keys["region"]) - set(study.region_types) - set(study.parents.values())
    ):
        text = (
            f"No region has the type '{strays[0]}' of the targets. "
            f"{suggestion(strays[0], sorted(given))}"
        )
        study.tell("warning", "projection", text)
    if kinds and (idle := sorted(given - set(kinds))):
        study.tell(
            "warning", "projection", f"The targets have no row for the types {listing(idle)}."
        )
    covered = {key[0] for key in targets if not key[3]}
    regions, has_parts = (
        base.keys["region"],
        {above for own in set(base.keys["region"]) for above in study.lineage(own)[1:]},
    )
    is_open = ~regions.isin({*study.region_types, *has_parts}) & ~regions.map(
        lambda own: bool(covered & set(study.lineage(own)))
    )
    if not kinds or not is_open.any():
        return study.region_types, {}
    distances = {}
    for kind in kinds:
        by_sex = {key[2]: own[max(own)] for key, own in targets.items() if key[3] == kind}
        wanted = np.stack([by_sex.get(sex, np.nan * base.grid.starts) for sex in base.keys["sex"]])
        distances[kind] = nan_mean((base.participation - wanted) ** 2, axis=-1)
    means = pd.DataFrame(distances)[is_open].groupby(regions).mean().dropna(how="all")
    inferred = means.idxmin(axis=1).to_dict()
    text = f"{len(inferred)} areas without a type take the one whose targets are nearest to their"
    study.tell("warning", "projection", f"{text} participation (see projection_parameters).")
    return study.region_types | inferred, inferred


def _follow_regions(study: StudyContext, base: Base, rates: Floats, has_target: np.ndarray) -> None:
    """An area without a target changes as its regions do, so as not to hold them back."""
    hierarchy = Hierarchy(study, base.population.keys)
    people = np.nan_to_num(base.population.on_grid(base.grid).people) + 1e-12
    for parents, children in reversed(list(hierarchy.fitted_rows())):
        if len(parents) == 1 and not has_target[parents[0]] and has_target[children].any():
            mean = np.average(rates[children], axis=0, weights=people[children])
            first = np.average(base.participation[children], axis=0, weights=people[children, 0])
            rates[parents[0]] = np.clip(base.participation[parents[0]] + mean - first, 0.0, 1.0)
            has_target[parents[0]] = True
