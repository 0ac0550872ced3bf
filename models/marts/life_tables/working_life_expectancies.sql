{%- set keys = group_keys() + ['initial_status', 'status'] -%}

with expectancies as (
    {{ working_life_results('expectancies', working_life_models()) }}
),

final as (
    select
        expectancies.*,
        intervals.standard_error,
        intervals.lower as years_lower,
        intervals.upper as years_upper
    from expectancies
    left join {{ ref('survey_intervals') }} as intervals
        on
            {{ null_safe_equal(keys + working_life_variant(), 'expectancies', 'intervals') }}
            and expectancies.age = intervals.age_start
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
    standard_error,
    share_of_life,
    entries,
    exits,
    borrowed_years,
    is_borrowed,
    life_table_region,
    life_table_subgroup,
    life_table_year
from final
