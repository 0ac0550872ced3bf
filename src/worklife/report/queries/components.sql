select
    study_id, region, subgroup, year, is_default as is_main,
    method, scenario, sex, first_year,
    sum(change_in_active) filter (component = 'size') as size,
    sum(change_in_active) filter (component = 'age_structure') as age_structure,
    sum(change_in_active) filter (component = 'participation') as participation,
    sum(change_in_active) filter (component = 'interaction') as interaction,
    sum(change_in_active) as net_change
from projection_components
group by all
