with expectancies as (
    {{ working_life_results('expectancies', working_life_models()) }}
),

final as (
    select
        *,
        cast(null as double) as years_lower,
        cast(null as double) as years_upper
    from expectancies
)

select
    study_id,
    region,
    region_level,
    subgroup,
    year,
    sex,
    age,
    method,
    source,
    mortality,
    link_months,
    status_set,
    is_default,
    initial_status,
    status,
    years,
    years_lower,
    years_upper,
    share_of_life,
    entries,
    exits,
    borrowed_years,
    is_borrowed,
    life_table_region,
    life_table_subgroup,
    life_table_year
from final
