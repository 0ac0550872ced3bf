{{ config(materialized='view') }}

{%- set series = 'study_id, source, scenario, region, subgroup' %}

with counts as (
    select
        * replace (nullif(scenario, 'base') as scenario),
        'population' as source
    from {{ ref('stg_scenario_population') }}
    where status = 'all'

    union all by name

    select
        *,
        'participation' as source
    from {{ ref('stg_participation') }}
    where population is not null
),

schedules as (
    select
        *,
        min(age_start) over schedule as first_age,
        max(coalesce(age_end, 999)) over schedule as last_age,
        population / (age_end - age_start + 1) as at_each_age,
        lag(at_each_age) over (schedule order by age_start) as younger,
        lead(at_each_age) over (schedule order by age_start) as older
    from counts
    window schedule as (partition by {{ series }}, year, sex)
),

-- A census from birth and a projection from 15 are compared from 15.
common_ages as (
    select * from schedules
    window years as (partition by {{ series }})
    qualify age_start >= max(first_age) over years and age_start <= min(last_age) over years
),

of_each_sex as (
    select
        {{ series }},
        year,
        sex,
        sum(population) as population,
        sum(population) filter (where age_start between 15 and 59) as adults,
        sum(population) filter (where age_start >= 75) as oldest
    from common_ages
    group by all
),

-- A sex that is zero throughout is meant too: the study is of the other.
totals as (
    select * from of_each_sex
    qualify
        sum(population) over (partition by study_id, source, sex) > 0
        or sum(population) over (partition by study_id, source) = 0
),

sexes as (
    select
        men.* exclude (sex),
        women.population as women,
        women.adults as adult_women,
        women.oldest as oldest_women
    from totals as men
    inner join totals as women
        on {{ null_safe_equal(series.split(', ') + ['year'], 'men', 'women') }}
    where men.sex = 'male' and women.sex = 'female' and men.subgroup = 'all'
),

peaks as (
    select
        *,
        {{ nearer_neighbour('at_each_age') }} as neighbour
    from schedules
    -- People round their ages to fives, and a subgroup may hold only some ages.
    where
        age_start < 75 and subgroup = 'all' and source = 'population'
        and (age_end > age_start or age_start % 5 != 0 or at_each_age < younger)
)

select
    {{ series }},
    year,
    sex,
    'population' as measure,
    population as figure,
    population as sample_size
from totals

union all by name

select
    {{ series }},
    year,
    unnest(['sex_ratio', 'sex_ratio_of_the_old']) as measure,
    unnest([
        population / women,
        oldest / oldest_women / greatest(adults / adult_women, 1)
    ]) as figure,
    unnest([(population + women) / 4, (oldest + oldest_women) / 4]) as sample_size
from sexes

union all by name

select
    {{ series }},
    year,
    sex,
    age_start,
    age_end,
    'population_of_one_age' as measure,
    at_each_age / neighbour as figure,
    greatest(at_each_age, neighbour) as sample_size
from peaks
where neighbour > 0 and (at_each_age > 2 * neighbour or at_each_age < neighbour / 2)

union all by name

select
    study_id,
    'fertility' as source,
    nullif(scenario, 'base') as scenario,
    region,
    subgroup,
    year,
    'total_fertility' as measure,
    sum(rate * (age_end - age_start + 1)) as figure
from {{ ref('stg_fertility') }}
where status = 'all'
group by all
-- No births at all are meant.
having sum(rate) > 0
