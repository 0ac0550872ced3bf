with given as (
    {{ given_table('participation') }}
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
    active,
    population,
    rate
from by_sex
