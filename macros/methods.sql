{# The names of the methods that have a `Property` of the registry, for `method in ...`. #}
{% macro methods_that(property) -%}
    (select declared.method from {{ ref('stg_methods') }} as declared where declared.{{ property }})
{%- endmacro %}
