"""Worklife beside its peers. Each result is printed when known, and the table at the end."""

import argparse
import sys
import tempfile
import time
from pathlib import Path

from benchmarks import eph, everyday, surveys, synthetic_survey
from benchmarks.bench import Bench
from benchmarks.measure import PROJECT
from benchmarks.multistate_tables import tables
from benchmarks.municipalities import municipalities
from benchmarks.regional_step import regional_step
from benchmarks.results import Failed, Result, Results, Skipped, as_markdown

WITH_AIMS = (
    *(surveys.counts, surveys.published, surveys.added, surveys.larger, tables),
    *(eph.msm, eph.replicates, everyday.small, everyday.queries),
)
FURTHER = (everyday.studies, municipalities, regional_step)


def data(bench: Bench) -> Results:
    """only write the synthetic files"""
    files = [*bench.files, *bench.parquet_files(1), *bench.parquet_files(10)]
    size = sum(path.stat().st_size for path in files) / 1e9
    yield Result("Synthetic data", f"{len(files)} files, {size:.1f} GB")


PARTS = {part.__name__: part for part in (*WITH_AIMS, *FURTHER, data)}


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="python -m benchmarks",
        description=__doc__,
        epilog="\n".join(f"{name:<16}{part.__doc__}" for name, part in PARTS.items()),
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    add, usual = parser.add_argument, [part.__name__ for part in WITH_AIMS]
    add("parts", nargs="*", default=usual, metavar="PART", help=f"default: {' '.join(usual)}")
    add("--data", type=_folder, default=PROJECT / ".bench", help="keeps the synthetic files")
    add("--quarters", type=int, default=synthetic_survey.QUARTERS)
    add("--dwellings", type=int, default=synthetic_survey.DWELLINGS, help="each gives 3.7 rows")
    add("--parquet-quarters", type=int, default=8, help="on each side of `larger`")
    add("--memory-limit", default="2GB", help="DuckDB's, in `larger`")
    add("--tables", type=int, default=100_000)
    add("--eph-quarters", type=int, help="only the latest, in `replicates`")
    add("--studies", type=_folder, nargs="+", default=[PROJECT / "studies"], help="for `studies`")
    add("--release", type=_folder, help="an earlier checkout with its .venv, for `small`")
    return parser


def _folder(text: str) -> Path:
    return Path(text).resolve()


def main() -> int:
    parser = _parser()
    options = vars(parser.parse_args())
    parts, most = options.pop("parts"), synthetic_survey.MOST_QUARTERS - 1
    if unknown := set(parts) - set(PARTS):
        parser.error(f"no such part: {', '.join(sorted(unknown))}")
    if not all(2 <= options[name] <= most for name in ("quarters", "parquet_quarters")):
        parser.error(f"quarters must be from 2 to {most}")
    options["data"].mkdir(parents=True, exist_ok=True)
    results, has_failed = [], False
    # Beside the data, since the system's temporary folder may be held in memory.
    with tempfile.TemporaryDirectory(prefix="run_", dir=options["data"]) as scratch:
        bench = Bench(scratch=Path(scratch), **options)
        for name in dict.fromkeys(parts):
            start = time.perf_counter()
            try:
                for result in PARTS[name](bench):
                    results.append(result)
                    _tell(f"{result}\n    {result.profile}".rstrip())
            except Skipped as reason:
                results.append(Result(f"`{name}`", f"skipped: {reason}"))
                _tell(str(results[-1]))
            except Failed as reason:
                results.append(Result(f"`{name}`", "**failed**", is_met=False))
                _tell(str(reason))
                has_failed = True
            _tell(f"{name} took {time.perf_counter() - start:.0f} s\n")
    print(as_markdown(results))
    return int(has_failed)


def _tell(text: str) -> None:
    print(text, file=sys.stderr, flush=True)


if __name__ == "__main__":
    sys.exit(main())
