{{ config(materialized='view') }}

{%- set cell =
    'study_id, source, region, subgroup, year, sex, age_start, link_months, status_set'
%}

with margins as (
    select
        *,
        sum(weighted) over at_first + sum(weighted) over at_second as weighted_twice,
        sum(persons) over at_first + sum(persons) over at_second as persons_twice
    from {{ ref('pooled_moves') }}
    window
        at_first as (partition by {{ cell }}, from_status),
        at_second as (partition by {{ cell }}, to_status)
),

-- Person-years in a status are half the interval for each interview that finds someone in it
-- (Partida 2019, 3.1 and 3.2). The row of those who stay has both margins of its status.
exposure as (
    select
        * exclude (weighted_twice, persons_twice),
        link_months / 24
        * max(case when from_status = to_status then weighted_twice end)
            over origin
            as person_years,
        link_months / 24
        * max(case when from_status = to_status then persons_twice end) over origin as sample_years
    from margins
    window origin as (partition by {{ cell }}, from_status)
)

select
    *,
    case when from_status != to_status then weighted / nullif(person_years, 0) else 0 end as rate
from exposure
