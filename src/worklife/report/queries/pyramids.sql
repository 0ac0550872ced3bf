select
    study_id, region, subgroup, year, is_default as is_main,
    method, scenario, sex, age_start, age_end, active, population - active as inactive
from projections
