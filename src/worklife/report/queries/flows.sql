select
    study_id, region, subgroup, year, is_default as is_main,
    method, scenario, sex, step_years, entries, exits, deaths, net_migrants,
    case when deaths is null then net_loss end as net_loss,
    adjustment, net_change
from projection_flow_totals
