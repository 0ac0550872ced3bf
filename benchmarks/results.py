"""What a part finds, and its Markdown."""

import os
import platform
import re
from collections.abc import Iterator
from dataclasses import dataclass
from importlib.metadata import version
from pathlib import Path

import numpy as np
from numpy.typing import ArrayLike

HEADER = "| Work | Measured | Result | Aim | Met |\n|---|---|---|---|---|"


class Skipped(Exception):
    """A peer or the data is absent."""


class Failed(Exception):
    """A side broke down, or the sides got different numbers."""


@dataclass(frozen=True)
class Result:
    work: str
    measured: str
    result: str = ""
    aim: str = ""
    is_met: bool | None = None
    profile: str = ""
    """Where the time went."""

    def __str__(self) -> str:
        verdict = {True: "yes", False: "**no**", None: ""}[self.is_met]
        return f"| {self.work} | {self.measured} | {self.result} | {self.aim} | {verdict} |"


Results = Iterator[Result]


def agree(what: str, ours: ArrayLike, theirs: ArrayLike, tolerance: float) -> float:
    """The largest difference, which must be within the tolerance."""
    difference = float(np.abs(np.asarray(ours) - np.asarray(theirs)).max())
    if not difference <= tolerance:
        raise Failed(f"{what} differ by {difference:.1e}, more than {tolerance:.0e}")
    return difference


def machine() -> str:
    cpus = Path("/proc/cpuinfo")
    model = re.search(r"model name\s*: (.*)", cpus.read_text() if cpus.exists() else "")
    processor = model[1] if model else platform.machine()
    memory = os.sysconf("SC_PAGE_SIZE") * os.sysconf("SC_PHYS_PAGES") / 1e9
    packages = ("dbt-core", "duckdb", "pyarrow", "pandas", "numpy", "scipy")
    return (
        f"{platform.system()}, {os.cpu_count()} cores of {processor}, "
        f"{memory:.0f} GB; Python {platform.python_version()}, "
        f"{', '.join(f'{name} {version(name)}' for name in packages)}."
    )


def as_markdown(results: list[Result]) -> str:
    profiles = [f"- {result.work}: {result.profile}." for result in results if result.profile]
    return "\n".join([machine(), "", HEADER, *map(str, results), "", *profiles])
