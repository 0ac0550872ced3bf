-- How far each estimate without a panel lies from the multistate table of linked interviews:
-- mean absolute differences in years active, over the nation's years and both sexes.
with years as (
    select
        study_id, year, sex, method, source, link_months,
        sum(years) filter (where age = 15 and initial_status = 'all') as everyone_at_15,
        sum(years) filter (where age = 40 and initial_status = 'active') as active_at_40,
        sum(years) filter (where age = 40 and initial_status = 'inactive') as inactive_at_40
    from working_life_expectancies
    where region = 'national' and subgroup = 'all' and mortality = 'equal' and status = 'active'
    group by all
)

select
    estimated.study_id,
    case when estimated.method = 'multistate' then estimated.source else estimated.method end as estimate,
    direct.link_months,
    avg(abs(estimated.everyone_at_15 - direct.everyone_at_15)) as everyone_at_15,
    avg(abs(estimated.active_at_40 - direct.active_at_40)) as active_at_40,
    avg(abs(estimated.inactive_at_40 - direct.inactive_at_40)) as inactive_at_40
from years as estimated
inner join years as direct using (study_id, year, sex)
where
    direct.method = 'multistate' and direct.source = 'microdata'
    and estimate not in ('microdata', 'gross_years', 'multistate_linear', 'traditional_unimodal')
    and estimated.source != 'one_way_cohort'
    and coalesce(estimated.link_months, 3) = 3
group by all
order by study_id, direct.link_months, inactive_at_40;
