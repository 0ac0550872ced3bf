{{ config(materialized='view') }}

{%- set table = group_keys() | join(', ') %}

with lived as (
    select
        tables.*,
        statuses.is_active
    from {{ ref('working_life_tables') }} as tables
    inner join {{ ref('statuses') }} as statuses
        on {{ null_safe_equal(['study_id', 'status_set', 'status'], 'tables', 'statuses') }}
    where tables.is_default
),

closed_groups as (
    select
        {{ table }},
        age_end,
        sum(person_years) filter (where is_active) / sum(person_years) as active_share
    from lived
    where subgroup = 'all' and age_end is not null
    group by all
),

last_groups as (
    select * from closed_groups
    qualify age_end = max(age_end) over (partition by {{ table }})
),

open_work as (
    select distinct study_id
    from lived
    where is_active and age_end is null and person_years > 0
)

select
    study_id,
    {{ warning(
        'working_life.cut_short',
        {'age': 'max(age_end) + 1', 'share': 'avg(active_share)'},
        about={'result': "'working_life'"}
    ) }}
from last_groups
where study_id not in (select open_work.study_id from open_work)
group by study_id
having avg(active_share) > 0.2
