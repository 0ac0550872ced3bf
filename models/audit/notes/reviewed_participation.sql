{{ config(materialized='view') }}

{%- set place = 'study_id, source, region, subgroup, year' %}

with rates as (
    select
        *,
        coalesce(persons, population) as sample_size,
        least(coalesce(age_end, 99), 54) - greatest(age_start, 25) + 1 as prime_years,
        lag(rate) over ages as younger,
        lead(rate) over ages as older
    from {{ ref('participation_rates') }}
    where quarter is null and subgroup = 'all'
    window ages as (partition by {{ place }}, sex order by age_start)
),

prime as (
    select
        {{ place }},
        sex,
        sum(rate * prime_years) / sum(prime_years) as rate,
        sum(sample_size) as sample_size
    from rates
    where prime_years > 0
    group by all
    having sum(prime_years) >= 10
),

-- The people of a survey or a participation table, and those of the population table.
counted as (
    select
        {{ place }},
        min(age_start) as first_age,
        max(coalesce(age_end, 999)) as last_age,
        sum(population) as population
    from rates
    where source != 'population'
    group by all
    having count(distinct sex) = 2 and sum(population) > coalesce(sum(persons), 0)
),

beside_table as (
    select
        counted.*,
        given.year as of_year,
        sum(given.population) as in_table
    from counted
    inner join {{ ref('stg_population') }} as given
        on
            {{ null_safe_equal(['study_id', 'region', 'subgroup'], 'counted', 'given') }}
            and abs(counted.year - given.year) <= 10
            and given.age_start between counted.first_age and counted.last_age
    where given.status = 'all'
    group by all
),

beside_nearest_year as (
    select * from beside_table
    qualify row_number() over (partition by {{ place }} order by abs(year - of_year), of_year) = 1
)

select
    {{ place }},
    sex,
    case sex when 'female' then 'participation_of_women' else 'participation_of_men' end as measure,
    rate as figure,
    sample_size
from prime

union all by name

select
    {{ place }},
    sex,
    'participation_change' as measure,
    rate as figure,
    sample_size
from prime
where source != 'microdata'

union all by name

select
    {{ place }},
    'participation_of_the_sexes' as measure,
    max(rate) filter (where sex = 'female') - max(rate) filter (where sex = 'male') as figure,
    min(sample_size) / 2 as sample_size
from prime
group by all

union all by name

select
    {{ place }},
    sex,
    age_start,
    age_end,
    'participation_of_one_age' as measure,
    -- The last group has one neighbour, and may fall from it but hardly rise.
    rate - case
        when older is null and age_start >= 60 and rate > younger then younger
        else {{ nearer_neighbour('rate') }}
    end as figure,
    sample_size / 2 as sample_size
from rates
-- Where women leave work on marriage, 20-24 is a peak.
where source != 'microdata' and (age_start >= 25 or rate < younger)

union all by name

select
    {{ place }},
    'population_beside_table' as measure,
    population / in_table as figure
from beside_nearest_year
where in_table > 0
