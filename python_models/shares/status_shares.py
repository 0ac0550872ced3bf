from typing import Any

from worklife.methods.shares.observed import STATUS_SHARES
from worklife.warehouse.steps import run_step


def model(dbt: Any, session: Any) -> Any:
    return run_step(
        dbt,
        session,
        STATUS_SHARES,
        dbt.ref("study_context"),
        stocks=dbt.ref("status_stocks"),
    )
