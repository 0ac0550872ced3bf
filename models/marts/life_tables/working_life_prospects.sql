with prospects as (
    {{ multistate_analysis(none) }}
),

final as (
    select
        *,
        status as earning_statuses,
        case when is_in_money then 'money' else 'annual_earnings' end as present_value_unit
    from prospects
)

select
    study_id,
    region,
    region_level,
    subgroup,
    year,
    sex,
    age,
    source,
    mortality,
    link_months,
    status_set,
    is_default,
    initial_status,
    years_active,
    years_sd,
    years_p10,
    years_p25,
    years_p50,
    years_p75,
    years_p90,
    probability_never_active,
    spells,
    years_per_spell,
    age_at_final_exit,
    pension_age,
    years_before_pension_age,
    years_after_pension_age,
    present_value,
    present_value_unit,
    earning_statuses,
    discount_rate,
    growth_rate
from final
