{{ config(materialized='view') }}

with defaults as (
    select distinct
        study_id,
        method,
        concat_ws(' ', {{ working_life_variant() | join(', ') }}) as variant
    from {{ ref('working_life_variants') }}
    where is_default
)

select
    study_id,
    {{ warning(
        'working_life.default_of_several_kinds',
        {'kinds': 'list(variant order by variant)'},
        about={'result': "'working_life'"}
    ) }}
from defaults
group by study_id
having count(*) > 1

union all

select distinct
    study_id,
    {{ warning(
        'working_life.default_ignores_mortality',
        {'method': 'method'},
        about={'result': "'working_life'", 'method': 'method'}
    ) }}
from defaults
where method in {{ methods_that('ignores_mortality') }}
