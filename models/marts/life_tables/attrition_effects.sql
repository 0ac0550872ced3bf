with final as (
    {{ working_life_results('attrition', ['survey_intervals']) }}
)

select
    study_id,
    region,
    region_level,
    subgroup,
    year,
    sex,
    mortality,
    link_months,
    status_set,
    is_default,
    attrition,
    is_chosen,
    age,
    years_active,
    change,
    share_unraked
from final
