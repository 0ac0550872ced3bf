{# The rows with `preference`: 1 for the default variant of a region, subgroup, year and sex.

   `variant` lists the columns that tell variants apart, the most decisive first. #}
{% macro with_preference(relation, variant) -%}
    {%- set ranks = {
        'is_too_thin': 'variants.is_too_thin',
        'is_indirect': 'sources.is_indirect',
        'method': 'methods.preference',
        'mortality': "variants.mortality != 'equal'",
        'source': 'sources.preference',
        'status_set': 'list_position(studies.status_set_order, variants.status_set)',
        'link_months': 'list_position(studies.link_months, variants.link_months), variants.link_months',
    } -%}
    select
        variants.*,
        cast(dense_rank() over (
            partition by variants.{{ group_keys() | join(', variants.') }}
            order by {% for column in variant %}{{ ranks[column] }}{{ ', ' if not loop.last }}{% endfor %}
        ) as integer) as preference
    from {{ relation }} as variants
    inner join {{ ref('raw_studies') }} as studies on variants.study_id = studies.study_id
    {%- if 'method' in variant %}
    left join {{ ref('stg_methods') }} as methods on variants.method = methods.method
    {%- endif %}
    {%- if 'source' in variant %}
    left join {{ ref('stg_sources') }} as sources on variants.source = sources.source
    {%- endif %}
{%- endmacro %}

{# The columns that tell apart the working life tables of one group. #}
{% macro working_life_variant() -%}
    {{ return(['method', 'mortality', 'source', 'status_set', 'link_months']) }}
{%- endmacro %}
