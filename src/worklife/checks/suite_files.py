"""Reading `suites/`, the one place for each identity's name, description and tolerance.

A file there is an expectation suite in the form of Great Expectations, which this does not import.
"""

from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

import yaml

FOLDER = Path(__file__).parent / "suites"
# In the order in which a build computes their tables.
SUITES = ("survey", "life_table", "career", "projection", "flow")


@dataclass(frozen=True)
class Identity:
    name: str
    suite: str
    description: str
    tolerance: float


def read_suite(name: str) -> dict[str, Any]:
    """The arguments of an `ExpectationSuite`."""
    return yaml.safe_load((FOLDER / f"{name}.yml").read_text("utf-8"))


def unchecked_column(suite: str) -> str:
    """It counts the suite's identities that a study owes and that had no rows."""
    return f"unchecked_{suite}_identities"


@cache
def identities() -> dict[str, Identity]:
    """By name, in the order of the suites."""
    return {
        name: Identity(
            name, suite, expectation["description"], float(expectation["kwargs"]["max_value"])
        )
        for suite in SUITES
        for expectation in read_suite(suite)["expectations"]
        if (name := expectation["kwargs"]["column"]) != unchecked_column(suite)
    }
