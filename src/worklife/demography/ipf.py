"""Iterative proportional fitting."""

from collections.abc import Sequence

import numpy as np

from worklife.demography.arrays import Floats, ratio


class MarginsError(ValueError):
    """No table with the seed's empty cells has these margins."""

    def __init__(self, cell: tuple[int, ...]) -> None:
        super().__init__(f"the margins cannot all be met; the largest gap is at index {cell}")
        self.cell = cell


def fit_to_margins(
    seed: Floats, margins: Sequence[Floats], tolerance: float = 1e-12, most_rounds: int = 5000
) -> Floats:
    """Scale `seed` to each margin in turn until all hold, to a relative `tolerance`.

    A margin has as many axes as the seed, with length 1 on those that it sums over. Axes that no
    margin sums over stack independent tables. (CONAPO 2008, annex A.)
    """
    table = np.array(seed, dtype=float)

    def sums(margin: Floats) -> Floats:
        axes = tuple(axis for axis, length in enumerate(margin.shape) if length == 1)
        return table.sum(axis=axes, keepdims=True)

    for _ in range(most_rounds):
        for margin in margins:
            table *= ratio(margin, sums(margin), 0.0)
        gaps = [np.abs(sums(margin) - margin) - tolerance * margin for margin in margins]
        worst = max(gaps, key=np.max)
        if worst.max() <= 0:
            return table
    raise MarginsError(tuple(int(index) for index in np.unravel_index(worst.argmax(), worst.shape)))
