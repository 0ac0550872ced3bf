{# The marts are in `main`, and each earlier layer in a schema of its own plain name. #}
{% macro generate_schema_name(custom_schema_name, node) -%}
    {{ custom_schema_name or target.schema }}
{%- endmacro %}
