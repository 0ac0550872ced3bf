select
    {{ attrition_cell() | join(', ') }},
    sum(weighted) / nullif(sum(weighted) filter (where outcome = 'linked'), 0) as factor
from {{ ref('pair_counts') }}
where is_linkable
group by all
