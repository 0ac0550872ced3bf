from typing import Any

from worklife.methods.projections.population.scenarios import POPULATION_PROJECTIONS
from worklife.warehouse.steps import run_step


def model(dbt: Any, session: Any) -> Any:
    return run_step(
        dbt,
        session,
        POPULATION_PROJECTIONS,
        dbt.ref("study_context"),
        population=dbt.ref("stg_population"),
        shares=dbt.ref("status_shares"),
        life_tables=dbt.ref("ordinary_life_tables"),
        fertility=dbt.ref("stg_fertility"),
        migration=dbt.ref("stg_migration"),
        rates=dbt.ref("rate_schedules"),
        probabilities=dbt.ref("stg_activity_probabilities"),
    )
