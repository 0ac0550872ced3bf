{# What a schedule by age, such as a life table, belongs to. #}
{% macro group_keys() -%}
    {{ return(['study_id', 'region', 'subgroup', 'year', 'sex']) }}
{%- endmacro %}

{# A join condition under which a null year or interval matches a null. #}
{% macro null_safe_equal(columns, left, right) -%}
    {%- for column in columns -%}
        {{ left }}.{{ column }} is not distinct from {{ right }}.{{ column }}{{ ' and ' if not loop.last }}
    {%- endfor -%}
{%- endmacro %}

{# Whether a row of `group` is of the one that a row of `contrast` is set against. #}
{% macro is_other_side(contrast, group) -%}
    {{ contrast }}.other_region = {{ group }}.region
    and {{ contrast }}.other_subgroup = {{ group }}.subgroup
    and {{ contrast }}.other_year is not distinct from {{ group }}.year
    and {{ contrast }}.other_sex = {{ group }}.sex
{%- endmacro %}
