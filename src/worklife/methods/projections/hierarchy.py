"""Which projected populations make up which, and making them agree."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
import pandas as pd

from worklife.demography.arrays import Flags, Floats, ratio
from worklife.inputs.labels import WHOLE
from worklife.messages import Message, listing
from worklife.methods.core.context import SERIES, StudyContext
from worklife.projection.regions import fit_to_parent

# Regions make up their parent if they miss its population by no more than rounding and this share.
SAME_POPULATION = 1e-3
# Regions that miss their parent by no more than this share of its people stay exactly as they are.
ALREADY_FITTED = 2e-9

Key = tuple[str, str, str]


def adds_up(parts: Floats, whole: Floats) -> Flags:
    """Whether `parts` `(part, ..., age)` make up `whole` at every age."""
    total = parts.sum(axis=0)
    is_close = np.abs(total - whole) <= len(parts) / 2 + SAME_POPULATION * whole
    return np.asarray((is_close & ((total > 0) | (whole == 0))).all(axis=-1))


def subgroups_of(keys: list[Key]) -> dict[Key, list[Key]]:
    """Each whole population that has two or more subgroups, all of one variable."""
    by_whole = defaultdict(list)
    for region, subgroup, sex in keys:
        if subgroup != WHOLE:
            by_whole[region, WHOLE, sex].append((region, subgroup, sex))
    return {
        whole: subgroups
        for whole, subgroups in by_whole.items()
        if len(subgroups) > 1 and len({key[1].rpartition("=")[0] for key in subgroups}) == 1
    }


@dataclass(frozen=True)
class _ParentAndRegions:
    parent: Key
    children: list[Key]
    is_sum: bool


class Hierarchy:
    """The series that are projected, followed by the sums that no table gives.

    Arrays are `(series, year, age)`, and NaN in the years that a series does not reach.
    """

    def __init__(self, study: StudyContext, keys: pd.DataFrame) -> None:
        self.study, self.given = study, len(keys)
        given = list(keys[SERIES].itertuples(index=False, name=None))
        self.parts: dict[Key, list[int]] = {key: [row] for row, key in enumerate(given)}
        for whole, subgroups in subgroups_of(given).items():
            if whole not in self.parts:
                self._add(whole, subgroups)
                study.tell(
                    "note",
                    Message(
                        "regions.sum_of_subgroups", subgroups=listing(key[1] for key in subgroups)
                    ),
                )
        self.families: list[_ParentAndRegions] = []
        for level in range(max(study.region_levels.values()), 0, -1):
            self._add_parents(level)
        self.families.sort(
            key=lambda family: (study.region_levels[family.parent[0]], family.parent[1] == WHOLE)
        )
        self.keys = pd.DataFrame(list(self.parts), columns=SERIES)
        self.keys["is_sum"] = self.keys.index >= self.given

    def _add(self, whole: Key, parts: list[Key]) -> None:
        self.parts[whole] = [row for key in parts for row in self.parts[key]]

    def _add_parents(self, level: int) -> None:
        sizes, by_parent = Counter(self.study.parents.values()), defaultdict(list)
        for region, subgroup, sex in self.parts:
            if self.study.region_levels[region] == level:
                by_parent[str(self.study.parents[region]), subgroup, sex].append(
                    (region, subgroup, sex)
                )
        for parent, children in by_parent.items():
            # A study of one region says nothing of the nation.
            is_whole = len(children) == sizes[parent[0]] and (len(children) > 1 or level > 1)
            if parent in self.parts or is_whole:
                self.families.append(_ParentAndRegions(parent, children, parent not in self.parts))
            if parent not in self.parts and is_whole:
                self._add(parent, children)
                self.study.tell("note", Message("regions.sum_of_regions"))

    def with_sums(self, counts: np.ndarray) -> np.ndarray:
        """Any counts of the projected series, followed by their sums."""
        sums = [counts[rows].sum(axis=0, keepdims=True) for rows in self.parts.values()]
        return np.concatenate([counts, *sums[self.given :]], dtype=float)

    def mean(self, people: Floats, rates: Floats) -> Floats:
        """Rates of every series. Those of an empty sum are the plain mean."""
        plain = self.with_sums(rates) / self.with_sums(np.ones_like(rates))
        means = ratio(self.with_sums(people * rates), self.with_sums(people), plain)
        means[: self.given] = rates
        return np.minimum(means, 1.0)

    def _rows(self, family: _ParentAndRegions) -> tuple[list[int], list[int]]:
        return self.parts[family.parent], [
            row for key in family.children for row in self.parts[key]
        ]

    def fitted_rows(self) -> Iterator[tuple[list[int], list[int]]]:
        """The series of each parent that has its own, and of its regions, from the top down."""
        return (self._rows(family) for family in self.families if not family.is_sum)

    def adding_up(self, people: Floats, is_extended: Flags | None = None) -> list[Flags]:
        """For each family, the years in which the regions' populations make up their parent's.

        Populations continued beyond their table are taken to, if they did in its last year.
        """
        years, mismatched = [], []
        for family in self.families:
            parent, children = self._rows(family)
            years.append(adds_up(people[children], people[parent].sum(axis=0)))
            is_known = ~np.isnan(people[parent + children]).any(axis=(0, 2))
            if is_extended is not None:
                is_later = is_extended[parent + children].any(axis=0)
                has_people = (people[children].sum(axis=0) > 0) | (people[parent].sum(axis=0) == 0)
                years[-1] |= (
                    is_later & is_known & has_people.all(axis=-1) & years[-1][~is_later][-1:].all()
                )
            if (~years[-1] & is_known).any():
                mismatched.append(family.parent[0])
        if mismatched:
            self.study.tell(
                "warning",
                Message(
                    "regions.populations_do_not_add_up",
                    areas=listing(map(self.study.named, mismatched)),
                ),
            )
        return years

    def fit(self, people: Floats, rates: Floats, years: list[Flags]) -> None:
        """Fit each family's regions to their parent in place, from the top down."""
        for family, is_fitted in zip(self.families, years, strict=True):
            if family.is_sum or not is_fitted.any():
                continue
            parent, children = (
                np.ix_(np.array(rows), np.flatnonzero(is_fitted)) for rows in self._rows(family)
            )
            whole = people[parent].sum(axis=0)
            rate = ratio((people[parent] * rates[parent]).sum(axis=0), whole, rates[parent][0])
            given = people[children].sum(axis=0), (people[children] * rates[children]).sum(axis=0)
            if np.all(np.abs(np.subtract(given, (whole, whole * rate))) <= ALREADY_FITTED * whole):
                continue
            people[children] *= ratio(whole, given[0], 1.0)
            rates[children] = fit_to_parent(people[children], rates[children], np.minimum(rate, 1))

    def adds_to_parent(self, years: list[Flags], length: int) -> Flags:
        """`(series, year)`"""
        position = {key: row for row, key in enumerate(self.parts)}
        flags = np.zeros((len(position), length), dtype=bool)
        for family, is_fitted in zip(self.families, years, strict=True):
            flags[[position[key] for key in family.children]] = is_fitted
        return flags
