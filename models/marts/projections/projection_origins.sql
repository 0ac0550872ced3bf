with final as (
    {{ projection_results('origins', ['population_projections']) }}
)

select
    study_id,
    region,
    region_level,
    subgroup,
    year,
    sex,
    age_start,
    age_end,
    status,
    method,
    scenario,
    is_default,
    origin,
    migration,
    persons,
    {{ is_synthetic() }} as is_synthetic
from final
