"""What a user waits for every day: a small build, and a query."""

import sys
from pathlib import Path

from benchmarks import builds, measure
from benchmarks.bench import Bench
from benchmarks.builds import Build
from benchmarks.results import Result, Results, agree

LATER_BUILDS = 3
YEARS = "select years from working_life_expectancies where years is not null order by years"


def small(bench: Bench) -> Results:
    """later builds of two small studies, against the release in --release"""
    sides = {"now": (Path(sys.executable), measure.PROJECT)}
    if bench.release:
        sides["release"] = bench.release / ".venv" / "bin" / "python", bench.release
    runs = _later_builds(bench, "synthetic_enoe", sides)
    share = runs["now"].seconds / runs["release"].seconds if bench.release else None
    yield Result(
        "The example `synthetic_enoe`, built again",
        _side_by_side(runs),
        f"{share:.2f} x the release's time" if share else "no --release to compare with",
        "at most 0.5 x",
        share <= 0.5 if share else None,
        runs["now"].profile,
    )
    runs = _later_builds(bench, "synthetic_history", sides)
    yield Result(
        "The example `synthetic_history`, of tables alone, built again",
        _side_by_side(runs),
        f"{runs['now'].seconds:.1f} s",
        "at most 8 s",
        runs["now"].seconds <= 8,
        runs["now"].profile,
    )


def _later_builds(
    bench: Bench, example: str, sides: dict[str, tuple[Path, Path]]
) -> dict[str, Build]:
    """The median build of each Python and checkout, after its first. The sides take turns."""
    runs: dict[str, list[Build]] = {side: [] for side in sides}
    years = []
    for _ in range(1 + LATER_BUILDS):
        for side, (python, checkout) in sides.items():
            study, output = checkout / "studies" / example, bench.output(f"{example}_{side}")
            runs[side].append(builds.publish(study, output, python))
        years.append(runs["now"][-1].query(YEARS))
    agree("The first and the last build's expectancies", years[0], years[-1], 1e-9)
    return {
        side: sorted(of_side[1:], key=lambda build: build.seconds)[LATER_BUILDS // 2]
        for side, of_side in runs.items()
    }


def _side_by_side(runs: dict[str, Build]) -> str:
    return f"{runs['now']}" + (f"; the release {runs['release']}" if "release" in runs else "")


def queries(bench: Bench) -> Results:
    """a dashboard's queries on the published synthetic survey"""
    run = measure.python("queries", bench.published.output)
    slowest = max(run.laps.values())
    yield Result(
        f"BI queries on the results of {bench.quarters} synthetic quarters",
        ", ".join(f"{name} {seconds * 1000:.0f} ms" for name, seconds in run.laps.items())
        + f"; {run.gigabytes:.2f} GB",
        f"{slowest * 1000:.0f} ms at most",
        "under 100 ms",
        slowest < 0.1,
    )


def studies(bench: Bench) -> Results:
    """the build of each folder of --studies, against that of an empty study"""
    for number, folder in enumerate(bench.studies):
        build = builds.publish(folder, bench.output(f"studies_{number}"))
        yield against_empty(bench, f"The folder `{folder.name}`", build)


def against_empty(bench: Bench, work: str, build: Build) -> Result:
    empty = bench.empty_build
    result = f"{build.seconds / empty.seconds:.1f} x the empty build"
    return Result(work, f"{build}; an empty study {empty}", result, profile=build.profile)
