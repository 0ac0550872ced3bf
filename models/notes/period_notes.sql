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
    where region = 'national' and subgroup = 'all' and quarter is not null and {{ was_sought() }}
    group by all
),

figures as (
    select
        study_id,
        year,
        quarter,
        12 * year + 3 * quarter - 3 as period,
        persons,
        concat('link rate at ', link_months, ' months') as figure,
        linked / persons as amount,
        0.12 as most_apart
    from links
),

compared as (
    select
        own.study_id,
        own.figure,
        own.period,
        concat(own.year, 'Q', own.quarter) as label
    from figures as own
    inner join figures as others
        on
            {{ same(['study_id', 'figure'], 'own', 'others') }}
            and abs(own.period - others.period) between 1 and 9
    group by all
    -- Three standard errors of a share are added, so that a small sample is not blamed for chance.
    having
        abs(any_value(own.amount) - median(others.amount))
        > any_value(own.most_apart) + 1.5 / sqrt(any_value(own.persons))
)

select
    study_id,
    'warning' as level,
    'periods' as topic,
    concat(
        'The ', figure, ' of ', string_agg(distinct label, ', ' order by label),
        ' is far from that of the quarters around. Check that those files are whole and comparable.'
    ) as note
from compared
group by study_id, figure
