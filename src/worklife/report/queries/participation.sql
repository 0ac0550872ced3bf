select
    study_id, region, subgroup, year, true as is_main,
    sex, age_start, age_end, source, rate, rate_lower, rate_upper,
    active, population - active as inactive
from participation_rates
where quarter is null
