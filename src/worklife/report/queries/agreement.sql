select study_id, agreement as kind, count(*) as cells
from published_comparison
group by study_id, kind
order by study_id, list_position(['as_printed', 'zero', 'within_tolerance', 'differs'], kind)
