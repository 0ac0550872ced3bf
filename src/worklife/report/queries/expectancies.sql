-- The default tables, and their like in the other status sets.
select
    study_id, region, subgroup, year, is_default and initial_status = 'all' as is_main,
    sex, status_set, initial_status, status, age, method, source, link_months, mortality,
    life_table_year, life_table_region <> region or life_table_subgroup <> subgroup as shares_mortality,
    years, years_lower, years_upper, coalesce(borrowed_years >= 0.05, false) as is_borrowed
from working_life_expectancies
qualify bool_or(is_default) over (
    partition by study_id, region, subgroup, year, sex, method, source, link_months, mortality
)
