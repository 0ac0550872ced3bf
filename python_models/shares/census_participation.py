from typing import Any

from worklife.methods.shares.census import CENSUS_PARTICIPATION
from worklife.warehouse.steps import run_step


def model(dbt: Any, session: Any) -> Any:
    return run_step(
        dbt,
        session,
        CENSUS_PARTICIPATION,
        dbt.ref("study_context"),
        participation=dbt.ref("stg_participation"),
        population=dbt.ref("stg_population"),
        sample=dbt.ref("stg_census_sample"),
    )
