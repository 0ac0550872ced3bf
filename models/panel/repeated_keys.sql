{{ config(materialized='by_period') }}

-- Counted for the periods that have changed in {{ period_versions() }}.
select
    persons.study_id,
    persons.period,
    persons.link_key
from {{ ref('stg_persons') }} as persons
where persons.link_key is not null and {{ in_batch('persons') }}
group by all
having count(*) > 1
