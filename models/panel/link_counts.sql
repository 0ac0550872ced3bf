with totals as (
    select
        * exclude (period, is_linkable, persons, weighted),
        sum(persons) as persons,
        sum(weighted) as weighted
    from {{ ref('pair_counts') }}
    group by all
),

counts as (
    select
        totals.*,
        totals.weighted * factors.factor as reweighted
    from totals
    left join {{ ref('attrition_factors') }} as factors
        on {{ null_safe_equal(attrition_cell(), 'totals', 'factors') }}
),

by_breakdown as (
    {{ for_each_breakdown('counts') }}
)

select
    * exclude (persons, weighted, reweighted),
    cast(sum(persons) as bigint) as persons,
    sum(weighted) as weighted,
    sum(reweighted) filter (where outcome = 'linked') as reweighted
from by_breakdown
group by all
