with final as (
    {{ projection_results('births', ['population_projections']) }}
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
    method,
    scenario,
    is_default,
    person_years,
    fertility_rate,
    births,
    {{ is_synthetic() }} as is_synthetic
from final
