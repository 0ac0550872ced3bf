from typing import Any

from worklife.methods.projections.participation.scenarios import OVERLAYS
from worklife.warehouse.steps import run_step


def model(dbt: Any, session: Any) -> Any:
    context, coefficients = dbt.ref("study_context"), dbt.ref("ensemble_coefficients")
    return run_step(
        dbt,
        session,
        OVERLAYS,
        context,
        population=dbt.ref("stg_scenario_population"),
        shares=dbt.ref("status_shares"),
        rates=dbt.ref("rate_schedules"),
        targets=dbt.ref("stg_targets"),
        life_tables=dbt.ref("ordinary_life_tables"),
        coefficients=coefficients.cross(context.select("study_id")),
    )
