"""Running a side: every figure of the benchmark comes from `run`."""

import os
import re
import shutil
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path

from benchmarks.results import Failed, Skipped

PROJECT = Path(__file__).parents[1]


@dataclass(frozen=True)
class Run:
    seconds: float
    gigabytes: float
    """The peak resident memory of its largest process."""
    log: str

    def __str__(self) -> str:
        return f"{self.seconds:.1f} s, {self.gigabytes:.2f} GB"

    @property
    def laps(self) -> dict[str, float]:
        """The seconds of work too short to be timed with its start-up, as the side printed them."""
        return {
            name: float(seconds)
            for name, seconds in re.findall(r"^lap (.+) (\S+)$", self.log, re.M)
        }


def run(*command: object, **environment: object) -> Run:
    words = [str(word) for word in command]
    done = subprocess.run(
        [sys.executable, "-I", "-S", str(Path(__file__).with_name("stopwatch.py")), *words],
        cwd=PROJECT,
        env=os.environ | {name: str(value) for name, value in environment.items()},
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        encoding="utf-8",
        errors="replace",
    )
    if done.returncode:
        raise Failed(f"`{' '.join(words)}` failed:\n{done.stdout[-3000:]}")
    log, _, figures = done.stdout.rstrip().rpartition("\n")
    seconds, gigabytes = map(float, figures.split())
    return Run(seconds, gigabytes, log)


def python(side: str, *arguments: object, **environment: object) -> Run:
    return run(sys.executable, "-m", f"benchmarks.sides.{side}", *arguments, **environment)


def need_r(package: str) -> None:
    command = ["Rscript", "-e", f"library({package})"]
    if not shutil.which("Rscript") or subprocess.run(command, capture_output=True).returncode:
        raise Skipped(f"R with {package} is not installed")


def r(side: str, *arguments: object) -> Run:
    return run("Rscript", PROJECT / "benchmarks" / "sides" / f"{side}.R", *arguments)
