with design_keys as (
    select
        study_id,
        design_key,
        stratum,
        unit_code,
        min(period) as first_period,
        max(period) as last_period
    from {{ ref('stg_persons') }}
    where design_key is not null and universe = 'keep'
    group by all
),

-- A code in two strata or regions at one time is two units. One that moves on was renumbered.
reused as (
    select distinct
        appearance.study_id,
        appearance.unit_code
    from design_keys as appearance
    inner join design_keys as other
        on
            appearance.study_id = other.study_id
            and appearance.unit_code = other.unit_code
            and appearance.design_key != other.design_key
            and appearance.first_period between other.first_period and other.last_period
),

units as (
    select
        design_keys.study_id,
        design_keys.unit_code,
        case when reused.unit_code is not null then design_keys.design_key end as part,
        min(design_keys.first_period) as first_period,
        arg_min(design_keys.stratum, design_keys.first_period) as stratum
    from design_keys
    left join reused
        on design_keys.study_id = reused.study_id and design_keys.unit_code = reused.unit_code
    group by all
),

numbered as (
    select
        *,
        row_number() over (partition by study_id order by unit_code, stratum, part) - 1 as unit,
        dense_rank() over (partition by study_id order by stratum) - 1 as stratum_number
    from units
)

select
    design_keys.study_id,
    design_keys.design_key,
    cast(numbered.unit as integer) as unit,
    numbered.stratum_number,
    numbered.first_period
from design_keys
inner join numbered
    on
        design_keys.study_id = numbered.study_id
        and design_keys.unit_code = numbered.unit_code
        and coalesce(numbered.part, design_keys.design_key) = design_keys.design_key
