{{ config(materialized='view') }}

with links as (
    select
        study_id,
        year,
        quarter,
        link_months,
        sum(persons) as persons,
        coalesce(sum(persons) filter (where outcome = 'linked'), 0) as linked
    from {{ ref('link_counts') }}
    where
        region = 'national' and subgroup = 'all' and quarter is not null
        and {{ is_link_eligible() }}
    group by all
),

figures as (
    select
        study_id,
        year,
        quarter,
        12 * year + 3 * quarter - 3 as period,
        persons,
        link_months,
        linked / persons as amount,
        0.12 as most_apart
    from links
),

compared as (
    select
        quarters.study_id,
        quarters.link_months,
        quarters.period,
        concat(quarters.year, 'Q', quarters.quarter) as label
    from figures as quarters
    inner join figures as neighbours
        on
            {{ null_safe_equal(['study_id', 'link_months'], 'quarters', 'neighbours') }}
            and abs(quarters.period - neighbours.period) between 1 and 9
    group by all
    -- Three standard errors of a share are added, so that a small sample is not blamed for chance.
    having
        abs(any_value(quarters.amount) - median(neighbours.amount))
        > any_value(quarters.most_apart) + 1.5 / sqrt(any_value(quarters.persons))
)

select
    compared.study_id,
    {{ warning(
        'periods.odd_link_rate',
        {'months': 'compared.link_months', 'quarters': 'list(distinct compared.label order by compared.label)'}
    ) }}
from compared
group by compared.study_id, compared.link_months
