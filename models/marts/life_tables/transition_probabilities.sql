with final as (
    {{ working_life_results('probabilities', working_life_models()) }}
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
    probability_if_alive,
    years,
    person_years,
    moves,
    rate,
    wolfbein_probability,
    wolfbein_linear_probability
from final
