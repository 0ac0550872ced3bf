"""Iterative proportional fitting."""

from collections.abc import Sequence

import numpy as np

from worklife.demography.arrays import Flags, Floats, ratio

ROUNDS_AT_ONCE = 10


class MarginsError(ValueError):
    """No table with the seed's empty cells has these margins.

    Args:
        cell: the index, within its margin, of the largest gap that was left.

    >>> try:
    ...     fit_to_margins(np.eye(2), [np.array([[1], [2]]), np.array([[1, 5]])], most_rounds=10)
    ... except MarginsError as error:
    ...     print(error.cell)
    (1, 0)
    """

    def __init__(self, cell: tuple[int, ...]) -> None:
        super().__init__(f"the margins cannot all be met; the largest gap is at index {cell}")
        self.cell = cell


def fit_to_margins(
    seed: Floats, margins: Sequence[Floats], tolerance: float = 1e-12, most_rounds: int = 5000
) -> Floats:
    """Scale a table to each margin in turn until all hold (CONAPO 2008, annex A).

    Axes that no margin sums over stack independent tables. Margins that cannot all be met raise
    `MarginsError`.

    Args:
        seed: a table of any shape, without negative cells. Its odds ratios and its zeros are kept.
        margins: the sums wanted. Each has as many axes as the seed, with length 1 on those that it
            sums over.
        tolerance: the gap allowed, as a share of the margin.
        most_rounds: how many times to go through the margins before giving up.

    Returns:
        The fitted table, in the shape of the seed and the unit of the margins.

    >>> rows, columns = np.array([[60], [40]]), np.array([[75, 25]])
    >>> fit_to_margins(np.ones((2, 2)), [rows, columns]).round(3).tolist()
    [[45.0, 15.0], [30.0, 10.0]]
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
    """`fit_to_margins` for many tables, of which those that cannot be fitted stay as they are.

    Args:
        seeds: `(..., table)`, stacked on the last axis.
        margins: as in `fit_to_margins`, each with the tables on its last axis.
        tolerance: the gap allowed, as a share of the margin.
        most_rounds: how many times to go through the margins before giving up.

    Returns:
        The tables `(..., table)`, and whether each `(table,)` met its margins.

    >>> seeds, totals = np.array([[1, 0], [3, 0]]), np.array([[100, 100]])
    >>> fitted, is_met = fit_where_possible(seeds, [totals], 1e-9, 20)
    >>> fitted.T.tolist(), is_met.tolist()
    ([[25.0, 75.0], [0.0, 0.0]], [True, False])
    """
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
