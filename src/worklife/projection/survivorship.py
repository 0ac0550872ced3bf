"""What becomes of each cohort in one step, for the statuses active and inactive.

Rates are per person-year. Arrays are `(..., cohort, 2)`, and the first cohort is the newborn, who
live half a step on average.
"""

from dataclasses import dataclass, replace

import numpy as np

from worklife.demography import markov, multistate
from worklife.demography.arrays import Flags, Floats
from worklife.demography.life_table import LifeTable

IDENTITY = np.eye(2)
RETIREMENT = multistate.retirement(np.array([True, False]))


@dataclass(frozen=True)
class Cohorts:
    """What becomes in one step of a person who starts it in each status.

    Each array is `(..., cohort, 2, 2)`. The row is that status, and the column the status
    concerned.

    Args:
        survivorship: the people present at the end. Net immigration can take a row's sum above 1.
        years: lived within the step.
        departures: moves to the other status.
        deaths, net_migrants: people.

    The second cohort can no longer work, so its active all retire:

    >>> cohorts = at_cohort_rates(np.zeros((2, 2, 2)), np.zeros((2, 2)), np.zeros((2, 2)), 5)
    >>> cohorts.retiring(np.array([True, False])).survivorship[:, 0].tolist()
    [[1.0, 0.0], [0.0, 1.0]]
    """

    survivorship: Floats
    years: Floats
    departures: Floats
    deaths: Floats
    net_migrants: Floats

    def retiring(self, can_work: Flags) -> "Cohorts":
        """With all who are active at the end retired, where `can_work` `(..., cohort)` is false."""
        retires = ~can_work[..., None, None]
        return replace(
            self,
            survivorship=np.where(retires, self.survivorship @ RETIREMENT, self.survivorship),
            departures=self.departures + retires * self.survivorship * IDENTITY[0],
        )

    def without_the_oldest(self) -> "Cohorts":
        """With the last cohort dead within the step, as where a population ends at a closed age."""
        parts = {name: quantity.copy() for name, quantity in vars(self).items()}
        for name, quantity in parts.items():
            quantity[..., -1, :, :] = IDENTITY if name == "deaths" else 0.0
        return Cohorts(**parts)


def spans(cohorts: int, step: int) -> Floats:
    """The time for which each cohort is followed in a step: half of it for the newborn.

    Args:
        cohorts: their number, the newborn included.
        step: in years.

    Returns:
        Years `(cohort,)`.

    >>> spans(3, 5).tolist()
    [2.5, 5.0, 5.0]
    """
    return np.array([step / 2, *[step] * (cohorts - 1)])


def at_cohort_rates(moves: Floats, deaths: Floats, migration: Floats, step: int) -> Cohorts:
    """S = exp(n M) from each cohort's own rates, and its events (Partida 2019, 5.18 to 5.21).

    Args:
        moves: `(..., cohort, 2, 2)`, between the statuses, per year.
        deaths, migration: `(..., cohort, 2)`, rates of death and of net immigration, per year.
        step: n, in years.

    Returns:
        The `Cohorts`.

    exp(-0.05) of the newborn survive, and exp(-0.1) of the others:

    >>> cohorts = at_cohort_rates(np.zeros((2, 2, 2)), np.full((2, 2), 0.02), np.zeros((2, 2)), 5)
    >>> cohorts.survivorship[:, 1, 1].round(3).tolist()
    [0.951, 0.905]
    """
    intensities = markov.generator(moves) + markov.diagonal_matrix(migration - deaths)
    survivorship, years = markov.exponential_and_integral(
        intensities, spans(deaths.shape[-2], step)
    )
    per_year = (markov.off_diagonal(moves).sum(axis=-1), deaths, migration)
    return Cohorts(survivorship, years, *(years * rates[..., None, :] for rates in per_year))


def through_life_table(
    moves: Floats, deaths: Floats, migration: Floats, step: int, groups: int
) -> Cohorts:
    """Survivorship from a multistate life table at single ages (Partida 2019, 5.11 to 5.17).

    The cohorts' rates are the logarithm of their survivorship (5.19). It gives deaths and
    migration as one net loss, so the deaths are those of the same table without migration.

    Args:
        moves: `(..., single age, 2, 2)`, between the statuses, per year. The ages run from 0 to an
            open one that is a multiple of `step`, and at least `step` times `groups`.
        deaths, migration: `(..., single age, 2)`, rates of death and of net immigration, per year.
        step: the width of the age groups, in years.
        groups: the number of the population's age groups, of which the last is open.

    Returns:
        The `Cohorts`, one more than `groups`.

    (1 - exp(-0.1)) / 0.1 of the newborn survive, and exp(-0.1) of the others:

    >>> deaths = np.full((11, 2), 0.02)
    >>> cohorts = through_life_table(np.zeros((11, 2, 2)), deaths, 0 * deaths, step=5, groups=2)
    >>> cohorts.survivorship[:, 1, 1].round(3).tolist()
    [0.952, 0.905, 0.905]
    """

    def cohort_rates(net_loss: Floats) -> Floats:
        # Immigration must not make the open age immortal.
        last = np.maximum(net_loss, deaths / 2)[..., -1:, :]
        loss = markov.diagonal_matrix(np.concatenate([net_loss[..., :-1, :], last], axis=-2))
        return _cohort_intensities(markov.generator(moves) - loss, step, groups)

    closed = cohort_rates(deaths)
    with_migration = cohort_rates(deaths - migration) if migration.any() else closed
    dying = -closed.sum(axis=-1)
    return at_cohort_rates(
        np.maximum(with_migration, 0.0), dying, with_migration.sum(axis=-1) + dying, step
    )


