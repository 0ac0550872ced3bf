{# Entries for each person who leaves the labour force (Partida 2019, section 5.1). #}
{% macro replacement_ratio() -%}
    entries / nullif(greatest(exits + coalesce(deaths, net_loss), 0), 0)
{%- endmacro %}
