"""Great Expectations judges the errors that SQL recomputed from the stored results."""

import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager

import pandas as pd

COLUMNS = [
    *("study_id", "identity", "success", "rows_checked"),
    *("largest_error", "tolerance", "largest_error_at"),
]


def validate(errors: pd.DataFrame) -> pd.DataFrame:
    """A row for each study and identity, from its largest error in each region."""
    errors = errors.reset_index(drop=True)
    errors["success"] = ~errors.index.isin(_unexpected_rows(errors))
    by_identity = errors.sort_values(
        ["success", "largest_error", "largest_error_at"], ascending=[True, False, True]
    ).groupby(["study_id", "identity"], as_index=False)
    return by_identity.agg(
        success=("success", "all"),
        rows_checked=("rows_checked", "sum"),
        largest_error=("largest_error", "max"),
        tolerance=("tolerance", "first"),
        largest_error_at=("largest_error_at", "first"),
    )


@contextmanager
def _hidden(*packages: str) -> Iterator[None]:
    """Great Expectations imports every engine that it finds, and pyspark's import can exit."""
    absent = [name for name in packages if name not in sys.modules]
    sys.modules.update(dict.fromkeys(absent))  # type: ignore[arg-type]
    try:
        yield
    finally:
        for name in absent:
            del sys.modules[name]


def _unexpected_rows(errors: pd.DataFrame) -> list[int]:
    if errors.empty:
        return []
    os.environ["GX_ANALYTICS_ENABLED"] = "false"
    with _hidden("pyspark", "sqlalchemy"):
        import great_expectations as gx  # slow, so only the model that needs it pays
        from great_expectations.data_context.types import base

    context = gx.get_context(
        project_config=base.DataContextConfig(
            store_backend_defaults=base.InMemoryStoreBackendDefaults(init_temp_docs_sites=False),
            analytics_enabled=False,
            progress_bars=base.ProgressBarsConfig(globally=False),
        ),
        mode="ephemeral",
    )
    asset = context.data_sources.add_pandas("results").add_dataframe_asset("identity_errors")
    batch = asset.add_batch_definition_whole_dataframe("all").get_batch({"dataframe": errors})
    expectations = [
        gx.expectations.ExpectColumnValuesToNotBeNull(column="largest_error"),
        gx.expectations.ExpectColumnValuesToNotBeNull(column="tolerance"),
        gx.expectations.ExpectColumnPairValuesAToBeGreaterThanB(
            column_A="tolerance", column_B="largest_error", or_equal=True
        ),
    ]
    results = [
        batch.validate(expectation, result_format="COMPLETE") for expectation in expectations
    ]
    return [row for result in results for row in result.result["unexpected_index_list"]]
