{# A study's table with its keys filled in. Counts without a sex are of both sexes together. #}
{% macro given_table(name) -%}
    select
        * replace (
            coalesce(region, 'national') as region,
            coalesce(subgroup, 'all') as subgroup,
            coalesce(sex, 'both') as sex
        )
    from {{ raw_table('raw_studies', name) }}
{%- endmacro %}

{# A rate without a sex holds for each. #}
{% macro for_each_sex(relation) -%}
    select
        rates.* replace (sexes.sex as sex)
    from {{ relation }} as rates
    inner join (values ('female'), ('male')) as sexes (sex)
        on rates.sex in (sexes.sex, 'both')
{%- endmacro %}

{# A table of counts with the unstated shared out, and the total of every age as status 'all'. #}
{% macro with_total_over_status(name, keys=[]) -%}
    {%- set place = ['study_id', 'region', 'subgroup', 'year'] + keys %}
    with given as (
        {{ given_table(name) }}
    ),

    marked as (
        select
            * replace (nullif(status, 'unknown') as status),
            age_start is not null and coalesce(status, '') != 'unknown' as is_stated
        from given
    ),

    counts as (
        {{ prorated('marked', place, name) }}
    )

    select {{ place | join(', ') }}, sex, age_start, age_end, status_set, status, {{ name }}
    from counts
    where status != 'all' and age_start is not null

    union all

    select
        {{ place | join(', ') }}, sex, age_start, age_end, status_set,
        'all' as status,
        sum({{ name }}) as {{ name }}
    from counts
    where age_start is not null
    group by all
{%- endmacro %}
