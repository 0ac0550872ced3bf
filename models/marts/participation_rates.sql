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
        on {{ same(['study_id', 'status_set', 'status'], 'given', 'statuses') }}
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
    select * replace (coalesce(rate, least(active / population, 1)) as rate)
    from ranked
    where preference = 1 and population is distinct from 0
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
    rate
from final
