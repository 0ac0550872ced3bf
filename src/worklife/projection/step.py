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
    """People who are still in their place, who left it, and who came to it.

    Args:
        staying, leaving, arriving: people, in any one shape. Those `present` stay or arrive.

    >>> Moved(np.array([90]), np.array([10]), np.array([25])).present.tolist()
    [115]
    """

    staying: Floats
    leaving: Floats
    arriving: Floats

    @classmethod
    def nobody(cls, people: Floats) -> "Moved":
        """All these `people` stay."""
        return cls(people, np.zeros_like(people), np.zeros_like(people))

    @property
    def present(self) -> Floats:
        return self.staying + self.arriving


@dataclass(frozen=True)
class Routes:
    """The pairs of places between which people move; most pairs of a large country have none.

    Args:
        origins, destinations: `(route,)`, the indices of places.
        probabilities: `(sex, route, age, k)`, of a survivor ending the step at the destination, by
            age and status at its start.

    >>> routes = Routes(np.array([0]), np.array([1]), np.full((1, 1, 1, 1), 0.1))
    >>> routes.relocate(np.full((1, 2, 1, 1, 1), 100.0)).present.ravel().tolist()
    [90.0, 110.0]
    """

    origins: np.ndarray
    destinations: np.ndarray
    probabilities: Floats

    def leaving(self, places: int) -> Floats:
        """The probability `(sex, place, age, k)` of leaving by any route, in so many `places`."""
        return _add_up(self.probabilities, self.origins, places)

    def relocate(self, people: Floats) -> Moved:
        """Move `people` `(sex, place, age, k, any)`, who are by age and status at the start."""
        places = people.shape[1]
        travelling = people[:, self.origins] * self.probabilities[..., None]
        leaving = people * self.leaving(places)[..., None]
        return Moved(people - leaving, leaving, _add_up(travelling, self.destinations, places))

    def of_mothers(self) -> "Routes":
        """The same routes with the women's probabilities alone."""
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
    """Each cohort at the end of one step.

    This is the step of CONAPO 2008 (2.7), Partida 2019 (5.4) and Tabah 1968 (table 1).

    Args:
        stocks: `(..., age, k)`, people at the start.
        survivorship: `(..., age, k, k)`, the share of them in each status at the end.
        newcomers: `(..., k)`, the people who are in the first age group at the end.
        routes: the moves between places, if any.

    Returns:
        People `(..., cohort, k, k)`, by status at the step's start and at its end.

    >>> stocks, survivorship = np.array([[100], [50]]), np.array([[[0.9]], [[0.5]]])
    >>> cohorts = advance_cohorts(stocks, survivorship, Moved.nobody(np.array([20])))
    >>> cohorts.present.ravel().tolist()
    [20.0, 90.0, 25.0]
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
    """From cohorts to the age groups that they end in. The last two end in the same.

    Args:
        cohorts: `(..., cohort, k)`, people.
        axis: the axis of the cohorts, if it is another.

    Returns:
        People `(..., age, k)`, with one age group fewer than cohorts.

    >>> grow_older(np.array([[20], [90], [25]])).tolist()
    [[20], [115]]
    """
    cohorts = np.moveaxis(cohorts, axis, 0)
    return np.moveaxis(np.concatenate([cohorts[:-2], cohorts[-2:-1] + cohorts[-1:]]), 0, axis)


@dataclass(frozen=True)
class PopulationStep:
    """All that takes a population by sex, place, age and status one step on.

    Args:
        survivorship: `(sex, place, age, k, k)`, the share in each status at the end, before moves
            between places.
        births: `(place, age, k)`, children born in the step to each woman alive at its start.
        newborn: `(sex, place)`, the share of all births who are of that sex and alive at the end.
        routes: the moves between places.

    200 women have 100 children, of whom half are girls:

    >>> no_routes = Routes(np.zeros(0, int), np.zeros(0, int), np.zeros((2, 0, 2, 1)))
    >>> survivorship, births = np.full((2, 1, 2, 1, 1), 0.9), np.full((1, 2, 1), 0.5)
    >>> step = PopulationStep(survivorship, births, np.full((2, 1), 0.5), no_routes)
    >>> step.advance(np.full((2, 1, 2, 1), 100.0)).present[WOMEN].ravel().tolist()
    [50.0, 90.0, 90.0]
    """

    survivorship: Floats
    births: Floats
    newborn: Floats
    routes: Routes

    def advance(self, stocks: Floats) -> Moved:
        """`advance_cohorts` for the people `stocks` `(sex, place, age, k)`, with their births.

        Children are born in the last status, and move with their mothers.
        """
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
