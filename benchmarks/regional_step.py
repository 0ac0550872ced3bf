"""Fifty yearly steps of 32 regions x 2 areas x 2 statuses, against building each step's matrix.

The country is synthetic. Peak memory needs Linux.
"""

import resource
import time

import numpy as np

from worklife.projection.step import grow_older
from worklife.synthetic.country import as_sparse_matrix, random_step

PLACES, AGES, YEARS = 64, 101, 50


def main() -> None:
    step, first = random_step(PLACES, AGES, seed=0)
    start, stocks = time.perf_counter(), first
    for _ in range(YEARS):
        stocks = grow_older(step.advance(stocks).present.sum(axis=-2))
    structured = time.perf_counter() - start
    memory = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1e6

    start, cells = time.perf_counter(), first.ravel()
    for _ in range(YEARS):  # assumptions change, so each step has its own matrix
        cells = as_sparse_matrix(step) @ cells
    explicit = time.perf_counter() - start
    np.testing.assert_allclose(stocks.ravel(), cells)
    print(f"structured step {structured:5.1f} s, {memory:.2f} GB")
    print(f"sparse matrix   {explicit:5.1f} s, {explicit / structured:.1f} times as long")


if __name__ == "__main__":
    main()
