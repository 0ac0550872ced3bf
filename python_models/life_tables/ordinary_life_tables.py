from typing import Any

from worklife.methods.life_tables.ordinary import LIFE_TABLES
from worklife.warehouse.steps import run_step


def model(dbt: Any, session: Any) -> Any:
    return run_step(
        dbt,
        session,
        LIFE_TABLES,
        dbt.ref("study_context"),
        given=dbt.ref("stg_life_table"),
        deaths=dbt.ref("stg_deaths"),
        population=dbt.ref("stg_population"),
        ratios=dbt.ref("stg_mortality_ratios"),
        shares=dbt.ref("status_shares"),
    )
