with parts as (
    select
        study_id,
        {{ cell_number("'stock'", link_months=0, later_status='labour_status') }} as cell,
        design_key,
        weight as weighted
    from {{ ref('stg_persons') }}
    where outcome = 'kept' and design_key is not null

    union all

    select
        study_id,
        cell,
        design_key,
        weighted
    from {{ ref('unit_pairs') }}

    union all

    select
        study_id,
        {{ cell_number('measure') }} as cell,
        design_key,
        weighted
    from {{ ref('cohort_stocks') }}
)

select
    parts.study_id,
    parts.cell,
    units.unit,
    sum(parts.weighted) as weighted
from parts
inner join {{ ref('sampling_units') }} as units
    on parts.study_id = units.study_id and parts.design_key = units.design_key
group by all
