-- The years active at the first age of each default table.
with first_age as (
    select
        *,
        max(age) over one_table as last_age,
        max(age) filter (is_active and years > 0) over one_table as last_at_work
    from working_life_expectancies
    inner join statuses using (study_id, status_set, status)
    where is_default and initial_status = 'all'
    window one_table as (partition by study_id, region, subgroup, year, sex)
    qualify age = min(age) over one_table
)

select
    study_id, region, subgroup, year, true as is_main,
    sex, age, method, source, link_months, mortality, life_table_year,
    case when last_at_work < last_age then last_age end as end_of_work,
    life_table_region <> region or life_table_subgroup <> subgroup as shares_mortality,
    coalesce(sum(years) filter (is_active), 0) as years,
    -- The bounds of several statuses do not add up to those of their sum.
    case when countif(is_active) = 1 then min(years_lower) filter (is_active) end as years_lower,
    case when countif(is_active) = 1 then min(years_upper) filter (is_active) end as years_upper,
    countif(is_active) > 1 and count(years_lower) > 0 as has_bounds_by_status,
    sum(years) as years_ahead,
    coalesce(sum(borrowed_years) filter (is_active) >= 0.05, false) as is_borrowed
from first_age
group by all
