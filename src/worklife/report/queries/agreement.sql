-- Results that were built without the column `agreement` know only the tolerance.
with cells as (
    select
        study_id,
        coalesce(agreement, if(within_tolerance, 'within_tolerance', 'differs')) as kind
    from (from published_comparison union all by name select '' as agreement where false)
)

select study_id, kind, count(*) as cells
from cells
group by study_id, kind
order by study_id, list_position(['as_printed', 'zero', 'within_tolerance', 'differs'], kind)
