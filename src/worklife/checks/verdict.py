"""From the errors that SQL recomputed to the checkpoint's verdict on each study's identities."""

from collections.abc import Iterable
from dataclasses import dataclass, replace

from worklife.checks import standby
from worklife.checks.checkpoint import Batch, SuiteResult
from worklife.checks.suite_files import SUITES, identities, unchecked_column
from worklife.messages import Message


@dataclass(frozen=True)
class Discrepancy:
    """A row of identity_errors. An identity that was owed and had no rows has no error."""

    study_id: str
    identity: str
    rows_checked: int
    largest_error: float | None
    largest_error_at: str | None


@dataclass(frozen=True)
class Check(Discrepancy):
    """A row of the table `checks`."""

    tolerance: float
    success: bool

    @property
    def failure(self) -> Message:
        if not self.rows_checked:
            return Message("checks.not_checked", identity=self.identity, study=self.study_id)
        return Message(
            "checks.identity_fails",
            identity=self.identity,
            study=self.study_id,
            place=self.largest_error_at,
            error=f"{self.largest_error:.3g}",
            tolerance=f"{self.tolerance:g}",
        )


@dataclass(frozen=True)
class Verdict:
    checks: list[Check]
    suite_results: list[SuiteResult]


def judge(errors: Iterable[Discrepancy]) -> Verdict:
    """Run the checkpoint. Some check fails if, and only if, an expectation does."""
    errors = sorted(errors, key=lambda error: (error.study_id, error.identity))
    if unknown := {error.identity for error in errors} - identities().keys():
        raise LookupError(f"no suite has an expectation for {', '.join(sorted(unknown))}")
    suite_results = standby.validate(_batch(errors))
    unmet = {
        result["expectation_config"]["kwargs"]["column"]: result
        for suite in suite_results
        for result in suite["results"]
        if not result["success"]
    }
    checks = [_check(error, _column(error) in unmet) for error in errors]
    blamed = {_column(check) for check in checks if not check.success}
    if unexplained := [result for column, result in unmet.items() if column not in blamed]:
        raise RuntimeError(f"an expectation could not be evaluated: {unexplained[0]}")
    return Verdict(checks, suite_results)


def _column(error: Discrepancy) -> str:
    """That of the batch which this row bears on."""
    suite = identities()[error.identity].suite
    return error.identity if error.rows_checked else unchecked_column(suite)


def _batch(errors: list[Discrepancy]) -> Batch:
    """An identity that a study neither owes nor has rows for is no error: it has 0."""
    studies = dict.fromkeys(error.study_id for error in errors)
    row_of = {study_id: row for row, study_id in enumerate(studies)}
    # A column without rows has no maximum, and would fail.
    batch = {
        column: [0.0] * max(len(studies), 1)
        for column in (*identities(), *map(unchecked_column, SUITES))
    }
    for error in errors:
        amount = 1 if error.largest_error is None else error.largest_error
        batch[_column(error)][row_of[error.study_id]] += amount
    return batch


def _check(error: Discrepancy, is_unmet: bool) -> Check:
    """An expectation speaks of all studies. Where it is unmet, those beyond it are at fault."""
    tolerance = identities()[error.identity].tolerance
    is_at_fault = is_unmet and (error.largest_error is None or error.largest_error > tolerance)
    check = Check(**vars(error), tolerance=tolerance, success=not is_at_fault)
    return check if is_at_fault else replace(check, largest_error_at=None)
