{{ config(materialized='table') }}

select
    study_id,
    code as subgroup_code,
    label as subgroup
from {{ companion('raw_surveys', 'codes') }}
where variable = 'subgroup'

union all

select distinct
    study_id,
    coalesce(subgroup_code, '') as subgroup_code,
    'all' as subgroup
from {{ companion('raw_surveys', 'persons') }}
