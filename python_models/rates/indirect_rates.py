from typing import Any

from worklife.methods.rates.indirect import INDIRECT_RATES
from worklife.warehouse.steps import run_step


def model(dbt: Any, session: Any) -> Any:
    return run_step(
        dbt,
        session,
        INDIRECT_RATES,
        dbt.ref("study_context"),
        shares=dbt.ref("stationary_shares"),
        coefficients=dbt.ref("stg_relational_coefficients"),
        life_tables=dbt.ref("ordinary_life_tables"),
    )
