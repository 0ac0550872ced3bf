{# Of the columns `younger` and `older`, the one nearer to a peak or a trough. Null on a slope. #}
{% macro nearer_neighbour(column) -%}
    case
        when {{ column }} > younger and {{ column }} > older then greatest(younger, older)
        when {{ column }} < younger and {{ column }} < older then least(younger, older)
    end
{%- endmacro %}
