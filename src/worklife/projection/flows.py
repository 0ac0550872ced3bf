"""The yearly flows of a labour force that is participation laid over a given population."""

import numpy as np

from worklife.demography import population
from worklife.demography.ages import AgeGrid
from worklife.demography.arrays import Floats, ratio


def yearly_flows(
    grid: AgeGrid, people: Floats, rates: Floats, death_rates: Floats, exit_rates: Floats
) -> dict[str, Floats]:
    """The entries, exits and deaths of the labour force from each year to the next.

    The first cohort reaches the first age in the year. Following single ages, the change in the
    active is mean size x change in participation (net entries) + mean participation x change in
    size (net loss). Exits are `exit_rates` x person-years, or as many as the net change needs.
    Deaths are NaN where `death_rates` are, and so are migrants: the rest of the loss.

    Args:
        grid: the age groups.
        people: `(..., year, age)`, in consecutive years.
        rates: `(..., year, age)`, the shares active.
        death_rates, exit_rates: `(..., year - 1, age)`, of the active, per year.

    Returns:
        Arrays `(..., year - 1, cohort)` by name; the cohorts after the first are the age groups at
        the start. `active_years` is in person-years. `active_at_start`, `active_at_end`, `entries`,
        `exits`, `net_loss`, `deaths` and `net_migrants` are people.

    Of 100 in each cohort, 50 enter on reaching 20, 30 more at 21, and all 80 leave at 22:

    >>> people, rates = np.full((2, 2), 100.0), np.array([[0.5, 0.8], [0.5, 0.8]])
    >>> flows = yearly_flows(AgeGrid([20, 21, 22]), people, rates, np.zeros((1, 2)), 0.0)
    >>> flows["entries"][0, :2].round(3).tolist(), flows["exits"][0, 2].round(3).tolist()
    ([50.0, 30.0], 80.0)
    """
    single = grid.single_ages()
    group = grid.group_of(single.starts)
    size, share = population.regroup(people, grid, single), rates[..., group]
    before, share_before = size[..., :-1, :], share[..., :-1, :]
    after = np.concatenate([size[..., 1:, 1:], before[..., -1:]], axis=-1)
    share_after = np.concatenate([share[..., 1:, 1:], grid.is_open * share[..., 1:, -1:]], axis=-1)
    if grid.is_open and len(single) > 1:
        part = ratio(before[..., -2:], before[..., -2:].sum(axis=-1, keepdims=True), 0.5)
        after[..., -2:] = part * size[..., 1:, -1:]
    elif grid.is_open:
        after = size[..., 1:, :]
    else:
        after[..., -1] *= np.exp(-np.nan_to_num(death_rates[..., -1]))

    def by_group(values: Floats) -> Floats:
        return np.add.reduceat(values, np.searchsorted(single.starts, grid.starts), axis=-1)

    start, end = by_group(before * share_before), by_group(after * share_after)
    net_entries = by_group((before + after) / 2 * (share_after - share_before))
    net_loss = by_group((share_before + share_after) / 2 * (before - after))
    lived = (start + end) / 2
    exits = np.maximum(exit_rates * lived, -net_entries)
    deaths = death_rates * lived
    young = (size * share)[..., 1:, :1] * (len(single) > 1 or not grid.is_open)
    nobody, unknown = 0 * young, 0 * deaths[..., :1]
    columns = {
        "active_at_start": (nobody, start),
        "active_at_end": (young, end),
        "active_years": (young / 2, lived),
        "entries": (young, exits + net_entries),
        "exits": (nobody, exits),
        "net_loss": (nobody, net_loss),
        "deaths": (unknown, deaths),
        "net_migrants": (unknown, deaths - net_loss),
    }
    return {name: np.concatenate(parts, axis=-1) for name, parts in columns.items()}
