select
    source,
    preference,
    is_indirect
from {{ ref('sources') }}

union all

-- After all that is observed, in the order of the registry.
select
    method as source,
    100 + preference as preference,
    true as is_indirect
from {{ ref('stg_methods') }}
where kind = 'indirect_rates'
