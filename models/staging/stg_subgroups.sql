{{ config(materialized='table') }}

with members as (
    select
        study_id,
        code as subgroup_code,
        subgroup
    from {{ raw_table('raw_surveys', 'subgroups') }}
)

select * from members

union

select
    study_id,
    subgroup_code,
    'all' as subgroup
from members

union

select
    study_id,
    '' as subgroup_code,
    'all' as subgroup
from {{ ref('raw_surveys') }}
