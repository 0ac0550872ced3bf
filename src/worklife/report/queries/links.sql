select
    study_id, region, subgroup, year, true as is_main, link_months,
    case
        when outcome in ('linked', 'rotated_out', 'not_found') then outcome
        when outcome in ('no_later_period', 'identifier_break') then 'no_later_period'
        when
            outcome in ('key_missing', 'duplicate_key', 'sex_differs', 'age_differs')
            or starts_with(outcome, 'later_') then 'rejected'
        else 'left_out'
    end as fate,
    quarter, cast(sum(persons) as bigint) as persons
from link_quality
group by all
