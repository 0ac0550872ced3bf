"""How the mortality of the active compares with that of the inactive, in wide age groups too."""

import numpy as np

from worklife.demography.ages import AgeGrid
from worklife.demography.arrays import Floats, ratio, solve_decreasing

LARGEST_LOG_RATIO = 15.0


def standardised_mortality_ratio(
    grid: AgeGrid, deaths: Floats, pieces: AgeGrid, participation: Floats, all_deaths: Floats
) -> Floats:
    """The death rate of the active over that of the inactive of the same age, `(..., age)`.

    `deaths` `(..., age, 2)` are of the active and the inactive, on `grid`. `participation` and a
    life table's `all_deaths` are `(..., piece)`, in groups that split those of `grid`. With ratio
    r, the share r a / (r a + 1 - a) of a piece's deaths is of the active; r makes these add up to
    the share seen. In a group of one piece that is Partida's (B.3). In a wider one, (B.3) would
    credit the active with being younger. The result is NaN where no ratio gives the share.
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
