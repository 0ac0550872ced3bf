with given as (
    {{ given_table('earnings') }}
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
    earnings,
    coalesce(status, 'all') as status
from by_sex
