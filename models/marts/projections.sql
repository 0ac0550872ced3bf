with ranked as (
    {{ with_preference(ref('overlay_projections'), ['scenario', 'method']) }}
),

projections as (
    select
        *,
        preference = 1 as is_default,
        cast(null as double) as rate_lower,
        cast(null as double) as rate_upper
    from ranked
),

final as (
    {{ with_region_level('projections') }}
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
    unadjusted_rate,
    adds_to_parent,
    is_interpolated,
    is_borrowed
from final
