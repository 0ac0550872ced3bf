with intervals as (
    select * from {{ ref('link_intervals') }}
    where obstacle is null
),

-- Birthdays fall evenly over the year, so 3 months later a quarter of each age is a year older.
sides as (
    select
        *,
        'first_stock' as measure,
        period as seen,
        0 as years_older,
        1.0 as share
    from intervals

    union all

    select
        *,
        'later_stock' as measure,
        later_period as seen,
        link_months // 12 + unnest([0, 1]) as years_older,
        unnest([12 - link_months % 12, link_months % 12]) / 12 as share
    from intervals
),

people as (
    select
        study_id,
        period,
        region,
        subgroup_code,
        sex,
        age,
        labour_status,
        design_key,
        weighted
    from {{ ref('age_counts') }}
    where is_in_universe and sex is not null and labour_status is not null
)

select
    people.* exclude (period, age, weighted),
    people.labour_status as later_status,
    sides.period // 12 as year,
    sides.link_months,
    sides.measure,
    age_groups.age_start,
    sum(people.weighted * sides.share) as weighted
from people
inner join sides on people.study_id = sides.study_id and people.period = sides.seen
inner join {{ ref('stg_age_groups') }} as age_groups
    on
        people.study_id = age_groups.study_id
        and people.age - sides.years_older between age_groups.age_start and age_groups.age_end
where sides.share > 0
group by all
