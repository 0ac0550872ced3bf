-- Methods need different lengths of history, so only origins that all of them share are compared.
with whole as (
    select
        *,
        count(*) over (partition by study_id, horizon, origin_year) as at_origin,
        count(distinct method) over (partition by study_id, horizon) as at_horizon
    from backtests
    where region_level = 0 and subgroup = 'all' and horizon in (1, 5, 10)
)

select
    study_id, horizon, method, count(*) as origins,
    avg(mean_absolute_error) as error, avg(coverage) as coverage
from whole
where at_origin = at_horizon
group by all
order by study_id, horizon, error, method
