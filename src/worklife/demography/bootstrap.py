"""The design-based bootstrap, and intervals from the spread of its replicates."""

import numpy as np
from numpy.typing import NDArray
from scipy.special import stdtrit

from worklife.demography.arrays import Flags, Floats, ratio

Integers = NDArray[np.int64]
LEVEL = 0.95


def resampling_groups(stratum: Integers, entry: Integers) -> tuple[Integers, Flags]:
    """The group within which each primary unit is drawn, and whether it is alone in its stratum.

    Units that entered a stratum's panel together are a group, so that every quarter keeps its
    size. One that entered alone joins its stratum's largest group. Strata of one unit are pooled,
    and if there is only one of them it joins the largest group of all.

    Args:
        stratum: `(unit,)`, each primary sampling unit's stratum, numbered from 0.
        entry: `(unit,)`, the period in which it entered the panel, numbered from 0.

    Returns:
        The groups `(unit,)`, numbered from 0, and the flags `(unit,)`.

    >>> group, is_alone = resampling_groups(np.repeat([0, 1], [4, 2]), np.array([0, 0, 1, 1, 0, 1]))
    >>> group.tolist(), is_alone.any().tolist()
    ([0, 0, 1, 1, 2, 2], False)
    """
    group = np.unique(stratum * (entry.max() + 1) + entry, return_inverse=True)[1]
    by_size = np.argsort(np.bincount(group)[group], kind="stable")
    largest = np.empty(stratum.max() + 1, dtype=np.int64)
    largest[stratum[by_size]] = group[by_size]
    group = np.where(np.bincount(group)[group] == 1, largest[stratum], group)
    is_alone = np.bincount(group)[group] == 1
    group[is_alone] = group.max() + 1 if is_alone.sum() > 1 else np.bincount(group).argmax()
    return np.unique(group, return_inverse=True)[1], is_alone


def multipliers(group: Integers, replicates: range, seed: int) -> Floats:
    """What each primary unit's weights are multiplied by in each replicate, 1 on average.

    Of a group's n units, n - 1 are drawn with replacement, and each draw counts n / (n - 1): the
    rescaled bootstrap of Rao and Wu. A replicate's draw depends only on its number and the seed.

    Args:
        group: `(unit,)`, from `resampling_groups`.
        replicates: the numbers of the replicates wanted.
        seed: of the random draws.

    Returns:
        The factors `(unit, replicate)`.

    Of two units, one is drawn and counts twice:

    >>> np.sort(multipliers(np.array([0, 0]), range(3), seed=1), axis=0).tolist()
    [[0.0, 0.0, 0.0], [2.0, 2.0, 2.0]]
    """
    sizes, in_order = np.bincount(group), np.argsort(group, kind="stable")
    firsts, among = (
        np.repeat(by_group, sizes - 1) for by_group in (np.cumsum(sizes) - sizes, sizes)
    )
    times = np.empty((len(replicates), len(group)))
    for row, number in enumerate(replicates):
        draws = np.random.default_rng([seed, number]).random(len(among))
        times[row] = np.bincount(in_order[firsts + (draws * among).astype(int)], None, len(group))
    times *= ratio(sizes, sizes - 1, 0.0)[group]
    return np.ascontiguousarray(times.T)


def generators(seed: int, replicates: range, purpose: int) -> list[np.random.Generator]:
    """Random generators for the errors that resampling misses.

    Args:
        seed: of the random draws.
        replicates: the numbers of the replicates wanted.
        purpose: a number from 1; each has its own draws.

    Returns:
        One generator for each replicate, the same whichever others are asked for.

    >>> generators(1, range(5), 1)[3].random() == generators(1, range(3, 4), 1)[0].random()
    True
    """
    return [np.random.default_rng([seed, number, purpose]) for number in replicates]


