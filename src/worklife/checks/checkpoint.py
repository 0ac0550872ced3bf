"""The checkpoint of Great Expectations that runs every suite. It uses no file and no network."""

import json
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from typing import Any

from worklife.checks.suite_files import SUITES, read_suite

Batch = dict[str, list[float]]
"""The columns that the suites name, each with a value for every study."""
SuiteResult = dict[str, Any]
"""An `ExpectationSuiteValidationResult`, as plain JSON."""


@contextmanager
def _hidden(*packages: str) -> Iterator[None]:
    absent = [name for name in packages if name not in sys.modules]
    sys.modules.update(dict.fromkeys(absent))  # type: ignore[arg-type]
    try:
        yield
    finally:
        for name in absent:
            del sys.modules[name]


def import_great_expectations() -> Any:
    """It takes seconds, so only the code that needs it pays."""
    os.environ["GX_ANALYTICS_ENABLED"] = "false"
    # It imports every engine that it finds, and pyspark's import can exit.
    with _hidden("pyspark", "sqlalchemy"):
        import great_expectations

    return great_expectations


@cache
def make_checkpoint() -> Any:
    gx = import_great_expectations()
    from great_expectations.data_context.types import base

    context = gx.get_context(
        project_config=base.DataContextConfig(
            store_backend_defaults=base.InMemoryStoreBackendDefaults(init_temp_docs_sites=False),
            analytics_enabled=False,
            progress_bars=base.ProgressBarsConfig(globally=False),
        ),
        mode="ephemeral",
    )
    errors = context.data_sources.add_pandas("results").add_dataframe_asset("identity_errors")
    every_study = errors.add_batch_definition_whole_dataframe("every_study")
    suites = [context.suites.add(gx.ExpectationSuite(**read_suite(name))) for name in SUITES]
    validations = [
        context.validation_definitions.add(
            gx.ValidationDefinition(name=suite.name, data=every_study, suite=suite)
        )
        for suite in suites
    ]
    return context.checkpoints.add(
        gx.Checkpoint(name="identities", validation_definitions=validations)
    )


def run_checkpoint(checkpoint: Any, batch: Batch) -> list[SuiteResult]:
    import pandas as pd

    run = checkpoint.run(batch_parameters={"dataframe": pd.DataFrame(batch)})
    return as_plain_json([result.to_json_dict() for result in run.run_results.values()])


def as_plain_json(content: Any) -> Any:
    """JSON has no infinity, so an infinite error becomes the text `Infinity`."""
    return json.loads(json.dumps(content), parse_constant=str)
