{# Before `worklife count` runs the models on Spark: their inputs, under the names that they have
   on DuckDB. #}
{% macro import_inputs(folder, inputs, registers) %}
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
        create or replace view {{ source('raw_surveys', 'persons') }} as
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
