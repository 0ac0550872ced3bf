select
    study_id, region, subgroup, year, is_default as is_main,
    method, scenario, sex, base_year, first_age, last_age, active, active_lower, active_upper,
    crude_rate as rate, crude_rate_lower as rate_lower, crude_rate_upper as rate_upper
from projection_totals
