from typing import Any

from worklife.methods.life_tables.traditional import TRADITIONAL_TABLES
from worklife.warehouse.steps import run_step


def model(dbt: Any, session: Any) -> Any:
    return run_step(
        dbt,
        session,
        TRADITIONAL_TABLES,
        dbt.ref("study_context"),
        shares=dbt.ref("stationary_shares"),
        cohorts=dbt.ref("indirect_rates__shares"),
        life_tables=dbt.ref("ordinary_life_tables"),
    )
