with given as (
    {{ given_table('transition_rates') }}
),

by_sex as (
    {{ for_each_sex('given') }}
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
    from_status,
    to_status,
    rate,
    link_months
from by_sex
