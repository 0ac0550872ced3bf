"""One run of the benchmark: its scale, its folders and the builds that several parts use."""

from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

import pandas as pd

from benchmarks import builds, measure, synthetic_survey
from benchmarks.builds import Build
from benchmarks.results import Failed


@dataclass
class Bench:
    data: Path
    scratch: Path
    quarters: int
    dwellings: int
    parquet_quarters: int
    memory_limit: str
    tables: int
    eph_quarters: int | None
    studies: list[Path]
    release: Path | None

    @cached_property
    def files(self) -> list[Path]:
        """The synthetic quarters, and then the one that is added."""
        return synthetic_survey.kept(self.data, self.quarters + 1, self.dwellings, ".csv")

    def parquet_files(self, times: int) -> list[Path]:
        dwellings = times * self.dwellings
        return synthetic_survey.kept(self.data, self.parquet_quarters, dwellings, ".parquet")

    def survey_study(self, name: str, files: list[Path], replicates: int = 0) -> Path:
        settings = f"title: Synthetic ENOE\nsurvey: enoe\nby: [region]\nreplicates: {replicates}\n"
        study = builds.new_study(self.scratch / "studies" / name, settings, files)
        synthetic_survey.write_tables(study, len(files))
        return study

    def output(self, name: str) -> Path:
        return self.scratch / "outputs" / name

    def count_with_pandas(self, files: list[Path]) -> tuple[measure.Run, pd.DataFrame]:
        target = self.scratch / "pandas.csv"
        return measure.python("pandas_counts", target, *files), pd.read_csv(target)

    @cached_property
    def pandas(self) -> tuple[measure.Run, pd.DataFrame]:
        return self.count_with_pandas(self.files[:-1])

    @cached_property
    def parses(self) -> dict[str, measure.Run]:
        for path in self.files:  # so that the first side does not pay the disk for the others
            path.read_bytes()
        readers = ("pyarrow", "DuckDB")
        runs = {
            reader: measure.python("bare_parse", reader, *self.files[:-1]) for reader in readers
        }
        if len({run.log for run in runs.values()}) > 1:
            raise Failed("The bare parses read different weights.")
        return runs

    @property
    def parse_seconds(self) -> float:
        return min(run.seconds for run in self.parses.values())

    @cached_property
    def empty_study(self) -> Path:
        return builds.new_study(self.scratch / "studies" / "empty", "")

    @cached_property
    def start_up(self) -> Build:
        return builds.count(self.empty_study, self.output("start_up"))

    @cached_property
    def empty_build(self) -> Build:
        return builds.publish(self.empty_study, self.output("empty"))

    @cached_property
    def counted(self) -> Build:
        study = self.survey_study("counted", self.files[:-1])
        return self._checked(builds.count(study, self.output("counted")))

    @cached_property
    def published(self) -> Build:
        return self.publish(replicates=200)

    def publish(self, replicates: int) -> Build:
        name = f"replicates_{replicates}"
        study = self.survey_study(name, self.files[:-1], replicates)
        return self._checked(builds.publish(study, self.output(name)))

    def _checked(self, build: Build) -> Build:
        builds.same_counts("pandas", build.counts_by_state(), self.pandas[1])
        return build
