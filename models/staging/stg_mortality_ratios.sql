with given as (
    {{ given_table('mortality_ratios') }}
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
    ratio
from by_sex
