{%- set keys = group_keys() + ['age_start', 'source'] -%}

with survey as (
    select
        * exclude (labour_status, persons, population),
        'microdata' as source,
        cast(sum(persons) as bigint) as persons,
        sum(population) as population,
        sum(case when labour_status = 'inactive' then 0 else population end) as active
    from {{ ref('survey_population') }}
    group by all
),

population_by_status as (
    select
        given.* exclude (status_set, status, population),
        'population' as source,
        sum(given.population) as population,
        sum(case when statuses.is_active then given.population else 0 end) as active
    from {{ ref('stg_population') }} as given
    inner join {{ ref('stg_statuses') }} as statuses
        on {{ null_safe_equal(['study_id', 'status_set', 'status'], 'given', 'statuses') }}
    group by all
),

sources as (
    select * from survey
    union all by name
    select * from population_by_status
    union all by name
    select
        *,
        'participation' as source
    from {{ ref('census_participation') }}
),

ranked as (
    {{ with_preference('sources', ['source']) }}
),

rates as (
    select
        ranked.* replace (
            coalesce(ranked.rate, least(ranked.active / ranked.population, 1)) as rate
        ),
        intervals.standard_error,
        intervals.lower as rate_lower,
        intervals.upper as rate_upper
    from ranked
    left join {{ ref('survey_intervals__participation') }} as intervals
        on {{ null_safe_equal(keys, 'ranked', 'intervals') }} and ranked.quarter is null
    where ranked.preference = 1 and ranked.population is distinct from 0
),

final as (
    {{ with_region_level('rates') }}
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
    source,
    persons,
    population,
    active,
    rate,
    rate_lower,
    rate_upper,
    standard_error
from final
