-- That of the base scenario.
select
    study_id,
    region,
    subgroup,
    year,
    sex,
    age_start,
    age_end,
    status_set,
    status,
    population
from {{ ref('stg_scenario_population') }}
where coalesce(scenario, 'base') = 'base'
