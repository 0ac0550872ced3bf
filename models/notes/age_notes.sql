{{ config(materialized='view') }}

{%- set table = 'study_id, region, subgroup, year, sex' %}

with lived as (
    select
        tables.*,
        statuses.is_active
    from {{ ref('working_life_tables') }} as tables
    inner join {{ ref('statuses') }} as statuses
        on {{ same(['study_id', 'status_set', 'status'], 'tables', 'statuses') }}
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
),

thin as (
    select * from {{ ref('participation_rates') }}
    where source = 'microdata' and quarter is null and age_start < 65 and persons < 10
),

tiny as (
    select {{ table }}
    from {{ ref('participation_rates') }}
    where source = 'microdata' and quarter is null
    group by all
    having sum(persons) < 100
)

select
    study_id,
    'warning' as level,
    'working_life' as topic,
    concat(
        'Only work before the age of ', max(age_end) + 1, ' is counted, though ',
        cast(100 * avg(active_share) as integer), ' % are still active in the last age group. ',
        'For a whole working life, give older ages.'
    ) as note
from last_groups
where study_id not in (select open_work.study_id from open_work)
group by study_id
having avg(active_share) > 0.2

union all

select
    study_id,
    'warning' as level,
    'thin_data' as topic,
    concat(
        count(*), ' age groups under 65 rest on fewer than 10 interviews, such as ',
        min(concat_ws(' ', region, nullif(subgroup, 'all'), year, sex, 'from', age_start)),
        '. Years that include them are unsure: see `persons` in participation_rates.'
    ) as note
from thin
group by study_id

union all

select
    study_id,
    'warning' as level,
    'thin_data' as topic,
    concat(
        count(*), ' populations rest on fewer than 100 interviews at all ages together, such as ',
        min(concat_ws(' ', region, nullif(subgroup, 'all'), year, sex)),
        '. Their years can be wrong by five or more, so do not quote them.'
    ) as note
from tiny
group by study_id
