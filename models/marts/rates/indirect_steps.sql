with steps as (
    select
        *,
        least(exit_probability, entry_probability) >= 0
        and greatest(exit_probability, entry_probability) <= 1 as is_valid
    from {{ ref('indirect_rates__steps') }}
),

final as (
    {{ with_region_level('steps') }}
)

select
    study_id,
    region,
    region_level,
    subgroup,
    year,
    sex,
    age_start,
    age_end,
    step,
    link_months,
    participation,
    earlier_participation,
    exit_probability,
    entry_probability,
    is_valid,
    exit_rate,
    entry_rate,
    implied_weight
from final
