{# The rows with `preference`: 1 for the default variant of a region, subgroup, year and sex.

   `variant` lists the columns that tell variants apart, the most decisive first. #}
{% macro with_preference(relation, variant) -%}
    {%- set ranks = {
        'is_too_thin': 'own.is_too_thin',
        'is_indirect': 'sources.is_indirect',
        'method': 'methods.preference',
        'mortality': "own.mortality != 'equal'",
        'source': 'sources.preference',
        'status_set': 'list_position(studies.status_sets, own.status_set)',
        'link_months': 'list_position(studies.intervals, own.link_months), own.link_months',
    } -%}
    select
        own.*,
        cast(dense_rank() over (
            partition by own.study_id, own.region, own.subgroup, own.year, own.sex
            order by {% for column in variant %}{{ ranks[column] }}{{ ', ' if not loop.last }}{% endfor %}
        ) as integer) as preference
    from {{ relation }} as own
    inner join {{ ref('raw_studies') }} as studies on own.study_id = studies.study_id
    {%- if 'method' in variant %}
    left join {{ ref('stg_methods') }} as methods on own.method = methods.method
    {%- endif %}
    {%- if 'source' in variant %}
    left join {{ ref('sources') }} as sources on own.source = sources.source
    {%- endif %}
{%- endmacro %}

{# One kind of result from every working life method, with `is_default` and `region_level`. #}
{% macro working_life_results(name, models) -%}
    {{ with_variant(name, models, 'working_life_variants', ['study_id', 'region', 'subgroup', 'year', 'sex'] + working_life_variant()) }}
{%- endmacro %}

{% macro with_variant(name, models, variants, keys) -%}
    with results as (
        {%- for model_name in models %}
        select * from {{ companion(model_name, name) if name else ref(model_name) }}
        {{ 'union all by name' if not loop.last }}
        {%- endfor %}
    )

    select
        results.*,
        variants.region_level,
        variants.is_default
    from results
    inner join {{ ref(variants) }} as variants on {{ same(keys, 'results', 'variants') }}
{%- endmacro %}

{% macro working_life_variant() -%}
    {{ return(['method', 'mortality', 'source', 'status_set', 'link_months']) }}
{%- endmacro %}

{% macro working_life_models() -%}
    {{ return(['multistate_tables', 'sullivan_tables', 'traditional_tables']) }}
{%- endmacro %}

{% macro projection_models() -%}
    {{ return(['overlay_projections', 'population_projections']) }}
{%- endmacro %}

{# One kind of result from these projection models, with `is_default` and `region_level`. #}
{% macro projection_results(name, models) -%}
    {{ with_variant(name, models, 'projection_variants', ['study_id', 'region', 'subgroup', 'method', 'scenario']) }}
{%- endmacro %}

{# A join condition under which a null year or interval matches a null. #}
{% macro same(columns, left, right) -%}
    {%- for column in columns -%}
        {{ left }}.{{ column }} is not distinct from {{ right }}.{{ column }}{{ ' and ' if not loop.last }}
    {%- endfor -%}
{%- endmacro %}

{# Whether a row of `group` is of the one that a row of `contrast` is set against. #}
{% macro is_other_side(contrast, group) -%}
    {{ contrast }}.other_region = {{ group }}.region
    and {{ contrast }}.other_subgroup = {{ group }}.subgroup
    and {{ contrast }}.other_year is not distinct from {{ group }}.year
    and {{ contrast }}.other_sex = {{ group }}.sex
{%- endmacro %}
