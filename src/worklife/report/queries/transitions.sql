-- The default rates, and their like in the other status sets.
with chosen as (
    select distinct study_id, region, subgroup, year, sex, source, link_months
    from transition_rates
    where is_default
)

select
    rates.study_id, rates.region, rates.subgroup, rates.year, rates.is_default as is_main,
    rates.sex, rates.status_set, rates.from_status, rates.to_status, rates.age_start, rates.age_end,
    rates.source, rates.link_months, rates.rate, rates.rate_lower, rates.rate_upper, rates.is_borrowed
from transition_rates as rates
semi join chosen
    on (rates.study_id, rates.region, rates.subgroup, rates.year, rates.sex, rates.source, rates.link_months)
    is not distinct from (
        chosen.study_id, chosen.region, chosen.subgroup, chosen.year, chosen.sex, chosen.source,
        chosen.link_months
    )
