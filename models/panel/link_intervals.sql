with periods as (
    select
        study_id,
        period,
        bool_or(is_in_universe) as was_surveyed
    from {{ ref('person_counts') }}
    group by all
),

intervals as (
    select
        study_id,
        {{ each_of('link_months') }} as link_months
    from {{ ref('raw_studies') }}
),

breaks as (
    select
        study_id,
        {{ each_of('identifier_breaks') }} as period
    from {{ ref('raw_surveys') }}
)

select
    periods.study_id,
    periods.period,
    intervals.link_months,
    periods.period + intervals.link_months as later_period,
    surveys.last_visit
    - {{ quotient('intervals.link_months', 'surveys.months_between_visits') }}
        as last_linkable_visit,
    -- Two years of age are allowed up to 12 months, and one more for each further year.
    {{ quotient('intervals.link_months + 11', 12) }} + 1 as most_years_older,
    case
        when not coalesce(later.was_surveyed, false) then 'no_later_period'
        when exists (
            select 1 from breaks
            where
                breaks.study_id = periods.study_id
                and breaks.period between periods.period + 1 and later.period
        ) then 'identifier_break'
    end as obstacle
from periods
inner join intervals on periods.study_id = intervals.study_id
inner join {{ ref('raw_surveys') }} as surveys on periods.study_id = surveys.study_id
left join periods as later
    on
        periods.study_id = later.study_id
        and periods.period + intervals.link_months = later.period
