from typing import Any

from worklife.methods.analyses.prospects import MULTISTATE_ANALYSES
from worklife.warehouse.steps import run_step


def model(dbt: Any, session: Any) -> Any:
    return run_step(
        dbt,
        session,
        MULTISTATE_ANALYSES,
        dbt.ref("study_context"),
        rates=dbt.ref("rate_schedules"),
        shares=dbt.ref("status_shares"),
        life_tables=dbt.ref("ordinary_life_tables"),
        variants=dbt.ref("working_life_variants"),
        contrasts=dbt.ref("contrasts"),
        earnings=dbt.ref("stg_earnings"),
        moves=dbt.ref("pooled_moves"),
    )
