"""The parts on synthetic files of ENOE's size: counting, publishing, adding and growing."""

import json
import re
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

import pandas as pd
import pyarrow.parquet as pq

from benchmarks import builds, measure
from benchmarks.bench import Bench
from benchmarks.builds import Build
from benchmarks.results import Result, Results, Skipped
from worklife.warehouse import paths


def counts(bench: Bench) -> Results:
    """files to transition counts, against the bare parse, pandas and data.table"""
    size = sum(path.stat().st_size for path in bench.files[:-1]) / 1e9
    yield Result(
        f"Bare parse of {bench.quarters} synthetic quarters ({size:.1f} GB of CSV)",
        "; ".join(f"{name} {run}" for name, run in bench.parses.items()),
    )
    ours, ratio = bench.counted, bench.counted.seconds / bench.parse_seconds
    yield Result(
        "Those files to transition counts",
        f"{ours}; start-up is {bench.start_up.seconds:.1f} s of it",
        f"{ratio:.1f} x the parse",
        "at most 2 x",
        ratio <= 2,
        ours.profile,
    )
    yield _against("pandas", ours, bench.pandas[0])
    try:
        measure.need_r("data.table")
    except Skipped as reason:
        yield Result("The same with data.table", f"skipped: {reason}")
        return
    target = bench.scratch / "data_table.csv"
    theirs = measure.r("data_table_counts", target, *bench.files[:-1])
    builds.same_counts("data.table", bench.pandas[1], pd.read_csv(target))
    yield _against("data.table", ours, theirs)


def _against(peer: str, ours: Build, theirs: measure.Run) -> Result:
    ratio = ours.seconds / theirs.seconds
    result = f"Worklife takes {ratio:.2f} x its time; equal counts"
    return Result(f"The same with {peer}", str(theirs), result, "under 1 x", ratio < 1)


def published(bench: Bench) -> Results:
    """files to published tables and projections by state, with 0 and with 200 replicates"""
    for replicates in (0, 200):
        ours = bench.published if replicates else bench.publish(replicates)
        ratio = ours.seconds / bench.parse_seconds
        yield Result(
            f"{bench.quarters} synthetic quarters to published results, {replicates} replicates",
            f"{ours}; parse {bench.parse_seconds:.1f} s",
            f"{ratio:.1f} x the parse",
            "at most 4 x; under 4 GB",
            ratio <= 4 and ours.gigabytes < 4,
            ours.profile,
        )


def added(bench: Bench) -> Results:
    """one more quarter: what is read and linked again"""
    before = bench.counted
    files, checksums, ledger = _stored(before), _checksums(before), _ledger(before)
    study = bench.scratch / "studies" / "counted"
    builds.add_file(study, bench.files[-1])
    after = builds.count(study, before.output)
    expected = pd.concat([bench.pandas[1], bench.count_with_pandas(bench.files[-2:])[1]])
    builds.same_counts("pandas", after.counts_by_state(), expected)

    parsed, hashed = len(_stored(after) - files), len(_checksums(after) - checksums)
    periods = sorted(period for period, _ in _ledger(after))
    # The new quarter is counted too, but has no later one to be linked to.
    linked = [period for period, _ in _ledger(after) - ledger if period != periods[-1]]
    batches = [
        int(re.findall(r"\bpair_counts: batches of periods counted: (\d+)", build.log)[0])
        for build in (before, after)
    ]
    yield Result(
        "One more synthetic quarter, to transition counts",
        f"{after}; batches counted: {batches[1]}, against {batches[0]} at first",
        f"files parsed: {parsed}, hashed: {hashed}; pairs of quarters linked: {len(linked)}",
        "one of each",
        parsed == hashed == 1 and linked == periods[-2:-1] and batches[1] <= 2,
        after.profile,
    )


def _stored(build: Build) -> set[tuple[str, int]]:
    """A file that is parsed has its rows written anew."""
    stored = (build.output / "work" / "persons").glob("*.parquet")
    return {(path.name, path.stat().st_mtime_ns) for path in stored}


def _checksums(build: Build) -> set[str]:
    """The states of the files that a build need not open to know them unchanged."""
    return set(json.loads((build.output / "work" / "checksums.json").read_bytes()))


def _ledger(build: Build) -> set[tuple[int, str]]:
    rows = build.query("select period, version from panel.pair_counts__done")
    return set(rows.itertuples(index=False, name=None))


def larger(bench: Bench) -> Results:
    """ten times the rows, as Parquet, under the same memory limit"""
    runs, texts = [], []
    for times in (1, 10):
        files, output = bench.parquet_files(times), bench.output(f"times_{times}")
        expected = bench.count_with_pandas(files)[1]
        study = bench.survey_study(f"times_{times}", files)
        with _sizes_of(output / "work" / f"{paths.WAREHOUSE}.tmp") as spilled:
            runs.append(builds.count(study, output, WORKLIFE_MEMORY_LIMIT=bench.memory_limit))
        builds.same_counts("pandas", runs[-1].counts_by_state(), expected)
        rows = sum(pq.read_metadata(path).num_rows for path in files) / 1e6
        texts.append(f"{rows:.1f} million rows {runs[-1]}, {max(spilled) / 1e9:.2f} GB spilled")
    small, large, start = runs[0].seconds, runs[1].seconds, bench.start_up.seconds
    net = f", {(large - start) / (small - start):.1f} x without start-up" if small > start else ""
    yield Result(
        f"10 x the rows as Parquet, to transition counts (only {bench.parquet_quarters} synthetic "
        f"quarters on each side; limit {bench.memory_limit})",
        "; ".join(texts),
        f"{large / small:.1f} x the time{net}",
        "at most 11 x",
        large / small <= 11,
        runs[1].profile,
    )


@contextmanager
def _sizes_of(folder: Path) -> Iterator[list[int]]:
    """Sampled meanwhile, since DuckDB removes what it spills."""
    sizes, is_done = [0], threading.Event()

    def sample() -> None:
        while not is_done.wait(0.1):
            with suppress(OSError):
                sizes.append(sum(path.stat().st_size for path in folder.iterdir()))

    threading.Thread(target=sample, daemon=True).start()
    try:
        yield sizes
    finally:
        is_done.set()