class Spread:
    """The standard deviation of replicates that come a few at a time, along the first axis.

    `standard_error` has the shape and unit of one replicate, and divides by their count less one.

    >>> spread = Spread()
    >>> spread.add(np.array([10.0, 12.0]))
    >>> spread.add(np.array([14.0]))
    >>> spread.standard_error.tolist()
    2.0
    """

    def __init__(self) -> None:
        self.count = 0

    def add(self, replicates: Floats) -> None:
        """Take in more `replicates` `(replicate, ...)`."""
        if not self.count:  # sums about a value near the mean lose no digits
            self.origin = replicates[0].copy()
            self.sums = np.zeros((2, *self.origin.shape))
        self.count += len(replicates)
        distances = replicates - self.origin
        self.sums[0] += distances.sum(axis=0)
        self.sums[1] += np.square(distances).sum(axis=0)

    @property
    def standard_error(self) -> Floats:
        squares = self.sums[1] - self.sums[0] ** 2 / self.count
        return np.sqrt(np.maximum(squares, 0.0) / (self.count - 1))


def critical_value(units: Floats, replicates: int) -> Floats:
    """Student's t for a 95 % interval whose variance comes from a bootstrap.

    The degrees of freedom are 1 / (1 / (units - 1) + 1 / (replicates - 1)).

    Args:
        units: `(...)`, the number of primary sampling units.
        replicates: the number of replicates.

    Returns:
        The value `(...)`, in standard errors; NaN for one unit.

    Five degrees of freedom:

    >>> critical_value(np.array(11), 11).round(3).tolist()
    2.571
    """
    freedom = 1 / (ratio(1.0, np.maximum(units - 1, 0)) + 1 / (replicates - 1))
    return stdtrit(freedom, (1 + LEVEL) / 2)


def share_interval(
    share: Floats, error: Floats, critical: Floats, size: Floats | float = np.inf
) -> tuple[Floats, Floats]:
    """Wilson's interval, at the size of the simple sample that has this standard error.

    Args:
        share, error: `(...)`, a proportion and its standard error.
        critical: `(...)`, from `critical_value`.
        size: `(...)`, the people sampled. It stands in where the replicates do not vary, as when
            everyone seen is inactive.

    Returns:
        The lower and upper ends `(...)`, within [0, 1].

    For 50 of 100, the ends are 1/2 less and plus 1 / sqrt(104):

    >>> np.round(share_interval(0.5, 0.05, 2.0), 3).tolist()
    [0.402, 0.598]
    """
    share = np.clip(share, 0.0, 1.0)  # rounding
    variety = share * (1 - share)
    is_flat = (error < 1e-12) | (variety < 1e-12)
    pull = critical**2 * np.where(is_flat, ratio(1.0, size), ratio(error**2, variety))
    middle, reach = share + pull / 2, np.sqrt(pull * variety + pull**2 / 4)
    lower, upper = (middle - reach) / (1 + pull), (middle + reach) / (1 + pull)
    return np.clip(lower, 0.0, share), np.clip(upper, share, 1.0)


def rate_interval(rate: Floats, error: Floats, critical: Floats) -> tuple[Floats, Floats]:
    """The score interval of a Poisson rate, at the number of events with this standard error.

    Args:
        rate, error: `(...)`, a rate and its standard error, per year.
        critical: `(...)`, from `critical_value`.

    Returns:
        The lower and upper ends `(...)`, per year.

    For 3 events in 10 years, (3 - m)^2 = 4 m at m = 1 and 9 events:

    >>> np.round(rate_interval(0.3, np.sqrt(3) / 10, 2.0), 3).tolist()
    [0.1, 0.9]
    """
    pull = critical**2 * ratio(error**2, rate, 0.0)
    upper = rate + pull / 2 + np.sqrt(pull * rate + pull**2 / 4)
    return rate * ratio(rate, upper, 0.0), upper


def borrowed_rate_interval(rate: Floats) -> tuple[Floats, Floats]:
    """The 95 % interval of `empty_cells.rate_without_events`, whose posterior is exponential.

    Args:
        rate: `(...)`, the posterior's mean, per year.

    Returns:
        The ends `(...)`, per year: zero, and ln(20) times the rate.

    >>> np.round(borrowed_rate_interval(0.1), 3).tolist()
    [0.0, 0.3]
    """
    return 0 * rate, -np.log(1 - LEVEL) * rate
