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
        coalesce(sum(persons) filter (where {{ is_link_eligible() }}), 0) as sought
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
    where counts.outcome = 'kept' and list_contains(studies.status_sets, 'formality')
    group by all
)

select
    study_id,
    {{ warning_if(
        "outcome like '%_unknown' and persons > 0.05 * persons_read",
        'universe.rows_left_out',
        {'rows': 'persons::bigint', 'total': 'persons_read::bigint', 'outcome': 'outcome'}
    ) }}
from left_out
where outcome != 'kept' and not is_shared_out

union all

select
    study_id,
    {{ warning_if(
        'sum(persons) filter (where is_shared_out) > 0.05 * sum(persons)',
        'census.unknown_shared_out',
        {'weighted': 'cast(sum(weighted) filter (where is_shared_out) as bigint)'}
    ) }}
from counts
group by study_id
having bool_or(is_shared_out)

union all

select
    study_id,
    {{ warning('census.unknown_not_shared_out', {'rows': 'sum(persons)::bigint'}) }}
from {{ ref('stated_counts') }}
where not is_stated
group by study_id

union all

select
    study_id,
    {{ warning('universe.nobody_kept') }}
from left_out
group by study_id
having not bool_or(outcome = 'kept')

union all

select
    study_id,
    {{ remark('links.no_interviews_apart', {'months': 'links.link_months'}) }}
from links
where sought = 0

union all

-- With so few links there may be no table from them, which changes the default too.
select
    study_id,
    {{ warning_if(
        'linked < 0.1 * sought',
        'links.share_linked',
        {'linked': 'linked::bigint', 'sought': 'sought::bigint', 'months': 'links.link_months'}
    ) }}
from links
where sought > 0

union all

select
    study_id,
    {{ remark('periods.partial_years', {
        'years': 'list(' ~ phrase('phrase.year_and_quarters', {'year': 'year', 'quarters': 'quarters'})
            ~ ' order by year)'
    }) }}
from {{ ref('survey_years') }}
where is_partial
group by study_id

union all

select
    study_id,
    {{ warning('periods.regions_partly_surveyed', {
        'regions': 'list(' ~ phrase('phrase.region_in_year', {'region': 'region', 'year': 'year'})
            ~ ' order by year, region)[:6]',
        'has_more': 'count(*) > 6'
    }) }}
from partly_surveyed
group by study_id

union all

select
    study_id,
    {{ warning_if(
        'persons > 0.01 * coalesce(others, 0)',
        'statuses.neither_formal_nor_informal',
        {'persons': 'persons::bigint'},
        about={'status_set': "'formality'"}
    ) }}
from without_formality
where persons > 0
