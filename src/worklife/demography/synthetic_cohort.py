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
    """A synthetic cohort, as the methods of `TwoDates` give it.

    Args:
        participation: `(..., age)`, the shares active.
        probabilities: of exit and of entry, each `(..., age)`: of being in the other status a span
            later. They are NaN in a group without a pair.

    Participation goes from 0.5 to 0.75, so half of the inactive enter:

    >>> dates = TwoDates(AgeGrid([20, 25, 30]), np.array([0.5, 0.7]), np.array([0.6, 0.75]), 5)
    >>> dates.between_bounds(0.0).probabilities[1].tolist()
    [0.5, nan]
    """

    participation: Floats
    probabilities: Pair


@dataclass(frozen=True)
class TwoDates:
    """Participation at two dates, from which cohorts are followed.

    Args:
        grid: the age groups.
        earlier, later: `(..., age)`, the shares active.
        span: the years between the dates.

    Half of the inactive of 20-24 entered, so a cohort that starts at 0.6 reaches 0.8:

    >>> dates = TwoDates(AgeGrid([20, 25, 30]), np.array([0.5, 0.7]), np.array([0.6, 0.75]), 5)
    >>> dates.between_bounds(0.0).participation.round(3).tolist()
    [0.6, 0.8]
    """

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
        """Start from the groups that no cohort reaches, as observed, and go on by (4.14).

        `probabilities` are of exit and of entry over the span, each `(..., pair)`.
        """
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
        """The cohort of one-way moves at `weight` 0 (4.15, 4.16), two-way ones above (4.7')."""
        return self.chain(indirect.between_bounds(*self.shares, weight))

    def fitted(self, first: Cohort, relational: Callable[[Floats], Pair]) -> Cohort:
        """The cohort whose moves are the relational ones of `first`, fitted to both dates.

        A group's probabilities are the shares of the span lived in the other status (4.19, 4.20).

        Args:
            first: a first approximation, such as one from `between_bounds`.
            relational: maps participation `(..., age)` to rates of exit and entry per year, as
                `indirect.relational_rates` does.
        """
        exits, entries = (rates[..., self.pairs[0]] for rates in relational(first.participation))
        leaving, entering = indirect.probabilities_of((exits, entries), self.span)
        total = self.span * (exits + entries)
        seed = (self.span * exits - leaving) / total, (self.span * entries - entering) / total
        return self.chain(indirect.fit_probabilities(*self.shares, seed))
