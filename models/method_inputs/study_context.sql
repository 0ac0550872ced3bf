with regions as (
    select
        study_id,
        list({
            'region': region,
            'name': name,
            'parent': parent,
            'region_level': region_level,
            'type': type
        }) as regions
    from {{ ref('stg_regions') }}
    group by all
),

statuses as (
    select
        study_id,
        list({ 'status_set': status_set, 'status': status } order by position) as statuses
    from {{ ref('stg_statuses') }}
    group by all
),

observed_years as (
    select
        study_id,
        year
    from {{ ref('survey_years') }}
    union
    select
        study_id,
        year
    from {{ ref('stg_participation') }}
    union
    select
        study_id,
        year
    from {{ ref('stg_population') }}
    where status != 'all'
    union
    select
        study_id,
        year
    from {{ ref('stg_transition_counts') }}
    union
    select
        study_id,
        year
    from {{ ref('stg_transition_rates') }}
    union
    select
        study_id,
        year
    from {{ ref('stg_transition_probabilities') }}
),

years as (
    select
        study_id,
        list(year) as years
    from observed_years
    where year is not null
    group by all
),

partial_years as (
    select
        study_id,
        list(year) as partial_years
    from {{ ref('survey_years') }}
    where is_partial
    group by all
)

select
    studies.study_id,
    studies.settings,
    studies.tables,
    regions.regions,
    statuses.statuses,
    years.years,
    partial_years.partial_years
from {{ ref('raw_studies') }} as studies
inner join regions on studies.study_id = regions.study_id
inner join statuses on studies.study_id = statuses.study_id
left join years on studies.study_id = years.study_id
left join partial_years on studies.study_id = partial_years.study_id
