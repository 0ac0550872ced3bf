from typing import Any

from worklife.methods.uncertainty.bootstrap import SURVEY_INTERVALS
from worklife.warehouse.steps import run_step


def model(dbt: Any, session: Any) -> Any:
    return run_step(
        dbt,
        session,
        SURVEY_INTERVALS,
        dbt.ref("study_context"),
        moves=dbt.ref("pooled_moves"),
        rates=dbt.ref("rate_schedules"),
        shares=dbt.ref("stationary_shares"),
        life_tables=dbt.ref("ordinary_life_tables"),
        contrasts=dbt.ref("contrasts"),
        units=dbt.ref("sampling_units"),
        cells=dbt.ref("replicate_cells"),
        totals=dbt.ref("unit_totals"),
    )
