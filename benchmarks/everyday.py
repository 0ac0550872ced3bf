"""What a user waits for every day: a small build, and a query."""

from benchmarks import builds, measure
from benchmarks.bench import Bench
from benchmarks.builds import Build
from benchmarks.results import Result, Results, agree


def small(bench: Bench) -> Results:
    """the second build of a small study"""
    study, output = measure.PROJECT / "studies" / "synthetic_enoe", bench.output("small")
    sql = "select years from working_life_expectancies where years is not null order by years"
    first = builds.publish(study, output)
    years = first.query(sql)
    second = builds.publish(study, output)
    agree("The two builds' expectancies", years, second.query(sql), 1e-9)
    yield Result(
        "The example `synthetic_enoe`, second build",
        f"{second}; the first {first}",
        f"{second.seconds:.1f} s",
        "under 15 s",
        second.seconds < 15,
        second.profile,
    )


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
