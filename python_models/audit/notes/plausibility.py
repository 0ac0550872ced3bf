from typing import Any

from worklife.methods.plausibility.review import PLAUSIBILITY
from worklife.warehouse.steps import run_step


def model(dbt: Any, session: Any) -> Any:
    return run_step(
        dbt, session, PLAUSIBILITY, dbt.ref("study_context"), figures=dbt.ref("reviewed_figures")
    )
