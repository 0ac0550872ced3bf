{{ config(materialized='view') }}

with counts as (
    {{ for_each_breakdown(ref('person_counts')) }}
),

periods as (
    select
        study_id,
        region,
        subgroup,
        year,
        quarter,
        period,
        'microdata' as source,
        sum(persons) as sample_size,
        sum(weighted) as population,
        coalesce(sum(weighted) filter (where labour_status != 'inactive'), 0) as active
    from counts
    where outcome = 'kept' and subgroup = 'all'
    group by all
),

named as (
    select
        *,
        case
            when quarter is null then cast(year as varchar)
            when bool_and(period % 3 = 0) over (partition by study_id)
                then concat(year, 'Q', quarter)
            else printf('%d-%02d', year, period % 12 + 1)
        end as period_name
    from periods
)

select
    * exclude (quarter, population, active),
    unnest(['population', 'survey_participation']) as measure,
    unnest([population, active / population]) as figure
from named
