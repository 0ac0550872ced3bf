{%- set schedule = group_keys() -%}

with rates as (
    select
        {{ schedule | join(', ') }},
        link_months,
        age_start,
        age_end,
        max(rate) filter (where from_status = 'active') as exit_rate,
        max(rate) filter (where from_status = 'inactive') as entry_rate
    from {{ ref('transition_rates') }}
    where
        status_set = 'activity'
        and subgroup = 'all'
        and region_level = 1
        and link_months is not null
        and not is_too_thin
        and source in (
            select sources.source from {{ ref('stg_sources') }} as sources
            where not sources.is_indirect
        )
    group by all
),

shares as (
    select * from {{ ref('status_shares') }}
    where status_set = 'activity' and status = 'active' and age_end is not null
    qualify preference = min(preference) over (partition by {{ schedule | join(', ') }})
),

-- The level is gross years active over the span of ages (Partida 2019, 4.10).
observations as (
    select
        rates.*,
        sum(shares.share * (shares.age_end - shares.age_start + 1)) over schedule
        / sum(shares.age_end - shares.age_start + 1) over schedule as level
    from rates
    inner join shares
        on {{ null_safe_equal(schedule + ['age_start', 'age_end'], 'rates', 'shares') }}
    window schedule as (partition by rates.{{ schedule | join(', rates.') }}, rates.link_months)
),

final as (
    select
        study_id,
        sex,
        age_start,
        age_end,
        link_months,
        sum(level * exit_rate) / nullif(sum(level ** 2), 0) as exit_coefficient,
        sum((1 - level) * entry_rate) / nullif(sum((1 - level) ** 2), 0) as entry_coefficient,
        exit_coefficient ** 2 * sum(level ** 2) / nullif(sum(exit_rate ** 2), 0) as exit_r2,
        entry_coefficient ** 2 * sum((1 - level) ** 2)
        / nullif(sum(entry_rate ** 2), 0) as entry_r2,
        count(*) as observations
    from observations
    group by study_id, sex, age_start, age_end, link_months
    having count(distinct region) >= 3
)

select
    study_id,
    sex,
    age_start,
    age_end,
    link_months,
    exit_coefficient,
    entry_coefficient,
    exit_r2,
    entry_r2,
    observations
from final
