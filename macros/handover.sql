{# What `worklife count` runs on Spark before and after the models (worklife.warehouse.cluster). #}

{# Give the models their inputs, under the names that they have on DuckDB. #}
{% macro take_over(folder, inputs, registers) %}
    {% for register in registers %}{% do check_register(register) %}{% endfor %}
    {% do run_query('create schema if not exists ' ~ target.schema) %}
    {% for name in inputs %}
        {% set table = target.schema ~ '.' ~ name %}
        {% do run_query('drop table if exists ' ~ table) %}
        {% do run_query(
            'create table ' ~ table ~ " using parquet options (`__globPaths__` 'false') location "
            ~ sql_text(folder ~ '/' ~ name)
        ) %}
    {% endfor %}
    {% call statement('persons') %}
        create or replace view {{ target.schema }}.raw_surveys__persons as
        select
            study_id, file, row_number, year, quarter, period, visit, entry_period, person_key,
            weight, universe, sex, age, status, formality, region, subgroup,
            -- Counts by sampling unit would be nearly as many as the persons.
            cast(null as bigint) as design_key,
            cast(null as bigint) as unit_code,
            cast(null as bigint) as stratum
        from {{ target.schema }}.person_files
        {% for register in registers %}
        union all
        {{ register_rows(register) }}
        {% endfor %}
    {% endcall %}
{% endmacro %}

{% macro hand_back(folder, counts, registers) %}
    {% for register in registers %}
        {% set repeated = run_query(
            'select count(*) from ' ~ target.schema ~ '.repeated_keys where study_id = '
            ~ sql_text(register.study_id)
        )[0][0] %}
        {% if repeated %}
            {% do refuse(register, [
                repeated ~ ' times a person_key has several rows in one month, and would count '
                ~ 'as several people. Keep one row for each person and month.'
            ]) %}
        {% endif %}
    {% endfor %}
    {% for name in counts %}
        {% call statement(name) %}
            insert overwrite directory {{ sql_text(folder ~ '/' ~ name) }} using parquet
            select * from {{ target.schema }}.{{ name }}
        {% endcall %}
    {% endfor %}
{% endmacro %}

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
    {% set faults = [] if found[0] else ['it has no rows. Name a table of persons.'] %}
    {% for column, (_, remedy) in register.rules.items() %}
        {% if found[2 * loop.index - 1] %}
            {% do faults.append(
                column ~ ' is not valid in ' ~ found[2 * loop.index - 1] ~ " rows, such as '"
                ~ found[2 * loop.index] ~ "'. " ~ remedy
            ) %}
        {% endif %}
    {% endfor %}
    {% if faults %}{% do refuse(register, faults) %}{% endif %}
{% endmacro %}

{% macro refuse(register, faults) %}
    {% set start = '\nRefused: ' ~ register.table ~ ': ' %}
    {% do exceptions.raise_compiler_error(start ~ faults | join(start)) %}
{% endmacro %}

{% macro column_named(name) -%}
    identifier({{ sql_text('`' ~ name | replace('`', '``') ~ '`') }})
{%- endmacro %}
