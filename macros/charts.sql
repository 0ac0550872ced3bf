{# The rows with `<kind>_label` for each of the columns `kinds`. #}
{% macro with_labels(relation, kinds) -%}
    select
        coded.*
        {%- for kind in kinds %},
        coalesce({{ kind }}_labels.label, coded.{{ kind }}) as {{ kind }}_label
        {%- endfor %}
    from {{ relation }} as coded
    {%- for kind in kinds %}
    left join {{ ref('labels') }} as {{ kind }}_labels
        on coded.study_id = {{ kind }}_labels.study_id
        and {{ kind }}_labels.kind = '{{ kind }}' and coded.{{ kind }} = {{ kind }}_labels.code
    {%- endfor %}
{%- endmacro %}

{# Two digits, so that the labels below 100 sort as text. #}
{% macro age_label() -%}
    printf('%02d', age_start) || case
        when age_end is null then '+'
        when age_end > age_start then printf('-%02d', age_end)
        else ''
    end
{%- endmacro %}

{# A year that lacks one of the study's sexes would sum to half its total. #}
{% macro has_every_sex() -%}
    (
        sex = 'both' or count(distinct sex) over (partition by study_id, region, year)
        = count(distinct nullif(sex, 'both')) over (partition by study_id, region)
    )
{%- endmacro %}

{# The people of one level of regions, each counted once a year in each column. #}
{% macro labour_force_chart(level) -%}
    {%- set cell = 'study_id, region, year, sex, age_start, age_end' -%}
    with observed as (
        select {{ cell }}, population as observed_population, active as observed_active
        from {{ ref('participation_rates') }}
        where region_level = {{ level }} and subgroup = 'all' and quarter is null
        -- Counts at only some ages would sum to a wrong total.
        qualify
            bool_and(population + active is not null) over (partition by study_id, region, year)
            and {{ has_every_sex() }}
    ),

    projected as (
        select {{ cell }}, method, population as projected_population, active as projected_active
        from {{ ref('projections') }}
        where region_level = {{ level }} and subgroup = 'all' and is_default
        qualify {{ has_every_sex() }}
    ),

    cells as (
        select
            *,
            observed_population - observed_active as observed_inactive,
            projected_population - projected_active as projected_inactive
        from (select * from observed union all by name select * from projected)
    ),

    placed as (
        select cells.*, regions.parent
        from cells
        inner join {{ ref('regions') }} as regions using (study_id, region)
    ),

    labelled as (
        {{ with_labels('placed', ['region', 'sex', 'method']) }}
    )

    select labelled.*, {{ age_label() }} as age_group, parents.label as parent_label
    from labelled
    left join {{ ref('labels') }} as parents
        on labelled.study_id = parents.study_id
        and parents.kind = 'region' and labelled.parent = parents.code
{%- endmacro %}

{# The default table's years in each age group, which add up to the expectancy at its first age. #}
{% macro working_life_chart(level) -%}
    with lived as (
        select
            tables.*,
            statuses.is_active,
            person_years / arg_min(lx, age_start) over (
                partition by study_id, region, year, sex
            ) as years
        from {{ ref('working_life_tables') }} as tables
        inner join {{ ref('statuses') }} as statuses using (study_id, status_set, status)
        where region_level = {{ level }} and subgroup = 'all' and is_default
    ),

    cells as (
        select
            study_id, region, year, age_start, age_end, method,
            {%- for sex, name in [('female', 'women'), ('male', 'men')] %}
            sum(years) filter (where sex = '{{ sex }}' and is_active) as years_active_{{ name }},
            -- Without mortality, the years inactive only say where the table stops.
            sum(years) filter (
                where sex = '{{ sex }}' and not is_active and mortality is not null
            ) as years_inactive_{{ name }},
            {%- endfor %}
            bool_or(is_borrowed) as is_borrowed
        from lived
        group by all
    )

    select *, {{ age_label() }} as age_group
    from ({{ with_labels('cells', ['region', 'method']) }})
{%- endmacro %}
