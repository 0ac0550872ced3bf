with pairs as (
    select * exclude (outcome) from {{ ref('link_counts') }}
    where outcome = 'linked'
),

moves as (
    {{ for_each_status_set('pairs') }}
)

select
    * exclude (persons, weighted, reweighted),
    cast(sum(persons) as bigint) as persons,
    sum(weighted) as weighted,
    sum(reweighted) as reweighted
from moves
group by all
