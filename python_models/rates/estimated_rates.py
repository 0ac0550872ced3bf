from typing import Any

from worklife.methods.rates.estimated import ESTIMATED_RATES
from worklife.warehouse.steps import run_step


def model(dbt: Any, session: Any) -> Any:
    return run_step(
        dbt,
        session,
        ESTIMATED_RATES,
        dbt.ref("study_context"),
        moves=dbt.ref("pooled_moves"),
        probabilities=dbt.ref("stg_transition_probabilities"),
    )
