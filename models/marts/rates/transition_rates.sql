{%- set keys = group_keys() + [
    'age_start', 'source', 'link_months', 'status_set', 'from_status', 'to_status'
] -%}

with rates as (
    select
        schedules.*,
        schedules.preference = 1 as is_default,
        intervals.standard_error,
        intervals.lower as rate_lower,
        intervals.upper as rate_upper
    from {{ ref('rate_schedules') }} as schedules
    left join {{ ref('survey_intervals__rates') }} as intervals
        on {{ null_safe_equal(keys, 'schedules', 'intervals') }}
    where schedules.estimate is not null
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
    attrition,
    events,
    person_years,
    sample_years,
    estimate as rate,
    rate_lower,
    rate_upper,
    standard_error,
    remedy,
    occurrence_exposure_rate,
    generator_rate,
    quarterly_probability,
    single_move_rate,
    is_borrowed,
    is_too_thin
from final
