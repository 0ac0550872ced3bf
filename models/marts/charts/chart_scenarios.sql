with totals as (
    select * from {{ ref('projection_totals') }}
    where region_level = 0 and subgroup = 'all'
),

labelled as (
    {{ with_labels('totals', ['method']) }}
),

final as (
    select
        study_id,
        year,
        is_default,
        method_label || ': ' || scenario as projection,
        min(first_age) as first_age,
        sum(population) filter (where sex = 'both') as population,
        sum(active) filter (where sex = 'both') as active,
        sum(active_lower) filter (where sex = 'both') as active_lower,
        sum(active_upper) filter (where sex = 'both') as active_upper,
        sum(active) filter (where sex = 'female') as active_women,
        sum(active) filter (where sex = 'male') as active_men
    from labelled
    group by all
)

select
    study_id,
    year,
    projection,
    is_default,
    first_age,
    population,
    active,
    active_lower,
    active_upper,
    active_women,
    active_men,
    {{ is_synthetic() }} as is_synthetic
from final
