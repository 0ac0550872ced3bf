with final as (
    {{ working_life_results(none, working_life_models()) }}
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
    method,
    source,
    mortality,
    link_months,
    status_set,
    is_default,
    status,
    survivors,
    person_years,
    share,
    person_years_ahead,
    entries,
    exits,
    deaths,
    entry_rate,
    exit_rate,
    death_rate,
    lx,
    life_expectancy,
    modal_constant,
    woytinsky_years,
    is_borrowed,
    life_table_region,
    life_table_subgroup,
    life_table_year
from final
