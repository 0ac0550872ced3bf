{{ config(materialized='view') }}

{%- set place = 'study_id, source, region, subgroup, year, status' %}

with tables as (
    select
        *,
        bool_or(is_borrowed) over (partition by {{ place }}) as is_thin
    from {{ ref('ordinary_life_tables') }}
    where status = 'all' or source = 'life_table'
),

adults as (
    select * from tables
    where not is_thin and age_start <= 20
    qualify row_number() over (partition by {{ place }}, sex order by abs(age_start - 15)) = 1
),

-- Counted deaths are uneven by chance, and the first and last years of life by nature.
cells as (
    select
        *,
        lag(mx) over ages as younger,
        lead(mx) over ages as older,
        lx / max(lx) over (partition by {{ place }}, sex) as alive
    from tables
    where source = 'life_table'
    window ages as (partition by {{ place }}, sex order by age_start)
),

peaks as (
    select
        *,
        {{ nearer_neighbour('mx') }} as neighbour
    from cells
    where age_start between 15 and 89
)

select
    {{ place }},
    sex,
    age_start,
    age_end,
    'life_expectancy' as measure,
    life_expectancy as figure
from tables
-- Later ages rest on a handful of people, and show at 100 if they matter.
where age_start <= 100

union all by name

select
    {{ place }},
    sex,
    age_start,
    age_end,
    'death_rate_of_one_age' as measure,
    mx / neighbour as figure
from peaks
-- Only where it moves the deaths of 1 in 100.
where neighbour > 0 and alive * abs(mx - neighbour) * (age_end - age_start + 1) > 0.01

union all by name

select
    {{ place }},
    'mortality_of_the_sexes' as measure,
    max(life_expectancy) filter (where sex = 'male')
    - max(life_expectancy) filter (where sex = 'female') as figure
from adults
group by {{ place }}, age_start

union all by name

select
    {{ place }},
    sex,
    age_start,
    'life_expectancy_change' as measure,
    life_expectancy as figure
from adults

union all by name

select
    {{ place }},
    sex,
    age_start,
    age_end,
    'life_expectancy_so_far' as measure,
    life_expectancy as figure
from adults
-- A table of the future may go beyond what any population has reached.
where age_start >= 15 and coalesce(year, 0) <= 2030
