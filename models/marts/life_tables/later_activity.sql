with later_ages as (
    {{ multistate_analysis('later_ages') }}
),

final as (
    select
        *,
        to_age as later_age
    from later_ages
)

select
    study_id,
    region,
    region_level,
    subgroup,
    year,
    sex,
    age,
    source,
    mortality,
    link_months,
    status_set,
    is_default,
    initial_status,
    later_age,
    probability_alive,
    probability_active
from final
