{# A result of the model multistate_analyses, with `is_default` and `region_level`. #}
{% macro multistate_analysis(name) -%}
    {%- set keys = ['study_id', 'region', 'subgroup', 'year', 'sex'] + working_life_variant() -%}
    select
        results.*,
        variants.region_level,
        variants.is_default
    from (
        select *
        from {{ companion('multistate_analyses', name) if name else ref('multistate_analyses') }}
        cross join {{ methods_that('has_prospects') }}
    ) as results
    inner join {{ ref('working_life_variants') }} as variants on {{ same(keys, 'results', 'variants') }}
{%- endmacro %}
