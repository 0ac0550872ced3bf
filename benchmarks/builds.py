"""Worklife's side of a benchmark, and what it leaves in the output folder."""

import json
import sys
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

import duckdb
import pandas as pd

from benchmarks import measure
from benchmarks.results import Failed
from worklife.warehouse import paths

CELL = ["year", "quarter", "region", "sex", "age_start", "from_status", "to_status"]
SLOWEST = 8


@dataclass(frozen=True)
class Build(measure.Run):
    output: Path
    profile: str
    """The slowest of dbt's nodes."""

    def query(self, sql: str) -> pd.DataFrame:
        """On the working warehouse, since a partial build publishes nothing."""
        with duckdb.connect(self.output / "work" / paths.WAREHOUSE, read_only=True) as connection:
            return connection.execute(sql).df()

    def counts_by_state(self) -> pd.DataFrame:
        return self.query(
            f"select {', '.join(CELL)}, persons, weighted from transition_counts "
            "where region != 'national'"
        ).astype({"region": int})


def new_study(folder: Path, settings: str, microdata: Iterable[Path] = ()) -> Path:
    """Person files are linked to, not copied."""
    folder.mkdir(parents=True)
    (folder / "study.yml").write_text(settings, "utf-8")
    for path in microdata:
        add_file(folder, path)
    return folder


def add_file(study: Path, path: Path) -> None:
    (study / "microdata").mkdir(exist_ok=True)
    (study / "microdata" / path.name).symlink_to(path)


def count(study: Path, output: Path, **environment: object) -> Build:
    """From files to transition counts, with the tests on the way."""
    command = (Path(sys.executable).with_name("dbt"), "build", "--select", "+transition_counts")
    run = measure.run(*command, WORKLIFE_STUDIES=study, WORKLIFE_OUTPUT=output, **environment)
    return _with_profile(run, output)


def publish(study: Path, output: Path, python: Path = Path(sys.executable)) -> Build:
    run = measure.run(python, "-m", "worklife", "build", study, "--output", output)
    return _with_profile(run, output)


def _with_profile(run: measure.Run, output: Path) -> Build:
    nodes = json.loads((paths.dbt_target(output) / "run_results.json").read_bytes())["results"]
    times = sorted((node["execution_time"], node["unique_id"].split(".")[2]) for node in nodes)[
        ::-1
    ]
    slowest = ", ".join(f"`{name}` {seconds:.1f} s" for seconds, name in times[:SLOWEST])
    rest = [seconds for seconds, _ in times[SLOWEST:]]
    outside = run.seconds - sum(seconds for seconds, _ in times)
    profile = f"{slowest}; {len(rest)} other nodes {sum(rest):.1f} s; outside nodes {outside:.1f} s"
    return Build(run.seconds, run.gigabytes, run.log, output, profile)


def same_counts(what: str, ours: pd.DataFrame, theirs: pd.DataFrame) -> None:
    """Exactly, since the weights are whole numbers."""
    both = ours.merge(theirs, "outer", [*CELL, "persons", "weighted"], indicator="side")
    if ours.empty or len(ours) != len(theirs) or (both["side"] != "both").any():
        differing = both[both["side"] != "both"].head(10)
        raise Failed(f"The counts differ from those of {what}:\n{differing.to_string()}")
