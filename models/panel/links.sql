{{ config(materialized='view') }}

with persons as not materialized (
    select * from {{ ref('stg_persons') }}
),

-- The attributes are read only where the key has one holder.
key_holders as (
    select
        study_id,
        period,
        link_key,
        count(*) as holders,
        any_value(universe) as universe,
        any_value(sex) as sex,
        any_value(age) as age,
        any_value(labour_status) as labour_status
    from persons
    where link_key is not null
    group by all
),

candidates as (
    select
        persons.*,
        intervals.link_months,
        later.labour_status as later_status,
        case
            when persons.outcome != 'kept' then persons.outcome
            when intervals.obstacle is not null then intervals.obstacle
            when persons.link_key is null then 'key_missing'
            when own.holders > 1 or later.holders > 1 then 'duplicate_key'
            when persons.visit > intervals.last_linkable_visit then 'rotated_out'
            when later.holders is null then 'not_found'
            when later.universe != 'keep' then 'later_' || later.universe
            when later.sex is null then 'later_sex_unknown'
            when later.age is null then 'later_age_unknown'
            when later.sex != persons.sex then 'sex_differs'
            when later.age - persons.age not between -1 and intervals.most_years_older
                then 'age_differs'
            when later.labour_status is null then 'later_status_unknown'
            else 'linked'
        end as link_outcome
    from persons
    inner join {{ ref('link_intervals') }} as intervals
        on persons.study_id = intervals.study_id and persons.period = intervals.period
    left join key_holders as own
        on
            persons.study_id = own.study_id
            and persons.period = own.period
            and persons.link_key = own.link_key
    left join key_holders as later
        on
            persons.study_id = later.study_id
            and intervals.later_period = later.period
            and persons.link_key = later.link_key
)

select
    study_id,
    file,
    row_number,
    link_key,
    year,
    quarter,
    region,
    subgroup_code,
    sex,
    age_start,
    age_end,
    weight,
    link_months,
    link_outcome as outcome,
    labour_status,
    case when link_outcome = 'linked' then later_status end as later_status
from candidates
