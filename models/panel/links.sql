{{ config(materialized='view') }}

with persons as (
    select * from {{ ref('stg_persons') }} as persons
    where {{ in_batch('persons') }}
),

later_persons as (
    select persons.*
    from {{ ref('stg_persons') }} as persons
    anti join {{ ref('repeated_keys') }} as repeated
        on
            persons.study_id = repeated.study_id
            and persons.period = repeated.period
            and persons.link_key = repeated.link_key
    where {{ in_batch('persons', later=true) }}
),

candidates as (
    select
        persons.*,
        intervals.link_months,
        later.labour_status as later_status,
        persons.outcome = 'kept' and intervals.obstacle is null as is_linkable,
        case
            when persons.outcome != 'kept' then persons.outcome
            when intervals.obstacle is not null then intervals.obstacle
            when persons.link_key is null then 'key_missing'
            when coalesce(repeated.link_key, repeated_later.link_key) is not null
                then 'duplicate_key'
            when persons.visit > intervals.last_linkable_visit then 'rotated_out'
            when later.link_key is null then 'not_found'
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
        on
            persons.study_id = intervals.study_id
            and persons.period = intervals.period
            and {{ is_batch_interval('intervals') }}
    left join {{ ref('repeated_keys') }} as repeated
        on
            persons.study_id = repeated.study_id
            and persons.period = repeated.period
            and persons.link_key = repeated.link_key
    left join {{ ref('repeated_keys') }} as repeated_later
        on
            persons.study_id = repeated_later.study_id
            and intervals.later_period = repeated_later.period
            and persons.link_key = repeated_later.link_key
    left join later_persons as later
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
    period,
    year,
    quarter,
    region,
    subgroup_code,
    sex,
    age_start,
    age_end,
    weight,
    link_months,
    is_linkable,
    design_key,
    link_outcome as outcome,
    labour_status,
    case when link_outcome = 'linked' then later_status end as later_status
from candidates
