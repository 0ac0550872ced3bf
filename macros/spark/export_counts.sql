{# After `worklife count` has run the models on Spark: their counts, as Parquet files. #}
{% macro export_counts(folder, counts, registers) %}
    {% for register in registers %}
        {% set repeated = run_query(
            'select count(*) from ' ~ ref('repeated_keys') ~ ' where study_id = '
            ~ sql_text(register.study_id)
        )[0][0] %}
        {% if repeated %}
            {% do refuse(register, [{'$code': 'spark.repeated_keys', 'count': repeated | int}]) %}
        {% endif %}
    {% endfor %}
    {% for name in counts %}
        {% call statement(name) %}
            insert overwrite directory {{ sql_text(folder ~ '/' ~ name) }} using parquet
            select * from {{ ref(name) }}
        {% endcall %}
    {% endfor %}
{% endmacro %}
