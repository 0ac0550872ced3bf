"""Iterative proportional fitting."""

from collections.abc import Sequence

import numpy as np

from worklife.demography.arrays import Flags, Floats, ratio

ROUNDS_AT_ONCE = 10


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
    for _ in range(most_rounds):
        worst = max(_scale_once(table, margins, tolerance), key=np.max)
        if worst.max() <= 0:
            return table
    raise MarginsError(tuple(int(index) for index in np.unravel_index(worst.argmax(), worst.shape)))


def fit_where_possible(
    seeds: Floats, margins: Sequence[Floats], tolerance: float, most_rounds: int
) -> tuple[Floats, Flags]:
    """The same for tables stacked on the last axis, and which were met; the rest stay as is."""
    result, left = np.array(seeds, dtype=float), np.arange(seeds.shape[-1])
    tables = result.copy()
    for _ in range(0, most_rounds, ROUNDS_AT_ONCE):
        for _ in range(ROUNDS_AT_ONCE - 1):
            _scale(tables, margins)
        gaps = _scale_once(tables, margins, tolerance)
        is_met = np.concatenate([gap.reshape(-1, len(left)) for gap in gaps]).max(axis=0) <= 0
        result[..., left[is_met]] = tables[..., is_met]
        left = left[~is_met]
        if not len(left):
            break
        tables, *margins = (np.compress(~is_met, stack, axis=-1) for stack in (tables, *margins))
    return result, ~np.isin(np.arange(seeds.shape[-1]), left)


def _sums(table: Floats, margin: Floats) -> Floats:
    axes = tuple(axis for axis, length in enumerate(margin.shape) if length == 1)
    return table.sum(axis=axes, keepdims=True)


def _scale(table: Floats, margins: Sequence[Floats]) -> None:
    for margin in margins:
        table *= ratio(margin, _sums(table, margin), 0.0)


def _scale_once(table: Floats, margins: Sequence[Floats], tolerance: float) -> list[Floats]:
    """One round in place; returns how far beyond the tolerance each margin then is."""
    _scale(table, margins)
    return [np.abs(_sums(table, margin) - margin) - tolerance * margin for margin in margins]
