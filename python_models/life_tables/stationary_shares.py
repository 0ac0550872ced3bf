from typing import Any

from worklife.methods.shares.stationary import STATIONARY_SHARES
from worklife.warehouse.steps import run_step


def model(dbt: Any, session: Any) -> Any:
    return run_step(
        dbt,
        session,
        STATIONARY_SHARES,
        dbt.ref("study_context"),
        shares=dbt.ref("status_shares"),
        population=dbt.ref("stg_population"),
        life_tables=dbt.ref("ordinary_life_tables"),
    )
