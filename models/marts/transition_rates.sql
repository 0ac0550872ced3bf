with rates as (
    select
        *,
        preference = 1 as is_default,
        cast(null as double) as rate_lower,
        cast(null as double) as rate_upper
    from {{ ref('rate_schedules') }}
    where rate is not null
),

final as (
    {{ with_region_level('rates') }}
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
    source,
    link_months,
    status_set,
    is_default,
    from_status,
    to_status,
    estimator,
    events,
    person_years,
    sample_years,
    rate,
    rate_lower,
    rate_upper,
    remedy,
    occurrence_exposure_rate,
    generator_rate,
    quarterly_probability,
    single_move_rate,
    is_borrowed
from final
