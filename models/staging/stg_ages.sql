{{ config(materialized='table') }}

with ages as (
    select
        study_id,
        age_groups as bounds,
        cast(unnest(range(200)) as integer) as age
    from {{ ref('raw_studies') }}
)

select
    ages.study_id,
    ages.age,
    age_groups.age_start,
    age_groups.age_end,
    case
        when ages.age < ages.bounds[1] then 'below_first_age'
        when ages.age >= ages.bounds[-1] then 'above_last_age'
    end as outside
from ages
left join {{ ref('stg_age_groups') }} as age_groups
    on
        ages.study_id = age_groups.study_id
        and ages.age between age_groups.age_start and age_groups.age_end
