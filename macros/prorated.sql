{# Share each row that is not `is_stated` among the stated rows that agree with what it does state
   of sex, age and status, in proportion (Partida 2019, annex A). One that none agrees with stays. #}
{% macro prorated(relation, place, count) -%}
    with numbered as materialized (
        select *, row_number() over () as cell from {{ relation }}
    ),

    parts as (
        select
            unstated.cell as giver,
            stated.cell,
            unstated.{{ count }} * stated.{{ count }}
            / sum(stated.{{ count }}) over (partition by unstated.cell) as part
        from numbered as unstated
        inner join numbered as stated
            on {{ null_safe_equal(place, 'unstated', 'stated') }}
            {%- for column in ['sex', 'age_start', 'status'] %}
            and (unstated.{{ column }} is null or unstated.{{ column }} = stated.{{ column }})
            {%- endfor %}
        where not unstated.is_stated and stated.is_stated and stated.{{ count }} > 0
    )

    select numbered.* exclude (cell) replace ({{ count }} + coalesce(received, 0) as {{ count }})
    from numbered
    left join (select cell, sum(part) as received from parts group by cell) using (cell)
    where cell not in (select giver from parts)
{%- endmacro %}
