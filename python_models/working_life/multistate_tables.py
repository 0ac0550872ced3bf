from typing import Any

from worklife.methods.life_tables.multistate import MULTISTATE_TABLES
from worklife.warehouse.steps import run_step


def model(dbt: Any, session: Any) -> Any:
    return run_step(
        dbt,
        session,
        MULTISTATE_TABLES,
        dbt.ref("study_context"),
        rates=dbt.ref("rate_schedules"),
        shares=dbt.ref("status_shares"),
        life_tables=dbt.ref("ordinary_life_tables"),
    )
