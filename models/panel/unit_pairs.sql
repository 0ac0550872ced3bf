{{ config(materialized='by_period', meta={'links': true, 'resampled': true}) }}

-- Counted for the periods that have changed in {{ period_versions() }}.
select
    study_id,
    period,
    link_months,
    {{ cell_number("'pairs'") }} as cell,
    design_key,
    sum(weight) as weighted
from {{ ref('links') }}
where outcome = 'linked' and design_key is not null
group by all
