{# Each row once for its region and every area above, and for its subgroups and the whole. #}
{% macro for_each_breakdown(relation) -%}
    select
        counts.* exclude (region, subgroup_code),
        areas.area as region,
        subgroups.subgroup
    from {{ relation }} as counts
    inner join {{ ref('stg_region_areas') }} as areas
        on counts.study_id = areas.study_id and counts.region = areas.region
    inner join {{ ref('stg_subgroups') }} as subgroups
        on counts.study_id = subgroups.study_id and counts.subgroup_code = subgroups.subgroup_code
{%- endmacro %}

{# The rows with their `region_level`. #}
{% macro with_region_level(relation) -%}
    select
        placed.*,
        regions.region_level
    from {{ relation }} as placed
    left join {{ ref('stg_regions') }} as regions
        on placed.study_id = regions.study_id and placed.region = regions.region
{%- endmacro %}

{# Each pair of `labour_status` and `later_status` as a move of every status set asked for. #}
{% macro for_each_status_set(relation, also='') -%}
    select
        pairs.* exclude (labour_status, later_status),
        origins.status_set,
        origins.status as from_status,
        destinations.status as to_status
    from {{ relation }} as pairs
    inner join {{ ref('labour_statuses') }} as origins on pairs.labour_status = origins.labour_status
    inner join {{ ref('labour_statuses') }} as destinations
        on origins.status_set = destinations.status_set and pairs.later_status = destinations.labour_status
    inner join {{ ref('raw_studies') }} as studies on pairs.study_id = studies.study_id
    where list_contains(studies.status_sets, origins.status_set) or origins.status_set = '{{ also }}'
{%- endmacro %}

{# Within these, linked persons stand for those who were not linked. #}
{% macro attrition_cell() -%}
    {{ return(['study_id', 'year', 'region', 'sex', 'age_start', 'link_months', 'labour_status']) }}
{%- endmacro %}

{# One number for a cell of the bootstrap, so that its millions of totals carry no text. #}
{% macro cell_number(measure, link_months='link_months', later_status='later_status') -%}
    hash(
        {{ measure }}, region, subgroup_code, sex, labour_status || '>' || {{ later_status }},
        (cast(year as bigint) * 1000 + age_start) * 1000 + {{ link_months }}
    )
{%- endmacro %}
