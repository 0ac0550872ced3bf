{%- set summed = [
    'active_at_start', 'entries', 'exits', 'deaths', 'net_migrants', 'net_loss', 'adjustment',
    'net_change', 'active_at_end', 'active_years', 'births', 'population_deaths',
    'population_net_migrants'
] -%}

with totals as (
    select
        flows.study_id,
        flows.region,
        flows.region_level,
        flows.subgroup,
        flows.year,
        flows.step_years,
        flows.method,
        flows.scenario,
        flows.is_default,
        {% for column in summed -%}
            sum(flows.{{ column }}) as {{ column }},
        {% endfor -%}
        sexes.sex
    from {{ ref('projection_flows') }} as flows
    inner join (values ('female'), ('male'), ('both')) as sexes (sex)
        on sexes.sex in (flows.sex, 'both')
    group by all
    having sexes.sex != 'both' or count(distinct flows.sex) = 2
),

final as (
    select
        *,
        {{ replacement_ratio() }} as replacement_ratio,
        entries / nullif(active_years, 0) as entry_rate,
        (exits + deaths) / nullif(active_years, 0) as separation_rate
    from totals
)

select
    study_id,
    region,
    region_level,
    subgroup,
    year,
    step_years,
    sex,
    method,
    scenario,
    is_default,
    active_at_start,
    entries,
    exits,
    deaths,
    net_migrants,
    net_loss,
    adjustment,
    net_change,
    active_at_end,
    replacement_ratio,
    active_years,
    entry_rate,
    separation_rate,
    births,
    population_deaths,
    population_net_migrants,
    {{ is_synthetic() }} as is_synthetic
from final