def _cohort_intensities(intensities: Floats, step: int, groups: int) -> Floats:
    """ln(S) / n for S[x] = inv(E[x]) P[x] E[x + n]. The open group has all its later years as E."""
    yearly, lived = markov.exponential_and_integral(intensities[..., :-1, :, :], np.array(1.0))
    shape = (*yearly.shape[:-3], -1, step, 2, 2)
    yearly, lived = yearly.reshape(shape), lived.reshape(shape)
    passing, years = yearly[..., 0, :, :], lived[..., 0, :, :]
    for age in range(1, step):  # (5.17)
        passing, years = passing @ yearly[..., age, :, :], years + passing @ lived[..., age, :, :]
    ahead = multistate.accumulate(
        passing, np.concatenate([years, np.linalg.inv(-intensities[..., -1:, :, :])], axis=-3)
    )
    now, later = (
        np.concatenate(
            [years[..., first : first + groups - 1, :, :], ahead[..., [first + groups - 1], :, :]],
            axis=-3,
        )
        for first in (0, 1)
    )
    survivorship = np.linalg.solve(now, passing[..., :groups, :, :] @ later)
    # At high rates S is singular to rounding, but its determinant is known exactly.
    traces = np.trace(intensities[..., :-1, :, :], axis1=-2, axis2=-1).reshape(shape[:-2])
    log_determinant = traces.sum(axis=-1)[..., :groups] + np.log(
        np.linalg.det(later) / np.linalg.det(now)
    )
    older = markov.logarithm_of_two(survivorship, log_determinant) / step
    newborn = np.log(years[..., :1, 1:, :].sum(axis=-1, keepdims=True) / step) / (
        step / 2
    )  # (5.12)
    return np.concatenate([newborn * IDENTITY, older], axis=-3)


def survival_ratios(table: LifeTable, step: int, groups: int) -> Floats:
    """The share of each cohort that survives a step: L[x + n] / L[x], and T for the open group.

    Args:
        table: a life table at single ages from 0, to at least `step` times `groups`.
        step: n, the width of the age groups, in years.
        groups: the number of the population's age groups, of which the last is open.

    Returns:
        Ratios `(..., cohort)`. That of the newborn is L[0] / (n l[0]).

    (1 - exp(-0.1)) / 0.1 of the newborn survive, and exp(-0.1) of the others:

    >>> from worklife.demography.life_table import from_death_rates
    >>> table = from_death_rates(AgeGrid([*range(11), np.inf]), np.full(11, 0.02))
    >>> survival_ratios(table, step=5, groups=2).round(3).tolist()
    [0.952, 0.905, 0.905]
    """
    lived = np.add.reduceat(table.person_years, step * np.arange(groups + 1), axis=-1)
    newborn = lived[..., :1] / (step * table.survivors[..., :1])
    oldest = lived[..., -1:] / lived[..., -2:].sum(axis=-1, keepdims=True)
    return np.concatenate([newborn, lived[..., 1:-1] / lived[..., :-2], oldest], axis=-1)


def at_end_of_step(moving: Floats, survival: Floats, migration: Floats, step: int) -> Cohorts:
    """Survivorship as in Tabah (1968): people survive the step, and then change status.

    Args:
        moving: `(..., cohort, 2, 2)`, the probabilities of changing. The diagonal is ignored.
        survival: `(..., cohort)`, from `survival_ratios`.
        migration: `(..., cohort, 2)`, rates of net immigration, per year.
        step: in years.

    Returns:
        The `Cohorts`.

    >>> moving = np.tile([[0, 0.2], [0, 0]], (2, 1, 1))
    >>> cohorts = at_end_of_step(moving, np.array([1.0, 0.9]), np.zeros((2, 2)), 5)
    >>> cohorts.survivorship[1, 0].round(3).tolist()
    [0.72, 0.18]
    """
    span = spans(survival.shape[-1], step)[:, None]
    present = survival[..., None] * np.exp(span * migration)
    years_and_events = (
        span / 2 * (1 + present),
        present * markov.off_diagonal(moving).sum(axis=-1),
        np.broadcast_to(1 - survival[..., None], present.shape),
        present - survival[..., None],
    )
    changing = IDENTITY + markov.generator(moving)
    return Cohorts(present[..., None] * changing, *map(markov.diagonal_matrix, years_and_events))


def between_groups(values: Floats, axis: int = -1) -> Floats:
    """Each cohort's mean of the two age groups that it passes through (5.23, 5.25).

    Args:
        values: `(..., age)`, such as rates.
        axis: the axis of age, if it is another.

    Returns:
        Values `(..., cohort)`. The newborn have the first group's, and the oldest the last group's.

    >>> between_groups(np.array([1.0, 3.0])).tolist()
    [1.0, 2.0, 3.0]
    """
    values = np.moveaxis(values, axis, 0)
    padded = np.concatenate([values[:1], values, values[-1:]])
    return np.moveaxis((padded[:-1] + padded[1:]) / 2, 0, axis)
