"""The age groups of a table."""

from collections.abc import Iterable
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from worklife.demography.arrays import Floats


@dataclass(frozen=True)
class AgeGrid:
    """Adjoining age groups, given by their exact bounds. Its length is the number of groups.

    Args:
        bounds: two or more increasing exact ages, in years. A last bound of infinity is an open
            group.

    >>> grid = AgeGrid([15, 20, 25, np.inf])
    >>> [grid.label(group) for group in range(len(grid))]
    ['15-19', '20-24', '25+']
    >>> grid.group_of(np.array([19.9, 20, 80])).tolist()
    [0, 1, 2]
    """

    bounds: tuple[float, ...]

    def __init__(self, bounds: Iterable[float]) -> None:
        exact = tuple(float(bound) for bound in bounds)
        if len(exact) < 2 or not all(0 <= low < high for low, high in pairwise(exact)):
            raise ValueError(f"age bounds must be two or more increasing ages, not {exact}")
        object.__setattr__(self, "bounds", exact)

    def __len__(self) -> int:
        return len(self.bounds) - 1

    @property
    def first(self) -> float:
        return self.bounds[0]

    @property
    def last(self) -> float:
        return self.bounds[-1]

    @property
    def is_open(self) -> bool:
        return self.last == np.inf

    @property
    def starts(self) -> Floats:
        return np.array(self.bounds[:-1])

    @property
    def ends(self) -> Floats:
        """The exact age at which each group ends: 20 for 15-19."""
        return np.array(self.bounds[1:])

    @property
    def widths(self) -> Floats:
        return self.ends - self.starts

    @property
    def closed_widths(self) -> Floats:
        """The widths with zero for an open group, for formulas that treat that group apart."""
        return np.where(np.isinf(self.widths), 0.0, self.widths)

    def opened(self) -> "AgeGrid":
        """These groups, followed by an open one if the last is closed."""
        return self if self.is_open else AgeGrid([*self.bounds, np.inf])

    def single_ages(self) -> "AgeGrid":
        """The closed groups split into single years."""
        closed = np.arange(self.first, self.starts[-1] + self.closed_widths[-1] + 1)
        return AgeGrid([*closed, np.inf] if self.is_open else closed)

    def group_of(self, ages: Floats) -> np.ndarray:
        """The index of the group that holds each of the exact `ages`, or of the nearest group."""
        return np.clip(np.searchsorted(self.starts, ages, side="right") - 1, 0, len(self) - 1)

    def label(self, group: int) -> str:
        """The usual name of the group with index `group`: 15, 15-19 or 65+."""
        start, end = self.bounds[group], self.bounds[group + 1]
        if end == np.inf:
            return f"{start:g}+"
        return f"{start:g}" if end == start + 1 else f"{start:g}-{end - 1:g}"
