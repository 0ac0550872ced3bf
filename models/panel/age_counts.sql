{{ config(materialized='by_period') }}

-- Counted for the periods that have changed in {{ period_versions() }}.
select
    persons.study_id,
    persons.file,
    persons.year,
    persons.quarter,
    persons.period,
    persons.region,
    persons.subgroup_code,
    persons.sex,
    persons.age,
    persons.age_start,
    persons.age_end,
    persons.labour_status,
    persons.outcome,
    persons.universe = 'keep' as is_in_universe,
    case when surveys.attrition = 'rake' then persons.design_key end as design_key,
    count(*) as persons,
    sum(persons.weight) as weighted
from {{ ref('stg_persons') }} as persons
inner join {{ ref('raw_surveys') }} as surveys on persons.study_id = surveys.study_id
where {{ in_batch('persons') }}
group by all
