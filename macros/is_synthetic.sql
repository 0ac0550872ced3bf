{# For the tables of projections and charts, which are passed on without `studies`. #}
{% macro is_synthetic() -%}
    study_id in (
        select studies.study_id from {{ ref('studies') }} as studies
        where studies.synthetic != 'none'
    )
{%- endmacro %}
