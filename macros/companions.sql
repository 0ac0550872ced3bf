{# A further table that a Python model wrote beside its own (worklife.warehouse.tables). #}
{% macro companion(model_name, name) -%}
    {%- set writer = ref(model_name) -%}
    {{ writer.schema }}.{{ writer.identifier }}__{{ name }}
{%- endmacro %}

{# An exception in a Python model prints a traceback. A fault in the inputs is raised from SQL. #}
{% macro stop_on_input_error() -%}
    select error(string_agg(error_text, chr(10) order by study_id))
    from {{ this.schema }}.{{ this.identifier }}__notes
    where level = 'error'
    having count(*) > 0
{%- endmacro %}
