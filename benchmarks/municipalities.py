"""The build of a synthetic country with as many municipalities as Mexico."""

from benchmarks import builds
from benchmarks.bench import Bench
from benchmarks.everyday import against_empty
from benchmarks.results import Results
from worklife.synthetic.country import municipal_tables


def municipalities(bench: Bench) -> Results:
    """a synthetic country of 32 states and 2,469 municipalities, against an empty study"""
    study = builds.new_study(bench.scratch / "studies" / "municipalities", "")
    for table, rows in municipal_tables(32, 2469, seed=0).items():
        rows.to_csv(study / f"{table}.csv", index=False)
    build = builds.publish(study, bench.output("municipalities"))
    yield against_empty(bench, "A synthetic country of 32 states and 2,469 municipalities", build)
