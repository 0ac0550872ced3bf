{% macro working_life_models() -%}
    {{ return(['multistate_tables', 'sullivan_tables', 'traditional_tables']) }}
{%- endmacro %}

{% macro projection_models() -%}
    {{ return(['overlay_projections', 'population_projections']) }}
{%- endmacro %}

{# One kind of result from every working life method, with `is_default` and `region_level`. #}
{% macro working_life_results(name, models) -%}
    {{ with_variant(name, models, 'working_life_variants', group_keys() + working_life_variant()) }}
{%- endmacro %}

{# One kind of result from these projection models, with `is_default` and `region_level`. #}
{% macro projection_results(name, models) -%}
    {{ with_variant(name, models, 'projection_variants', ['study_id', 'region', 'subgroup', 'method', 'scenario']) }}
{%- endmacro %}

{% macro with_variant(name, models, variants, keys) -%}
    with results as (
        {%- for model_name in models %}
        select * from {{ result_of(model_name, name) }}
        {{ 'union all by name' if not loop.last }}
        {%- endfor %}
    )

    select
        results.*,
        variants.region_level,
        variants.is_default
    from results
    inner join {{ ref(variants) }} as variants on {{ null_safe_equal(keys, 'results', 'variants') }}
{%- endmacro %}

{# A result of the model multistate_analyses, with `is_default` and `region_level`. #}
{% macro multistate_analysis(name) -%}
    {%- set keys = group_keys() + working_life_variant() -%}
    select
        results.*,
        variants.region_level,
        variants.is_default
    from (
        select *
        from {{ result_of('multistate_analyses', name) }}
        cross join {{ methods_that('has_prospects') }}
    ) as results
    inner join {{ ref('working_life_variants') }} as variants on {{ null_safe_equal(keys, 'results', 'variants') }}
{%- endmacro %}
