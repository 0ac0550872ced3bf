"""How the mortality of the active compares with that of the inactive, in wide age groups too."""

import numpy as np

from worklife.demography.ages import AgeGrid
from worklife.demography.arrays import Floats, ratio, solve_decreasing

LARGEST_LOG_RATIO = 15.0


def standardised_mortality_ratio(
    grid: AgeGrid, deaths: Floats, pieces: AgeGrid, participation: Floats, all_deaths: Floats
) -> Floats:
    """The death rate of the active over that of the inactive of the same age.

    With ratio r and participation a, the share r a / (r a + 1 - a) of a piece's deaths is of the
    active; r makes these add up to the share seen. In a group of one piece that is Partida's (B.3).
    In a wider one, (B.3) would credit the active with being younger.

    Args:
        grid: the age groups of the deaths.
        deaths: `(..., age, 2)`, counts of the active and the inactive.
        pieces: narrower groups that split those of `grid`.
        participation: `(..., piece)`, the shares active.
        all_deaths: `(..., piece)`, a life table's deaths, on any radix.

    Returns:
        Ratios `(..., age)`; NaN where no ratio gives the share.

    At r = 1/2 the active have 2/3 of the first piece's deaths and 1/3 of the second's:

    >>> grid, deaths = AgeGrid([50, 60]), np.array([[60, 60]])
    >>> by_piece = AgeGrid([50, 55, 60]), np.array([0.8, 0.5]), np.ones(2)
    >>> standardised_mortality_ratio(grid, deaths, *by_piece).round(3).tolist()
    [0.5]
    """
    group = grid.group_of(pieces.starts)
    is_inside = (pieces.starts >= grid.first) & (pieces.starts < grid.last)
    adding = (group[:, None] == np.arange(len(grid))) * is_inside[:, None].astype(float)
    seen = ratio(deaths[..., 1], deaths.sum(axis=-1))

    def inactive_share(log_ratio: Floats) -> Floats:
        inactive = 1 - participation
        inactive = inactive / (inactive + participation * np.exp(log_ratio[..., group]))
        return ratio((all_deaths * inactive) @ adding, all_deaths @ adding)

    log_ratio = solve_decreasing(inactive_share, seen, -LARGEST_LOG_RATIO, LARGEST_LOG_RATIO)
    return np.where(np.abs(log_ratio) < LARGEST_LOG_RATIO - 1, np.exp(log_ratio), np.nan)
