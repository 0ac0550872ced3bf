"""The file in which a build keeps the checkpoint's result, whether it passed or failed."""

import json
from collections.abc import Iterable
from dataclasses import asdict, dataclass
from pathlib import Path

from worklife.checks.checkpoint import as_plain_json
from worklife.checks.verdict import Check, Verdict

_GENERATOR = "Worklife, validation result"
InputFiles = set[tuple[str, str, str]]
"""The study, path and checksum of each file that a build read."""


@dataclass(frozen=True)
class StoredResult:
    verdict: Verdict
    input_files: InputFiles
    """With the checks, they tell which build this is the result of."""

    @property
    def is_success(self) -> bool:
        return all(suite["success"] for suite in self.verdict.suite_results)

    def is_of(self, checks: Iterable[Check], input_files: InputFiles) -> bool:
        """Whether a build with these tables read the same files and found the same errors."""
        return (set(self.verdict.checks), self.input_files) == (set(checks), input_files)

    def as_json(self) -> str:
        content = {
            "generator": _GENERATOR,
            "success": self.is_success,
            "checks": [asdict(check) for check in self.verdict.checks],
            "input_files": sorted(self.input_files),
            "validation_results": self.verdict.suite_results,
        }
        return json.dumps(as_plain_json(content), indent=1) + "\n"


def is_stored_result(path: Path) -> bool:
    """By its first lines, so that one which was cut short is still known. It may even be empty."""
    if not path.is_file():
        return False
    with path.open("rb") as stream:
        start = stream.read(100)
    return not start or f'"generator": "{_GENERATOR}"'.encode() in start


def read_stored_result(path: Path) -> StoredResult | None:
    """None if there is none, or it is damaged."""
    if not is_stored_result(path):
        return None
    try:
        content = json.loads(path.read_text("utf-8"))
        checks = [
            Check(**row | {"largest_error": row["largest_error"] and float(row["largest_error"])})
            for row in content["checks"]
        ]
        input_files = {(study, file, checksum) for study, file, checksum in content["input_files"]}
        return StoredResult(Verdict(checks, content["validation_results"]), input_files)
    except (ValueError, KeyError, TypeError):
        return None
