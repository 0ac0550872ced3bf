"""Many multistate tables at once, as a bootstrap by state and year makes them."""

import numpy as np

from benchmarks import measure
from benchmarks.bench import Bench
from benchmarks.results import Result, Results, agree

# On matrices this small, threads only wait for one another, which would be unfair to scipy.
ONE_THREAD = {"OPENBLAS_NUM_THREADS": 1, "OMP_NUM_THREADS": 1}


def tables(bench: Bench) -> Results:
    """multistate tables of 2, 3 and 4 statuses, against scipy.linalg.expm"""
    files = {side: bench.scratch / f"{side}.npy" for side in ("worklife", "scipy")}
    for statuses in (2, 3, 4):
        ours, theirs = (
            measure.python("tables", *side, bench.tables, statuses, **ONE_THREAD)
            for side in files.items()
        )
        years, expected = map(np.load, files.values())
        difference = agree("The expectancies", years, expected, 1e-10)
        ratio = theirs.laps["tables"] / ours.laps["tables"]
        yield Result(
            f"{bench.tables:,} synthetic multistate tables, {statuses} statuses",
            f"{ours.laps['tables']:.2f} s, {ours.gigabytes:.2f} GB; "
            f"scipy {theirs.laps['tables']:.2f} s, {theirs.gigabytes:.2f} GB",
            f"{ratio:.1f} x faster; equal to {difference:.0e}",
            "20 x; 1e-10",
            ratio >= 20,
        )
