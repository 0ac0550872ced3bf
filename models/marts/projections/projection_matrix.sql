with final as (
    {{ projection_results('matrix', ['population_projections']) }}
)

select
    study_id,
    region,
    region_level,
    subgroup,
    year,
    step_years,
    sex,
    age_start,
    age_end,
    status,
    to_region,
    to_subgroup,
    to_sex,
    to_age_start,
    to_status,
    method,
    scenario,
    is_default,
    origin,
    coefficient,
    persons,
    {{ is_synthetic() }} as is_synthetic
from final
