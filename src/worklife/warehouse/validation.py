"""Running the checkpoint on a build's identities, and keeping its result in the output folder."""

import logging
from typing import Any

import pandas as pd
import pyarrow as pa

from worklife.checks.stored_result import InputFiles, StoredResult, is_stored_result
from worklife.checks.verdict import Discrepancy, judge
from worklife.messages import InputError, Message
from worklife.warehouse import paths
from worklife.warehouse.declarations import declared
from worklife.warehouse.speech import build_language


def validate_build(errors: Any, files: Any) -> pa.Table:
    """The rows of identity_results, from the DuckDB relations identity_errors and input_files."""
    verdict = judge(Discrepancy(**row) for row in errors.to_arrow_table().to_pylist())
    _store(StoredResult(verdict, input_files_in(files)))
    rows = [
        vars(check) | {"failure": None if check.success else build_language().say(check.failure)}
        for check in verdict.checks
    ]
    return declared("identity_results").typed([pd.DataFrame(rows)])


def input_files_in(files: Any) -> InputFiles:
    return set(files.select("study_id, file, checksum").fetchall())


def _store(result: StoredResult) -> None:
    """Failing to is no reason to withhold sound results: `worklife docs` knows an old one."""
    path = paths.output_folder() / paths.VALIDATION_RESULT
    draft = paths.work_folder() / paths.SCRATCH / path.name
    try:
        # A user's file that came during the build stays, and publishing then refuses the folder.
        if is_stored_result(path) or not path.exists():
            draft.write_text(result.as_json(), "utf-8")
            draft.replace(path)
    except OSError as error:
        cause = InputError.of_system(error, path).message.values["fault"]
        logging.getLogger("worklife").warning(Message("checks.not_stored", file=path, cause=cause))
