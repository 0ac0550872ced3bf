"""Mortality at the ages that a table does not tell apart: Gompertz's line, up to a plateau.

The force of mortality is `rate * exp(slope * t)` a year, `t` years after some exact age, until it
reaches `PLATEAU`. Rates and slopes broadcast against each other.
"""

import numpy as np
from scipy.special import exp1, exprel

from worklife.demography.ages import AgeGrid
from worklife.demography.arrays import Floats, ratio, solve_decreasing

# Mortality levels off at the oldest ages, which also leaves some survivors at any age.
PLATEAU = 1.0
# The yearly rise of the logarithm of adult death rates.
LEAST_SLOPE, USUAL_SLOPE, MOST_SLOPE = 0.08, 0.1, 0.14
# The standard deviation of that slope among populations.
SLOPE_SPREAD = 0.015
# A slope that stands for none, so that no formula divides by zero.
FLAT = 1e-18
# A rate from fewer deaths than this has a standard error of over 22 %.
ENOUGH_DEATHS = 20.0
# Years of age before an open group whose deaths give its line, where deaths are few.
SPAN_OF_FEW_DEATHS = 30.0
# The death rate of a common table at an age. It has the weight of one death in such a line.
USUAL_RATE, AT_AGE = 0.025, 70.0


def cumulated_hazard(rate: Floats, slope: Floats, years: Floats) -> Floats:
    """Minus the logarithm of the share that lives `years` more.

    Args:
        rate: `(...)`, the force of mortality at the start, per year.
        slope: `(...)`, the yearly rise of its logarithm, above zero.
        years: `(...)`.

    Returns:
        The hazard `(...)`: below the plateau, rate (exp(slope years) - 1) / slope.

    >>> cumulated_hazard(0.01, 0.1, 10.0).round(4).tolist()
    0.1718
    """
    top = np.maximum(rate, PLATEAU)
    rising = np.minimum(years, np.log(top / rate) / slope)
    return rate * rising * exprel(slope * rising) + top * (years - rising)


def rate_after(rate: Floats, slope: Floats, years: Floats) -> Floats:
    """The force of mortality some years later.

    Args:
        rate: `(...)`, the force of mortality at the start, per year.
        slope: `(...)`, the yearly rise of its logarithm.
        years: `(...)`.

    Returns:
        Rates `(...)` per year, no higher than `PLATEAU` unless they start so.

    >>> rate_after(0.01, 0.1, np.array([10, 60])).round(4).tolist()
    [0.0272, 1.0]
    """
    return np.minimum(rate * np.exp(slope * years), np.maximum(rate, PLATEAU))


def life_expectancy(rate: Floats, slope: Floats) -> Floats:
    """Years left at the age where the force of mortality is `rate`.

    Without a plateau it is exp(z) E1(z) / slope, with z = rate / slope.

    Args:
        rate: `(...)`, per year.
        slope: `(...)`, the yearly rise of its logarithm, above zero.

    Returns:
        Years `(...)`.

    At z = 1, exp(z) E1(z) is Gompertz's constant, 0.596:

    >>> life_expectancy(0.1, 0.1).round(2).tolist()
    5.96
    """
    top = np.maximum(rate, PLATEAU)
    reach_plateau = np.exp((rate - top) / slope)
    return _unbounded(rate, slope) + reach_plateau * (1 / top - _unbounded(top, slope))


def _unbounded(rate: Floats, slope: Floats) -> Floats:
    z = rate / slope
    small, large = np.minimum(z, 600.0), np.maximum(z, 600.0)  # exp overflows at 709
    series = 1 - (1 - (2 - (6 - 24 / large) / large) / large) / large
    return np.where(z < 600, small * np.exp(small) * exp1(small), series) / rate


def _line_through(
    grid: AgeGrid, deaths: Floats, exposure: Floats, slope_spread: float = np.inf
) -> tuple[Floats, Floats]:
    """The rate at the end of closed groups `grid`, and its slope, from `(..., age)` counts.

    It is the Poisson regression of deaths on age, each year of which has the rate of its middle.
    The slope stays between `LEAST_SLOPE` and `MOST_SLOPE`, and a normal prior of `slope_spread`
    draws that of few deaths to the usual one. The rate is zero where nobody dies.
    """
    before_end = grid.starts - grid.last
    total = deaths.sum(axis=-1)

    def expected(slope: Floats) -> Floats:
        by_group = slope[..., None]
        over_its_years = exprel(by_group * grid.widths) / exprel(by_group)
        return exposure * np.exp(by_group * (before_end + 0.5)) * over_its_years

    def score(slope: Floats) -> Floats:
        fitted = expected(slope)
        fitted *= ratio(total, fitted.sum(axis=-1), 0.0)[..., None]
        prior = (USUAL_SLOPE - slope) / slope_spread**2
        return (deaths - fitted) @ (before_end + grid.widths / 2) + prior

    slope = np.full(total.shape, USUAL_SLOPE)
    if len(grid) > 1:
        slope = solve_decreasing(score, np.zeros_like(total), LEAST_SLOPE, MOST_SLOPE)
    return ratio(total, expected(slope).sum(axis=-1), 0.0), slope


