with given as (
    {{ given_table('life_table') }}
),

by_sex as (
    {{ for_each_sex('given') }}
)

select
    study_id,
    region,
    subgroup,
    year,
    sex,
    age_start,
    age_end,
    mx,
    qx,
    lx,
    person_years,
    coalesce(status, 'all') as status
from by_sex
