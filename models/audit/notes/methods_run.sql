{{ config(materialized='view') }}

select
    study_id,
    method
from {{ ref('working_life_variants') }}
union
select
    study_id,
    method
from {{ ref('projection_variants') }}
union
select
    study_id,
    source as method
from {{ ref('indirect_rates') }}
