{{ config(materialized='view') }}

with counts as (
    {{ for_each_breakdown(ref('person_counts')) }}
),

mean_ages as (
    select
        study_id,
        period,
        sum(age * persons) / sum(persons) as age
    from {{ ref('age_counts') }}
    where is_in_universe and age is not null
    group by all
),

-- A panel that follows one cohort grows older, and so enters the working ages, works and retires.
cohorts as (
    select study_id from mean_ages
    group by study_id
    having max(age) - min(age) > 1 and regr_slope(age, period / 12) > 0.5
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
where study_id not in (select cohorts.study_id from cohorts)
