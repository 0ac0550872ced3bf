{# A table of the source that a raw Python model writes. dbt cannot know who writes a source, so the
   model is named too, and runs first. #}
{% macro raw_table(model_name, name) -%}
    {%- do ref(model_name) -%}
    {{ source(model_name, name) }}
{%- endmacro %}

{# A Python model's table, or with a `name` that further result of it. #}
{% macro result_of(model_name, name) -%}
    {{ ref(model_name ~ '__' ~ name if name else model_name) }}
{%- endmacro %}

{# An exception in a Python model prints a traceback. So the model leaves the faults of the inputs
   in a variable (worklife.warehouse.tables), and SQL raises them. A null raises nothing. #}
{% macro stop_on_input_error() -%}
    select error(cast(getvariable('input_errors') as varchar))
{%- endmacro %}
