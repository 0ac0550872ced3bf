"""Quantiles of the years active ahead, from their distribution on a lattice of quarters.

Time active within a step is put on the two lattice points around it, in the proportions that keep
its mean. People still move in continuous time.

In the examples, the active leave or die at 0.1 a year in all, so their years are exponential:

>>> from worklife.demography import careers, multistate
>>> grid, death_rates = AgeGrid([60, 70, np.inf]), np.full((1, 2, 2), 0.05)
>>> rates, is_active = np.tile([[0, 0.05], [0, 0]], (1, 2, 1, 1)), np.array([True, False])
>>> table = multistate.mortality_by_status(grid, death_rates, rates)
>>> lives = careers.of_table(grid, table, rates, death_rates, np.array([[1, 0]]), is_active)
"""

from collections.abc import Iterator, Sequence

import numpy as np

from worklife.demography import markov
from worklife.demography.arrays import Flags, Floats, ratio
from worklife.demography.careers import Careers, final_exit, first_activity, joined, time_scale

STEP = 0.25
NORMAL_90TH = 1.28


def quantiles(careers: Careers, levels: Sequence[float]) -> Floats:
    """The years active ahead that given shares of people do not pass.

    Args:
        careers: from `careers.of_table`.
        levels: the shares, each above 0 and below 1.

    Returns:
        Years `(level, table, age, start)`, with the starts of `Careers.starts`.

    In the module's example, the median is 10 ln(2) and the 90th percentile 10 ln(10):

    >>> quantiles(lives, [0.5, 0.9])[:, 0, 0, 0].round(1).tolist()
    [6.9, 23.0]
    """
    grid, starts, never = careers.grid, careers.starts, 1 - final_exit(careers)[0]
    result = np.empty((len(levels), *never.shape))
    for group, masses in distributions(careers, max(levels)):
        cumulated = (starts[:, group] @ masses).cumsum(axis=-1)
        longest = grid.last - grid.starts[group]
        for number, level in enumerate(levels):
            result[number, :, group] = _quantile(cumulated, never[:, group], level, longest)
    return result


def lattice_error(deviation: Floats, spells: Floats) -> Floats:
    """About how far the lattice moves the 10th and 90th percentiles outwards.

    Each entry or exit falls within a step, and so adds up to STEP^2 / 6 to the variance.

    Args:
        deviation: `(...)`, the standard deviation of the years active, in years.
        spells: `(...)`, the expected number of spells of activity.

    Returns:
        Years `(...)`.

    Six moves add one step of deviation, and the percentiles lie 1.28 deviations out:

    >>> lattice_error(0.0, 3.0).round(2).tolist()
    0.32
    """
    return NORMAL_90TH * (np.sqrt(deviation**2 + 2 * spells * STEP**2 / 6) - deviation)


def _quantile(cumulated: Floats, never: Floats, level: float, longest: float) -> Floats:
    """A point's mass lies evenly within half a step of it, but for those who never work and those
    who work to the end."""
    point = (cumulated < level).sum(axis=-1)
    below, above = (
        np.take_along_axis(cumulated, index[..., None], axis=-1)[..., 0]
        for index in (point - 1, point)
    )
    below = np.where(point == 0, never, below)
    low, high = np.maximum(point - 0.5, 0) * STEP, (point + 0.5) * STEP
    years = low + (high - low) * ratio(level - below, above - below, 0.0)
    return np.where(level <= never, 0.0, np.where(high > longest, longest, years))


