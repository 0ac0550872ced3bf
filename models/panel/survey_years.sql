{{ config(materialized='view') }}

select
    study_id,
    year,
    count(distinct quarter) as quarters
from {{ ref('person_counts') }}
where outcome = 'kept'
group by all
