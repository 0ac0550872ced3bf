with counts as (
    select
        study_id,
        year,
        quarter,
        region,
        subgroup_code,
        sex,
        age_start,
        age_end,
        link_months,
        outcome,
        labour_status,
        later_status,
        count(*) as persons,
        sum(weight) as weighted
    from {{ ref('links') }}
    group by all
),

by_breakdown as (
    {{ for_each_breakdown('counts') }}
)

select
    * exclude (persons, weighted),
    cast(sum(persons) as bigint) as persons,
    sum(weighted) as weighted
from by_breakdown
group by all
