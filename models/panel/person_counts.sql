select
    {{ all_but('age, design_key, persons, weighted') }},
    cast(sum(persons) as bigint) as persons,
    sum(weighted) as weighted
from {{ ref('age_counts') }}
group by all