def years_left_after(
    grid: AgeGrid, deaths: Floats, exposure: Floats, slope_spread: float = np.inf
) -> Floats:
    """Life expectancy at the end of some age groups, along the Gompertz line through their deaths.

    The line is a Poisson regression on age, with a slope between `LEAST_SLOPE` and `MOST_SLOPE`. A
    single group has `USUAL_SLOPE`.

    Args:
        grid: closed age groups.
        deaths, exposure: `(..., age)`, counts and person-years.
        slope_spread: the standard deviation of a normal prior around `USUAL_SLOPE`, per year.

    Returns:
        Years `(...)`; NaN where nobody dies.

    A rate that reaches 0.1 at 80, as in the example of `life_expectancy`:

    >>> deaths = np.array([100 * np.exp(-0.1 / 2)])
    >>> years_left_after(AgeGrid([79, 80]), deaths, np.array([1000])).round(2).tolist()
    5.96
    """
    rate, slope = _line_through(grid, deaths, exposure, slope_spread)
    return life_expectancy(np.where(rate > 0, rate, np.nan), slope)


def open_group_rate(grid: AgeGrid, deaths: Floats, exposure: Floats) -> tuple[Floats, Floats]:
    """The open group's death rate, and the weight of its own deaths in it.

    That weight grows from 0 with no deaths to 1 with `ENOUGH_DEATHS`. The rest is on the rate that
    continues the rise of the ages below, so one death more or less changes little.

    Args:
        grid: two or more age groups, of which the last is open.
        deaths, exposure: `(..., age)`, counts and person-years.

    Returns:
        The rate `(...)` per year, and the weight `(...)`.

    >>> grid, deaths, exposure = AgeGrid([70, 80, np.inf]), np.array([30, 40]), np.array([900, 400])
    >>> np.round(open_group_rate(grid, deaths, exposure), 3).tolist()
    [0.1, 1.0]
    """
    first = int(grid.group_of(np.array([max(grid.starts[-1] - SPAN_OF_FEW_DEATHS, grid.first)]))[0])
    below = AgeGrid(grid.starts[first:])
    events = np.where(exposure > 0, deaths, 0.0)
    dead, lived = events[..., first:-1].astype(float), exposure[..., first:-1].astype(float)
    middle = below.last - below.widths[-1] / 2
    dead[..., -1] += 1
    lived[..., -1] += np.exp(USUAL_SLOPE * (AT_AGE - middle)) / USUAL_RATE
    continued = 1 / years_left_after(below, dead, lived, SLOPE_SPREAD)
    weight = np.minimum(events[..., -1] / ENOUGH_DEATHS, 1.0)
    observed = ratio(events[..., -1], exposure[..., -1], 0.0)
    return weight * observed + (1 - weight) * continued, weight


def line_within_open_group(
    years_left: Floats, rate_before: Floats, width_before: float
) -> tuple[Floats, Floats]:
    """The rate at the start of an open group, and the slope, that give it its life expectancy.

    The line also gives the closed group before it its death rate, as far as a slope between none
    and `MOST_SLOPE` can. So a table whose mortality does not rise is continued flat.

    Args:
        years_left: `(...)`, the life expectancy at the start of the open group.
        rate_before: `(...)`, the death rate of the closed group before it, per year.
        width_before: that group's width, in years.

    Returns:
        The rate and the slope, each `(...)`, per year.

    >>> np.round(line_within_open_group(np.array(10.0), np.array(0.1), 5.0), 3).tolist()
    [0.1, 0.0]
    """

    def first_rate(slope: Floats) -> Floats:
        return np.maximum(rate_before, FLAT) / exprel(-slope * width_before)

    slope = solve_decreasing(
        lambda slope: life_expectancy(first_rate(slope), slope), years_left, FLAT, MOST_SLOPE
    )
    # The first rate as the logarithm of its share of the group's mean rate.
    share = solve_decreasing(
        lambda share: life_expectancy(np.exp(share) / years_left, slope), years_left, -600.0, 0.0
    )
    return np.exp(share) / years_left, slope
