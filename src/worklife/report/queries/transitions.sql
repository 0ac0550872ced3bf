-- The default rates, and their like in the other status sets.
with chosen as (
    select distinct study_id, region, subgroup, year, sex, source, link_months
    from transition_rates
    where is_default
)

select
    own.study_id, own.region, own.subgroup, own.year, own.is_default as is_main,
    own.sex, own.status_set, own.from_status, own.to_status, own.age_start, own.age_end,
    own.source, own.link_months, own.rate, own.rate_lower, own.rate_upper, own.is_borrowed
from transition_rates as own
semi join chosen
    on (own.study_id, own.region, own.subgroup, own.year, own.sex, own.source, own.link_months)
    is not distinct from (
        chosen.study_id, chosen.region, chosen.subgroup, chosen.year, chosen.sex, chosen.source,
        chosen.link_months
    )
