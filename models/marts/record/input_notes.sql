{%- set variant = working_life_variant() -%}

with notes as (
    select * from {{ ref('all_notes') }}
    where level in ('note', 'warning')
),

default_tables as (
    select distinct study_id, {{ variant | join(', ') }}
    from {{ ref('working_life_variants') }}
    where is_default
),

default_projections as (
    select distinct
        study_id,
        method,
        scenario,
        method in {{ methods_that('uses_transition_rates') }} as uses_transition_rates
    from {{ ref('projection_variants') }}
    where is_default
),

share_sources as (
    select distinct
        study_id,
        source
    from {{ ref('status_stocks') }}
),

-- Every projection starts from the shares of the active and the inactive, which have no interval.
scoped as (
    select
        notes.*,
        notes.link_months is null
        and coalesce(notes.status_set = 'activity', true)
        and (notes.source is null or share_sources.source is not null) as may_concern_participation
    from notes
    left join share_sources
        on notes.study_id = share_sources.study_id and notes.source = share_sources.source
),

-- An empty field of a note stands for all of its values (`About` in worklife.messages).
judged as (
    select
        notes.*,
        notes.scenario is null
        {% for column in variant %}
            and notes.{{ column }} is null
        {% endfor %} as is_general,
        (
            select count(*) > 0 from default_tables as tables
            where
                notes.study_id = tables.study_id and notes.scenario is null
                {% for column in variant %}
                    and (notes.{{ column }} is null or notes.{{ column }} = tables.{{ column }})
                {% endfor %}
        ) as fits_a_table,
        -- Which rates a projection took is not recorded, so a note on any rates may concern it.
        (
            select count(*) > 0 from default_projections as projections
            where
                notes.study_id = projections.study_id
                and coalesce(notes.method = projections.method, true)
                and coalesce(notes.scenario = projections.scenario, true)
                and (
                    notes.result = 'projection'
                    or notes.may_concern_participation
                    or projections.uses_transition_rates
                )
        ) as fits_a_projection
    from scoped as notes
),

final as (
    select
        judged.study_id,
        judged.level,
        split_part(judged.code, '.', 1) as topic,
        judged.file,
        worded.note,
        min(judged.code) as code,
        bool_or(case judged.result
            when 'other' then false
            when 'working_life' then judged.is_general or judged.fits_a_table
            when 'projection' then judged.is_general or judged.fits_a_projection
            else judged.is_general or judged.fits_a_table or judged.fits_a_projection
        end) as affects_answer,
        case
            when bool_and(judged.method is not null)
                then string_agg(distinct judged.method, ', ' order by judged.method)
        end as methods,
        min(worded.message) as message,
        min(worded.summary) as summary
    from judged
    inner join {{ ref('worded_notes') }} as worded
        on {{ null_safe_equal(
            ['study_id', 'level', 'code', 'message_values'], 'judged', 'worded'
        ) }}
    group by all
)

select
    study_id,
    level,
    topic,
    file,
    note,
    code,
    affects_answer,
    methods,
    message,
    summary
from final
