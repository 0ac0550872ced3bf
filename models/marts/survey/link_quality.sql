with outcomes as (
    select
        * exclude (labour_status, later_status, persons, weighted, reweighted),
        cast(sum(persons) as bigint) as persons,
        sum(weighted) as weighted
    from {{ ref('link_counts') }}
    group by all
),

final as (
    {{ with_region_level('outcomes') }}
)

select
    study_id,
    region,
    region_level,
    subgroup,
    year,
    quarter,
    sex,
    age_start,
    age_end,
    link_months,
    outcome,
    persons,
    weighted
from final
