"""The projection step that every cohort method shares.

Stocks are `(..., age, k)`. Cohorts are one more than the age groups: the step's newcomers come
first. Where people move between places, the axes in front are `(sex, place)`, women first.
"""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from scipy import sparse

from worklife.demography.arrays import Floats
from worklife.demography.markov import diagonal_matrix

WOMEN = 0


@dataclass(frozen=True)
class Moved:
    """People who are still in their place, who left it, and who came to it."""

    staying: Floats
    leaving: Floats
    arriving: Floats

    @classmethod
    def nobody(cls, people: Floats) -> "Moved":
        return cls(people, np.zeros_like(people), np.zeros_like(people))

    @property
    def present(self) -> Floats:
        return self.staying + self.arriving


@dataclass(frozen=True)
class Routes:
    """The pairs of places between which people move; most pairs of a large country have none."""

    origins: np.ndarray
    destinations: np.ndarray
    probabilities: Floats
    """`(sex, route, age, k)`: of a survivor ending there, by age and status at the start."""

    def leaving(self, places: int) -> Floats:
        return _add_up(self.probabilities, self.origins, places)

    def relocate(self, people: Floats) -> Moved:
        """For `people` `(sex, place, age, k, any)`, by age and status at the start."""
        places = people.shape[1]
        travelling = people[:, self.origins] * self.probabilities[..., None]
        leaving = people * self.leaving(places)[..., None]
        return Moved(people - leaving, leaving, _add_up(travelling, self.destinations, places))

    def of_mothers(self) -> "Routes":
        return Routes(self.origins, self.destinations, self.probabilities[[WOMEN]])


def _add_up(values: Floats, place_of: np.ndarray, places: int) -> Floats:
    """From `(sex, route, ...)` to `(sex, place, ...)`."""
    routes, rest = len(place_of), values.shape[2:]
    adding = sparse.csr_array((np.ones(routes), (place_of, np.arange(routes))), (places, routes))
    sums = [adding @ of_sex.reshape(routes, int(np.prod(rest))) for of_sex in values]
    return np.stack(sums).reshape(len(values), places, *rest)


def advance_cohorts(
    stocks: Floats, survivorship: Floats, newcomers: Moved, routes: Routes | None = None
) -> Moved:
    """Each cohort at the end of the step, `(..., cohort, k, k)`: by status at its start and end.

    `survivorship` is `(..., age, k, k)`, and `newcomers` `(..., k)` (CONAPO 2008, 2.7; Partida
    2019, 5.4; Tabah 1968, table 1).
    """
    survivors = stocks[..., None] * survivorship
    older = routes.relocate(survivors) if routes else Moved.nobody(survivors)
    return Moved(
        *(
            np.concatenate([diagonal_matrix(first)[..., None, :, :], rest], axis=-3)
            for first, rest in zip(vars(newcomers).values(), vars(older).values(), strict=True)
        )
    )


def grow_older(cohorts: Floats, axis: int = -2) -> Floats:
    """From cohorts to the age groups that they end in. The last two end in the same."""
    cohorts = np.moveaxis(cohorts, axis, 0)
    return np.moveaxis(np.concatenate([cohorts[:-2], cohorts[-2:-1] + cohorts[-1:]]), 0, axis)


@dataclass(frozen=True)
class PopulationStep:
    """All that takes a population by sex, place, age and status one step on."""

    survivorship: Floats
    """`(sex, place, age, k, k)`"""
    births: Floats
    """`(place, age, k)`: children born in the step to each woman alive at its start."""
    newborn: Floats
    """`(sex, place)`: the share of all births who are of that sex and alive at the end."""
    routes: Routes

    def advance(self, stocks: Floats) -> Moved:
        """Children are born in the last status, and move with their mothers."""
        by_mother = self.newborn[..., None, None] * (self.births * stocks[WOMEN])
        moved = self.routes.of_mothers().relocate(np.moveaxis(by_mother, 0, -1)[None])
        last = np.eye(stocks.shape[-1])[-1]
        newcomers = Moved(
            *(children[0].sum(axis=(1, 2)).T[..., None] * last for children in vars(moved).values())
        )
        return advance_cohorts(stocks, self.survivorship, newcomers, self.routes)

    def matrix(self) -> Iterator[tuple[tuple[np.ndarray, ...], tuple[np.ndarray, ...], Floats]]:
        """The non-zero entries of the same step as one matrix: those of survival, then of birth.

        Each part is the cells (sex, place, age, status) at the start, those at the end, and values.
        """
        _, places, ages, k, _ = self.survivorship.shape
        origins, destinations = (
            np.concatenate([np.arange(places), route_ends])
            for route_ends in (self.routes.origins, self.routes.destinations)
        )
        ending = np.hstack([1 - self.routes.leaving(places), self.routes.probabilities])

        values = self.survivorship[:, origins] * ending[..., None]
        sex, route, age, status, later = cells = np.nonzero(values)
        older = np.minimum(age + 1, ages - 1)
        yield (
            (sex, origins[route], age, status),
            (sex, destinations[route], older, later),
            values[cells],
        )

        values = self.newborn[:, origins, None, None] * (self.births[origins] * ending[WOMEN])
        sex, route, age, status = cells = np.nonzero(values)
        mothers = (np.full_like(sex, WOMEN), origins[route], age, status)
        yield mothers, (sex, destinations[route], 0 * age, np.full_like(sex, k - 1)), values[cells]
