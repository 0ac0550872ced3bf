with given as (
    {{ given_table('fertility') }}
)

select
    study_id,
    row_number,
    region,
    subgroup,
    year,
    sex,
    age_start,
    age_end,
    status_set,
    rate,
    status,
    fertility_ratio,
    scenario
from given