def distributions(careers: Careers, level: float) -> Iterator[tuple[int, Floats]]:
    """The distribution of the years active ahead, from the last age group down.

    An open group has no longest life, so the lattice then ends beyond the quantile of `level`.

    Args:
        careers: from `careers.of_table`.
        level: a share of people, below 1.

    Returns:
        For each group, its index and the probability `(table, k, point)` of each multiple of `STEP`
        years, by status at the group's start.

    In the module's example, 1 - exp(-1.0125) are active for up to ten years and half a step:

    >>> dict(distributions(lives, 0.9))[0][0, 0, :41].sum().round(2).tolist()
    0.64
    """
    grid, active, scale = careers.grid, careers.is_active, time_scale(careers)
    closed = len(grid) - grid.is_open
    kernels_reach = np.ceil(np.ceil(grid.closed_widths / STEP) * scale.max(axis=(0, 2))) + 1
    masses = np.ones((*scale[:, 0].shape, 1))
    if grid.is_open:
        masses = _in_open_group(careers.intensities[:, -1], active, level, int(kernels_reach.sum()))
        yield closed, masses
    length = masses.shape[-1]
    for group in reversed(range(closed)):
        kernel = _in_group(careers.intensities[:, group], active, grid.widths[group])
        masses = _convolved(_scaled(kernel, scale[:, group]), masses)
        masses = masses[..., :length] if grid.is_open else masses
        yield group, masses


def _in_group(intensities: Floats, is_active: Flags, width: float) -> Floats:
    """`(table, point, k, k + 1)`: the chance of each time active and final status, death last."""
    tables, k, steps = len(intensities), len(is_active), int(np.ceil(width / STEP))
    both = joined(intensities, is_active, intensities)
    at_end, integral = markov.exponential_and_integral(both, np.array(width / steps))

    def with_death(alive: Floats, total: Floats | float) -> Floats:
        matrices = np.zeros((tables, k + 1, k + 1))
        matrices[:, :k, :k], matrices[:, :k, k] = alive, total - alive.sum(axis=-1)
        return matrices

    rising = with_death(at_end[:, :k, k:], integral[:, :k, :k] @ is_active) / STEP
    staying = with_death(at_end[:, :k, :k], 1.0) - rising
    staying[:, k, k] = 1.0
    # Points and first statuses share an axis, so that a step is one product for each table.
    kernel = np.zeros((tables, (steps + 1) * k, k + 1))
    kernel[:, :k, :k] = np.eye(k)
    for filled in range(k, (steps + 1) * k, k):
        risen = kernel[:, :filled] @ rising
        kernel[:, :filled] = kernel[:, :filled] @ staying
        kernel[:, k : filled + k] += risen
    return kernel.reshape(tables, steps + 1, k, k + 1)


def _scaled(kernel: Floats, scale: Floats) -> Floats:
    """The kernel with the times from each first status multiplied by `scale` `(table, k)`."""
    places = np.arange(kernel.shape[1])[:, None] * scale[:, None, :]
    lower = places.astype(int)
    upper_part = (places - lower)[..., None] * kernel
    result = np.zeros((len(kernel), lower.max() + 2, *kernel.shape[2:]))
    table, status = np.ogrid[: len(kernel), : scale.shape[1]]
    for point in range(kernel.shape[1]):
        result[table, lower[:, point], status] += kernel[:, point] - upper_part[:, point]
        result[table, lower[:, point] + 1, status] += upper_part[:, point]
    return result


def _convolved(kernel: Floats, later: Floats) -> Floats:
    points, length = kernel.shape[1], later.shape[-1]
    masses = np.zeros((*later.shape[:-1], points + length - 1))
    masses[..., :points] = kernel[..., -1].swapaxes(1, 2)
    for point in range(points):
        masses[..., point : point + length] += kernel[:, point, :, :-1] @ later
    return masses


def _in_open_group(intensities: Floats, is_active: Flags, level: float, further: int) -> Floats:
    """Masses up to `further` points beyond the quantile of `level`.

    On a clock that runs only while they are active, people move among the active statuses until
    they leave for good.
    """
    entering = first_activity(intensities, is_active)[..., is_active]
    on_clock = intensities[:, is_active] @ entering
    passing, years = markov.exponential_and_integral(on_clock, np.array(STEP))
    still = years.sum(axis=-1, keepdims=True) / STEP
    beyond = [np.ones_like(entering[..., :1])]
    while further:
        beyond.append(entering @ still)
        still = passing @ still
        further -= beyond[-1].max() < 1 - level
    return -np.diff(np.concatenate(beyond, axis=-1))
