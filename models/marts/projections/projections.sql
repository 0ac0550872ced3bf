with projections as (
    {{ projection_results(none, projection_models()) }}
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
    base_year,
    population,
    active,
    rate,
    rate_lower,
    rate_upper,
    unadjusted_population,
    unadjusted_rate,
    adds_to_parent,
    is_interpolated,
    is_borrowed,
    {{ is_synthetic() }} as is_synthetic
from projections
