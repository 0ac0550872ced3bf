with final as (
    {{ working_life_results('probabilities', ['multistate_tables']) }}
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
    source,
    mortality,
    link_months,
    status_set,
    is_default,
    from_status,
    to_status,
    probability,
    years
from final
