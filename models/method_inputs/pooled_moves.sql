{%- set schedule =
    ['study_id', 'source', 'region', 'subgroup', 'sex', 'link_months', 'status_set']
-%}

with given as (
    {{ for_each_sex(ref('stg_transition_counts')) }}
),

moves as (
    select
        * exclude (quarter),
        'microdata' as source
    from {{ ref('survey_moves') }}

    union all by name

    select
        *,
        'microdata' as source
    from {{ ref('survey_margins') }}

    union all by name

    select
        * exclude (row_number, count, sample_size),
        'transition_counts' as source,
        coalesce(sample_size, count) as persons,
        count as weighted
    from given
),

linked_years as (
    select distinct
        study_id,
        year,
        link_months,
        status_set
    from {{ ref('survey_moves') }}
),

-- Every age of every population that was surveyed, whether or not anyone in it was linked.
age_cells as (
    select distinct
        linked_years.* replace (surveyed.year as year),
        'microdata' as source,
        surveyed.region,
        surveyed.subgroup,
        surveyed.sex,
        age_groups.age_start,
        age_groups.age_end
    from (
        select distinct
            study_id,
            region,
            subgroup,
            year,
            sex
        from {{ ref('survey_population') }}
    ) as surveyed
    inner join {{ ref('raw_studies') }} as studies on surveyed.study_id = studies.study_id
    inner join linked_years
        on
            surveyed.study_id = linked_years.study_id
            and surveyed.year - linked_years.year between 0 and studies.pool_years - 1
    inner join {{ ref('stg_age_groups') }} as age_groups on surveyed.study_id = age_groups.study_id

    union all by name

    select distinct {{ schedule | join(', ') }}, year, age_start, age_end
    from moves
    where source = 'transition_counts'
),

cells as (
    select
        age_cells.*,
        origins.status as from_status,
        destinations.status as to_status,
        studies.pool_years
    from age_cells
    inner join {{ ref('raw_studies') }} as studies on age_cells.study_id = studies.study_id
    inner join {{ ref('stg_statuses') }} as origins
        on {{ null_safe_equal(['study_id', 'status_set'], 'age_cells', 'origins') }}
    inner join {{ ref('stg_statuses') }} as destinations
        on {{ null_safe_equal(['study_id', 'status_set'], 'age_cells', 'destinations') }}
)

select
    cells.* exclude (pool_years),
{% for name in ['persons', 'weighted', 'reweighted', 'first_stock', 'later_stock'] %}
    coalesce(sum(moves.{{ name }}), 0) as {{ name }}{{ ',' if not loop.last }}
{% endfor %}
from cells
left join moves
    on
        {{ null_safe_equal(
            schedule + ['age_start', 'from_status', 'to_status'], 'cells', 'moves'
        ) }}
        and coalesce(cells.year, 0) >= coalesce(moves.year, 0)
        and coalesce(cells.year, 0) - cells.pool_years < coalesce(moves.year, 0)
group by all
