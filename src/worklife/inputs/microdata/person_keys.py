"""Keys of persons and clusters as whole numbers, which join many times faster than text."""

from collections.abc import Iterable

import numpy as np
import pandas as pd
from numpy.typing import NDArray

Hashes = NDArray[np.uint64]
_ODD = np.uint64(0x9E3779B97F4A7C15)


def hashes_of(texts: Iterable[str]) -> Hashes:
    """The same on every machine and in every run."""
    return pd.util.hash_array(np.array(list(texts), dtype=object), categorize=False)


def joined(first: Hashes, second: Hashes) -> Hashes:
    mixed = first * _ODD
    mixed ^= mixed >> np.uint64(32)
    mixed += second
    return mixed


def as_key(hashes: Hashes) -> NDArray[np.int64]:
    """62 bits, so that SQL can add to a key. A million persons clash once in 9 million periods."""
    return (hashes >> np.uint64(2)).view(np.int64)
