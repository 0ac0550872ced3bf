{{ config(materialized='view') }}

with years as (
    select
        study_id,
        year,
        count(distinct quarter) as quarters,
        bool_and(period % 12 = 0) as is_only_january
    from {{ ref('person_counts') }}
    where outcome = 'kept'
    group by all
)

select
    years.study_id,
    years.year,
    years.quarters,
    -- A yearly register has only January, which stands for the whole year.
    years.quarters between 1 and 3 and not (
        surveys.is_register
        and bool_and(years.is_only_january) over (partition by years.study_id)
    ) as is_partial
from years
inner join {{ ref('raw_surveys') }} as surveys on years.study_id = surveys.study_id
