"""Making the projections of regions agree with those of the areas that they make up."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
import pandas as pd

from worklife.demography.arrays import Flags, Floats, ratio
from worklife.messages import listing
from worklife.methods.study import StudyContext
from worklife.projection.regions import fit_to_parent

# Regions make up their parent if they miss its population by no more than rounding and this share.
SAME_POPULATION = 1e-3


@dataclass
class Projected:
    """Arrays are `(series, year, age)`, and NaN in the years that a series does not reach."""

    keys: pd.DataFrame
    people: Floats
    rates: Floats
    flags: dict[str, Flags]


def _families(
    study: StudyContext, keys: pd.DataFrame
) -> Iterator[tuple[tuple[str, ...], pd.Index]]:
    """The key of each parent, from the top down, with the positions of its children."""
    parents = keys["region"].map(study.parents).rename("parent")
    groups = keys.groupby([parents, "subgroup", "sex"]).groups
    yield from sorted(groups.items(), key=lambda family: study.region_levels[family[0][0]])


def _positions(keys: pd.DataFrame) -> dict[tuple[str, ...], int]:
    return {key: row for row, key in enumerate(keys.itertuples(index=False, name=None))}


def fit_regions(study: StudyContext, projected: Projected) -> Flags:
    """Fit children to their parent in place, where their populations make up the parent's.

    Returns which cells were fitted.
    """
    people, rates, positions = projected.people, projected.rates, _positions(projected.keys)
    is_fitted, before, apart = np.zeros(people.shape, dtype=bool), rates.copy(), []
    for key, children in _families(study, projected.keys):
        if (parent := positions.get(key)) is None:
            continue
        total, whole = people[children].sum(axis=0), people[parent]
        is_close = np.abs(total - whole) <= len(children) / 2 + SAME_POPULATION * whole
        is_same = (is_close & ((total > 0) | (whole == 0))).all(axis=-1)
        if (~is_same & ~np.isnan(total + whole).any(axis=-1)).any():
            apart.append(key[0])
        if is_same.any():
            cells = np.ix_(children, is_same)
            people[cells] *= ratio(whole, total, 1.0)[is_same]
            rates[cells] = fit_to_parent(people[cells], rates[cells], rates[parent, is_same])
            is_fitted[cells] = True
    if not np.allclose(rates, before, rtol=0, atol=1e-8, equal_nan=True):
        text = "Regions are fitted to the area above them; unadjusted_rate is the rate before that."
        study.tell("note", "regions", text)
    if apart:
        study.tell(
            "warning",
            "regions",
            f"The populations of the regions of {listing(apart)} do not add up to its own, so "
            "their labour force does not either.",
        )
    return is_fitted


def add_missing_parents(study: StudyContext, projected: Projected) -> None:
    """Add up, in place, each area that has no population of its own while all its regions do."""
    sizes = pd.Series(study.parents).value_counts()
    for level in range(max(study.region_levels.values()) - 1, -1, -1):
        positions = _positions(projected.keys)
        for key, children in _families(study, projected.keys):
            # A study of one region says nothing of the nation.
            is_whole = len(children) == sizes[key[0]] and (len(children) > 1 or level > 0)
            if is_whole and key not in positions and study.region_levels[key[0]] == level:
                _append_sum(projected, key, children)
                text = "An area with no population of its own is the sum of its regions."
                study.tell("note", "regions", text)


def _append_sum(projected: Projected, key: tuple[str, ...], children: pd.Index) -> None:
    people, rates = projected.people[children], projected.rates[children]
    total = people.sum(axis=0)
    rate = ratio((people * rates).sum(axis=0), total, rates.mean(axis=0))
    projected.keys.loc[len(projected.keys)] = key
    projected.people = np.concatenate([projected.people, total[None]])
    projected.rates = np.concatenate([projected.rates, rate[None]])
    for name, flags in projected.flags.items():
        projected.flags[name] = np.concatenate([flags, flags[children].any(axis=0)[None]])
