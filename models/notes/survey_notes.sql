{{ config(materialized='view') }}

with counts as (
    select
        counts.*,
        surveys.is_prorated and counts.outcome like '%_unknown' as is_shared_out
    from {{ ref('person_counts') }} as counts
    inner join {{ ref('raw_surveys') }} as surveys on counts.study_id = surveys.study_id
),

left_out as (
    select
        study_id,
        outcome,
        is_shared_out,
        sum(persons) as persons,
        sum(sum(persons)) over (partition by study_id) as persons_read
    from counts
    group by study_id, outcome, is_shared_out
),

links as (
    select
        study_id,
        link_months,
        coalesce(sum(persons) filter (where outcome = 'linked'), 0) as linked,
        coalesce(sum(persons) filter (where {{ was_sought() }}), 0) as sought
    from {{ ref('link_counts') }}
    where region = 'national' and subgroup = 'all'
    group by all
),

region_periods as (
    select
        study_id,
        region,
        year,
        count(distinct period) as periods
    from ({{ for_each_breakdown('counts') }})
    where outcome = 'kept'
    group by all
),

partly_surveyed as (
    select * from region_periods
    qualify periods < max(periods) over (partition by study_id, year)
),

without_formality as (
    select
        counts.study_id,
        sum(counts.persons) filter (where counts.labour_status = 'employed') as persons,
        sum(counts.persons) filter (where counts.labour_status like '%formal') as others
    from counts
    inner join {{ ref('raw_studies') }} as studies on counts.study_id = studies.study_id
    where counts.outcome = 'kept' and list_contains(studies.survey_status_sets, 'formality')
    group by all
)

select
    study_id,
    case
        when outcome like '%_unknown' and persons > 0.05 * persons_read then 'warning' else 'note'
    end as level,
    'universe' as topic,
    concat(persons, ' of ', persons_read, ' rows are left out: ', outcome, '.') as note
from left_out
where outcome != 'kept' and not is_shared_out

union all

select
    study_id,
    case
        when sum(persons) filter (where is_shared_out) > 0.05 * sum(persons) then 'warning'
        else 'note'
    end as level,
    'census' as topic,
    concat(
        'Persons of unknown sex, age or status (',
        cast(sum(weighted) filter (where is_shared_out) as bigint),
        ' weighted) are shared among the others in proportion, so the population includes them.'
    ) as note
from counts
group by study_id
having bool_or(is_shared_out)

union all

select
    study_id,
    'warning' as level,
    'census' as topic,
    concat(
        sum(persons), ' rows with an unknown value could not be shared out: ',
        'nobody in their region is like them in the rest.'
    ) as note
from {{ ref('stated_counts') }}
where not is_stated
group by study_id

union all

select
    study_id,
    'warning' as level,
    'universe' as topic,
    'No person is kept, so the microdata give no results. See survey_totals.' as note
from left_out
group by study_id
having not bool_or(outcome = 'kept')

union all

select
    study_id,
    case when sought > 0 and linked < 0.1 * sought then 'warning' else 'note' end as level,
    'links' as topic,
    case
        when sought = 0 then concat('No two interviews are ', link_months, ' months apart.')
        else concat(
            linked, ' of the ', sought, ' persons sought ', link_months,
            ' months later are linked. link_quality gives the reason for the others.'
        )
    end as note
from links

union all

select
    study_id,
    'note' as level,
    'periods' as topic,
    concat(
        'These years have only some quarters, so their figures carry a season: ',
        string_agg(concat(year, ' (', quarters, ')'), ', ' order by year), '.'
    ) as note
from {{ ref('survey_years') }}
where is_partial
group by study_id

union all

select
    study_id,
    'warning' as level,
    'periods' as topic,
    concat(
        'Some regions were surveyed in only part of a year, so the yearly populations of regions ',
        'do not add up, and the whole is short of them: ',
        array_to_string(list(concat(region, ' in ', year) order by year, region)[:6], ', '),
        case when count(*) > 6 then ' and more' end, '.'
    ) as note
from partly_surveyed
group by study_id

union all

select
    study_id,
    case when persons > 0.01 * coalesce(others, 0) then 'warning' else 'note' end as level,
    'statuses' as topic,
    concat(
        persons, ' employed persons are neither formal nor informal. ',
        'They are left out of the status set formality only.'
    ) as note
from without_formality
where persons > 0
