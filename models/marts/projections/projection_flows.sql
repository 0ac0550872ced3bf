with flows as (
    {{ projection_results('flows', projection_models()) }}
),

final as (
    select
        *,
        active_at_end - active_at_start as net_change,
        {{ replacement_ratio() }} as replacement_ratio
    from flows
)

select
    study_id,
    region,
    region_level,
    subgroup,
    year,
    step_years,
    sex,
    cohort,
    age_start,
    age_end,
    method,
    scenario,
    is_default,
    is_sum,
    active_at_start,
    entries,
    exits,
    deaths,
    net_migrants,
    net_loss,
    adjustment,
    net_change,
    active_at_end,
    replacement_ratio,
    active_years,
    inactive_years,
    population_at_start,
    births,
    population_deaths,
    population_net_migrants,
    arrivals,
    departures,
    population_adjustment,
    population_at_end,
    {{ is_synthetic() }} as is_synthetic
from final
