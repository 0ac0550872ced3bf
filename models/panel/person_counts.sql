select
    study_id,
    file,
    year,
    quarter,
    period,
    region,
    subgroup_code,
    sex,
    age_start,
    age_end,
    labour_status,
    outcome,
    universe = 'keep' as is_in_universe,
    count(*) as persons,
    sum(weight) as weighted
from {{ ref('stg_persons') }}
group by all
