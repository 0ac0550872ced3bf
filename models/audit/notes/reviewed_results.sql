{{ config(materialized='view') }}

{%- set place = group_keys() | join(', ') %}

with whole_lives as (
    select {{ place }}
    from {{ ref('working_life_tables') }}
    where is_default and subgroup = 'all'
    group by all
    having min(age_start) <= 20 and max(coalesce(age_end, 0)) >= 54
),

at_each_age as (
    select
        expectancies.study_id,
        expectancies.region,
        expectancies.subgroup,
        expectancies.year,
        expectancies.sex,
        expectancies.age as age_start,
        sum(expectancies.years) as figure
    from {{ ref('working_life_expectancies') }} as expectancies
    inner join {{ ref('statuses') }} as statuses
        on {{ null_safe_equal(['study_id', 'status_set', 'status'], 'expectancies', 'statuses') }}
    where expectancies.is_default and expectancies.initial_status = 'all' and statuses.is_active
    group by all
),

working_years as (
    select * from at_each_age
    qualify row_number() over (partition by {{ place }} order by abs(age_start - 15), age_start) = 1
),

projected as (
    select * from {{ ref('projection_totals') }}
    where sex = 'both' and subgroup = 'all'
    -- A place that starts empty and fills with migrants has no rate of growth.
    qualify arg_min(population, year) over (partition by study_id, method, scenario, region) > 0
)

select
    working_years.*,
    unnest([
        if(working_years.sex = 'male', 'working_years_of_men', 'working_years_of_women'),
        'working_years_change'
    ]) as measure
from working_years
inner join whole_lives on {{ null_safe_equal(place.split(', '), 'working_years', 'whole_lives') }}

union all by name

select
    study_id,
    region,
    subgroup,
    year,
    method,
    scenario,
    unnest(['projected_population', 'projected_participation', 'projected_active']) as measure,
    unnest([population, crude_rate, active]) as figure,
    population as sample_size
from projected
