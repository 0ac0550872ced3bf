with by_breakdown as (
    {{ for_each_breakdown(ref('person_counts')) }}
),

totals as (
    select
        study_id,
        region,
        subgroup,
        year,
        quarter,
        outcome,
        case
            when labour_status in ('formal', 'informal') then 'employed'
            else coalesce(labour_status, 'unknown')
        end as status,
        cast(sum(persons) as bigint) as persons,
        sum(weighted) as weighted
    from by_breakdown
    group by all
),

final as (
    {{ with_region_level('totals') }}
)

select
    study_id,
    region,
    region_level,
    subgroup,
    year,
    quarter,
    outcome,
    status,
    persons,
    weighted
from final
