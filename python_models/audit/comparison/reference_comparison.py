from typing import Any

from worklife.methods.analyses.published_comparison import COMPARISON
from worklife.warehouse.steps import run_step


def model(dbt: Any, session: Any) -> Any:
    return run_step(
        dbt,
        session,
        COMPARISON,
        dbt.ref("study_context"),
        cells=dbt.ref("stg_reference"),
        columns=dbt.ref("stg_reference_columns"),
        participation_rates=dbt.ref("participation_rates"),
        transition_counts=dbt.ref("transition_counts"),
        transition_rates=dbt.ref("transition_rates"),
        life_tables=dbt.ref("life_tables"),
        working_life_tables=dbt.ref("working_life_tables"),
        working_life_expectancies=dbt.ref("working_life_expectancies"),
        transition_probabilities=dbt.ref("transition_probabilities"),
        indirect_steps=dbt.ref("indirect_steps"),
        projections=dbt.ref("projections"),
        projection_totals=dbt.ref("projection_totals"),
        projection_flows=dbt.ref("projection_flows"),
        projection_flow_totals=dbt.ref("projection_flow_totals"),
        projection_components=dbt.ref("projection_components"),
        projection_origins=dbt.ref("projection_origins"),
        projection_parameters=dbt.ref("projection_parameters"),
        projection_births=dbt.ref("projection_births"),
        projection_matrix=dbt.ref("projection_matrix"),
    )
