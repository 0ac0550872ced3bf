with final as (
    {{ projection_results('parameters', ['overlay_projections']) }}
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
    method,
    scenario,
    is_default,
    parameter,
    estimate
from final
