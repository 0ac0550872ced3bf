"""Participation of a cohort that lives all its life in the change between two dates (4.4)."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from worklife.demography import indirect
from worklife.demography.ages import AgeGrid
from worklife.demography.arrays import Floats
from worklife.demography.indirect import Pair


@dataclass(frozen=True)
class Cohort:
    participation: Floats
    """`(..., age)`"""
    probabilities: Pair
    """`(..., age)`: of each group being in the other status a span later; NaN if it has no pair."""


@dataclass(frozen=True)
class TwoDates:
    """Participation `(..., age)` at two dates that are `span` years apart."""

    grid: AgeGrid
    earlier: Floats
    later: Floats
    span: int

    @property
    def pairs(self) -> tuple[np.ndarray, np.ndarray]:
        """The groups that become another whole group in `span` years, and what they become."""
        grid = self.grid
        older = grid.group_of(grid.starts + self.span)
        is_paired = (grid.starts[older] == grid.starts + self.span) & (
            grid.widths[older] == grid.widths
        )
        return np.flatnonzero(is_paired), older[is_paired]

    @property
    def shares(self) -> Pair:
        """Each paired cohort's participation at the two dates."""
        return self.earlier[..., self.pairs[0]], self.later[..., self.pairs[1]]

    def chain(self, probabilities: Pair) -> Cohort:
        """Start from the groups that no cohort reaches, as observed, and go on by (4.14)."""
        active = self.later.copy()
        leaving, entering = np.full((2, *active.shape), np.nan)
        leaving[..., self.pairs[0]], entering[..., self.pairs[0]] = probabilities
        for younger, older in zip(*self.pairs, strict=True):
            before = active[..., younger]
            active[..., older] = (
                before * (1 - leaving[..., younger]) + (1 - before) * entering[..., younger]
            )
        return Cohort(active, (leaving, entering))

    def between_bounds(self, weight: float) -> Cohort:
        """The cohort of one-way moves at weight 0 (4.15, 4.16), of two-way ones above (4.7')."""
        return self.chain(indirect.between_bounds(*self.shares, weight))

    def fitted(self, first: Cohort, relational: Callable[[Floats], Pair]) -> Cohort:
        """The cohort whose moves are the relational ones of `first`, fitted to both dates.

        A group's probabilities are the shares of the span lived in the other status (4.19, 4.20).
        """
        exits, entries = (rates[..., self.pairs[0]] for rates in relational(first.participation))
        leaving, entering = indirect.probabilities_of((exits, entries), self.span)
        total = self.span * (exits + entries)
        seed = (self.span * exits - leaving) / total, (self.span * entries - entering) / total
        return self.chain(indirect.fit_probabilities(*self.shares, seed))
