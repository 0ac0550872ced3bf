{%- set cell = group_keys() + ['age_start', 'age_end'] -%}

with observed as (
    select * from {{ ref('status_shares') }}
    where status_set = 'activity' and status = 'active'
    qualify rank() over (partition by {{ group_keys() | join(', ') }} order by preference) = 1
),

-- A group in which nobody was seen has a borrowed rate, which tests nothing.
compared as (
    select
        forecasts.*,
        forecasts.rate - observed.share as error,
        observed.share between forecasts.rate_lower and forecasts.rate_upper as is_covered
    from {{ ref('overlay_projections__past_forecasts') }} as forecasts
    inner join observed on {{ null_safe_equal(cell, 'forecasts', 'observed') }}
    where not observed.is_borrowed
),

errors as (
    select
        study_id,
        region,
        subgroup,
        method,
        origin_year,
        year,
        year - origin_year as horizon,
        cast(count(*) as integer) as cells,
        avg(error) as mean_error,
        avg(abs(error)) as mean_absolute_error,
        sqrt(avg(error * error)) as root_mean_squared_error,
        avg(cast(is_covered as integer)) as coverage,
        avg(rate_upper - rate_lower) as interval_width
    from compared
    group by all
),

final as (
    {{ with_region_level('errors') }}
)

select
    study_id,
    region,
    region_level,
    subgroup,
    method,
    origin_year,
    horizon,
    year,
    cells,
    mean_error,
    mean_absolute_error,
    root_mean_squared_error,
    coverage,
    interval_width
from final
