{# The columns of a note, as `Note.as_row` gives them in Python. The catalogue has its words.

   `level` and each of the `fields` are SQL. `about` holds SQL for the fields of `About`. #}
{% macro note(level, code, fields={}, about={}) -%}
    {{ level }} as level,
    '{{ code }}' as code,
    cast({{ message_values(fields) }} as varchar) as message_values,
    {%- for name in ['file', 'result', 'method', 'scenario', 'source', 'status_set', 'mortality'] %}
    cast({{ about.get(name, 'null') }} as varchar) as {{ name }},
    {%- endfor %}
    cast({{ about.get('link_months', 'null') }} as integer) as link_months
{%- endmacro %}

{% macro warning(code, fields={}, about={}) -%}
    {{ note("'warning'", code, fields, about) }}
{%- endmacro %}

{% macro remark(code, fields={}, about={}) -%}
    {{ note("'note'", code, fields, about) }}
{%- endmacro %}

{# A note that is a warning where the SQL `condition` holds. #}
{% macro warning_if(condition, code, fields={}, about={}) -%}
    {{ note("case when " ~ condition ~ " then 'warning' else 'note' end", code, fields, about) }}
{%- endmacro %}

{# A message that is a value of another. #}
{% macro phrase(code, fields) -%}
    {{ message_values(dict(fields, **{'$code': "'" ~ code ~ "'"})) }}
{%- endmacro %}

{% macro group_phrase() -%}
    {{ phrase('phrase.group', {'region': 'region', 'subgroup': 'subgroup', 'year': 'year', 'sex': 'sex'}) }}
{%- endmacro %}

{% macro message_values(fields) -%}
    json_object({% for name, value in fields.items() %}'{{ name }}', {{ value }}{{ ', ' if not loop.last }}{% endfor %})
{%- endmacro %}
