with given as (
    {{ given_table('activity_probabilities') }}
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
    exit_probability,
    entry_probability,
    scenario
from by_sex
