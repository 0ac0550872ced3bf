"""The structured step of a regional projection, against building each step's matrix."""

import numpy as np

from benchmarks import measure
from benchmarks.bench import Bench
from benchmarks.results import Result, Results, agree


def regional_step(bench: Bench) -> Results:
    """fifty yearly steps of 32 synthetic regions, against a sparse matrix for each"""
    files = {side: bench.scratch / f"{side}.npy" for side in ("structured", "sparse")}
    ours, theirs = (measure.python("regional_step", *side) for side in files.items())
    stocks, cells = map(np.load, files.values())
    agree("The populations", stocks / cells.max(), cells / cells.max(), 1e-10)
    yield Result(
        "50 steps of a synthetic 32 regions x 2 areas x 2 statuses, at single ages",
        f"{ours.laps['steps']:.1f} s, {ours.gigabytes:.2f} GB; "
        f"sparse matrices {theirs.laps['steps']:.1f} s, {theirs.gigabytes:.2f} GB",
        f"{theirs.laps['steps'] / ours.laps['steps']:.1f} x faster",
    )
