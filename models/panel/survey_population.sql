with by_breakdown as (
    {{ for_each_breakdown(ref('stated_counts')) }}
),

-- Each person counts in a quarter and in a year; a census has only the year.
by_span as (
    select * from by_breakdown
    where outcome = 'kept' and quarter is not null

    union all

    select * replace (null as quarter) from by_breakdown
    where outcome = 'kept'
),

-- A weight stands for the population in one period, so a longer span takes the mean.
periods as (
    select
        study_id,
        region,
        year,
        quarter,
        count(distinct period) as periods
    from by_span
    group by all
)

select
    by_span.study_id,
    by_span.region,
    by_span.subgroup,
    by_span.year,
    by_span.quarter,
    by_span.sex,
    by_span.age_start,
    by_span.age_end,
    by_span.labour_status,
    cast(sum(by_span.persons) as bigint) as persons,
    sum(by_span.weighted) / any_value(periods.periods) as population
from by_span
inner join periods
    on {{ null_safe_equal(['study_id', 'region', 'year', 'quarter'], 'by_span', 'periods') }}
group by all
