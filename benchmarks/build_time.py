"""`python benchmarks/build_time.py STUDIES...`: each build against that of an empty study.

Peak memory needs Linux or macOS.
"""

import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

PROJECT = Path(__file__).parents[1]


def measure(studies: Path, output: Path) -> tuple[float, float]:
    """Seconds and peak gigabytes of one `dbt build` into a new output folder."""
    environment = {**os.environ, "WORKLIFE_STUDIES": str(studies), "WORKLIFE_OUTPUT": str(output)}
    start = time.perf_counter()
    process = subprocess.Popen(
        [Path(sys.executable).with_name("dbt"), "build", "--quiet"], cwd=PROJECT, env=environment
    )
    _, status, usage = os.wait4(process.pid, 0)
    if status:
        sys.exit(f"The build of {studies} failed.")
    return time.perf_counter() - start, usage.ru_maxrss / (1e9 if sys.platform == "darwin" else 1e6)


def main(folders: list[str]) -> None:
    with tempfile.TemporaryDirectory() as name:
        empty = Path(name) / "empty"
        empty.mkdir()
        (empty / "study.yml").touch()
        studies = [empty, *(Path(folder).resolve() for folder in folders)]
        runs = [measure(own, Path(name) / str(number)) for number, own in enumerate(studies)]
    for own, (seconds, memory) in zip(studies, runs, strict=True):
        print(f"{own.name:<16}{seconds:6.1f} s{seconds / runs[0][0]:6.2f} x empty{memory:6.2f} GB")


if __name__ == "__main__":
    main(sys.argv[1:])
