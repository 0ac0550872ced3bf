with given as (
    {{ given_table('migration') }}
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
    net_migrants,
    immigrants,
    emigrants,
    net_rate,
    immigration_rate,
    emigration_rate,
    rate,
    probability,
    to_region,
    to_subgroup,
    years,
    status,
    scenario
from given
