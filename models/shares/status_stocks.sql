with statuses as (
    select * from {{ ref('stg_statuses') }}
),

survey as (
    select * from {{ ref('survey_population') }}
    where quarter is null
),

survey_stocks as (
    select
        survey.* exclude (quarter, labour_status, persons, population),
        statuses.status_set,
        statuses.status,
        survey.population,
        survey.population as stock
    from survey
    inner join {{ ref('labour_statuses') }} as labour_statuses
        on survey.labour_status = labour_statuses.labour_status
    inner join statuses
        on
            survey.study_id = statuses.study_id
            and labour_statuses.status_set = statuses.status_set
            and labour_statuses.status = statuses.status
    where statuses.is_asked_of_survey or statuses.status_set = 'activity'
),

-- A row of zero at every age, so that an age group in which nobody was seen is still there.
survey_zeros as (
    select distinct
        survey_stocks.* exclude (age_start, age_end, population, stock),
        age_groups.age_start,
        age_groups.age_end,
        0 as population,
        0 as stock
    from survey_stocks
    inner join {{ ref('stg_age_groups') }} as age_groups
        on survey_stocks.study_id = age_groups.study_id
),

participation as (
    select
        given.* exclude (active, population, rate),
        statuses.status,
        case
            when statuses.is_active then given.active else given.population - given.active
        end as population,
        case when statuses.is_active then given.rate else 1 - given.rate end as stock
    from {{ ref('census_participation') }} as given
    inner join statuses
        on given.study_id = statuses.study_id and given.status_set = statuses.status_set
),

population_by_sex as (
    {{ for_each_sex(ref('stg_population')) }}
),

population as (
    select
        given.*,
        given.population as stock,
        statuses.is_active
    from population_by_sex as given
    inner join statuses
        on {{ null_safe_equal(['study_id', 'status_set', 'status'], 'given', 'statuses') }}
),

parts as (
    select
        *,
        'microdata' as source
    from survey_stocks
    union all by name
    select
        *,
        'microdata' as source
    from survey_zeros
    union all by name
    select
        *,
        'participation' as source
    from participation
    union all by name
    select
        * exclude (is_active),
        'population' as source
    from population
    union all by name
    select
        * exclude (is_active, status_set, status),
        'population' as source,
        'activity' as status_set,
        case when is_active then 'active' else 'inactive' end as status
    from population
    where status_set != 'activity'
),

stocks as (
    select
        * exclude (population, stock),
        sum(population) as population,
        sum(stock) as stock
    from parts
    group by all
)

{{ with_preference('stocks', ['source', 'status_set']) }}
