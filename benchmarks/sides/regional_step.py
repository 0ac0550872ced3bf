"""`regional_step SIDE TARGET`: fifty yearly steps of a synthetic country."""

import sys

import numpy as np

from benchmarks.sides.laps import lap
from worklife.projection.step import grow_older
from worklife.synthetic.country import as_sparse_matrix, random_step

PLACES, AGES, YEARS = 64, 101, 50


def main(side: str, target: str) -> None:
    step, stocks = random_step(PLACES, AGES, seed=0)
    with lap("steps"):
        for _ in range(YEARS):
            if side == "structured":
                stocks = grow_older(step.advance(stocks).present.sum(axis=-2))
            else:  # assumptions change, so each step has its own matrix
                stocks = as_sparse_matrix(step) @ stocks.ravel()
    np.save(target, stocks.ravel())


if __name__ == "__main__":
    main(*sys.argv[1:])
