{# The marts are in `main`, and each earlier layer in a schema of its own plain name.
   A cluster is shared, so there everything stays in the schema of the profile. #}
{% macro generate_schema_name(custom_schema_name, node) -%}
    {{ target.schema if target.type == 'spark' else custom_schema_name or target.schema }}
{%- endmacro %}
