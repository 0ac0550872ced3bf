{# A register's rows, in the columns of the person files. #}
{% macro register_rows(register) %}
    select
        {{ sql_text(register.study_id) }}, {{ sql_text(register.table) }}, null,
        cast(year as int), cast((cast(month as int) + 2) div 3 as int),
        12 * cast(year as int) + cast(month as int) - 1, null, 0,
        case when trim(cast(person_key as string)) != '' then xxhash64(cast(person_key as string)) end,
        cast(weight as double), null, sex, cast(age as int), status, null,
        {{ 'cast(region as string)' if register.by_region else 'null' }},
        to_json(array(
            {%- for name in register.subgroups %}
            cast({{ column_named(name) }} as string){{ ',' if not loop.last }}
            {%- endfor %}
        )),
        null, null, null
    from identifier({{ sql_text(register.table) }})
{% endmacro %}

{# One pass over the register, before any work: a strange label would drop out of a later join. #}
{% macro check_register(register) %}
    {% set table = 'identifier(' ~ sql_text(register.table) ~ ')' %}
    {% set select %}
        select count(*)
        {%- for column, (is_valid, _) in register.rules.items() %},
            count_if(({{ is_valid }}) is not true),
            min(coalesce(cast({{ column }} as string), 'null')) filter (where ({{ is_valid }}) is not true)
        {%- endfor %}
        from {{ table }}
    {% endset %}
    {% set found = run_query(select)[0] %}
    {% set faults = [] if found[0] else [{'$code': 'spark.no_rows'}] %}
    {% for column, (_, advice) in register.rules.items() %}
        {% if found[2 * loop.index - 1] %}
            {% do faults.append({
                '$code': 'spark.invalid_column', 'column': column, 'advice': advice,
                'rows': found[2 * loop.index - 1] | int, 'example': found[2 * loop.index]
            }) %}
        {% endif %}
    {% endfor %}
    {% if faults %}{% do refuse(register, faults) %}{% endif %}
{% endmacro %}

{# Each fault is a message's code and values. worklife.spark.cluster puts them in words. #}
{% macro refuse(register, faults) %}
    {% set lines = [] %}
    {% for fault in faults %}
        {% do lines.append('\nRefused: ' ~ tojson({'place': register.table, 'fault': fault})) %}
    {% endfor %}
    {% do exceptions.raise_compiler_error(lines | join) %}
{% endmacro %}

{% macro column_named(name) -%}
    identifier({{ sql_text('`' ~ name | replace('`', '``') ~ '`') }})
{%- endmacro %}
