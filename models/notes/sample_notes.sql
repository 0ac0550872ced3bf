{{ config(materialized='view') }}

-- A row of participation gives the weights of its active and of its inactive apart.
with parts as (
    select
        * exclude (labour_status, persons, population),
        labour_status = 'inactive' as is_inactive,
        sum(persons) as persons
    from {{ ref('survey_population') }}
    group by all
),

participation as (
    select
        * exclude (is_inactive, persons),
        min(persons) as persons
    from parts
    group by all
),

cells as (
    select
        study_id,
        persons,
        'participation_rates' as result
    from participation
    {% for mart in ['transition_counts', 'link_quality', 'survey_totals'] %}
        union all
        select
            study_id,
            persons,
            '{{ mart }}' as result
        from {{ ref(mart) }}
    {% endfor %}
),

published as (
    select
        cells.study_id,
        cells.result,
        count(*) as cells,
        count(*) filter (where cells.persons = 1) as of_one,
        count(*) filter (where cells.persons = 2) as of_two
    from cells
    inner join {{ ref('studies') }} as studies on cells.study_id = studies.study_id
    where studies.has_sample_counts and studies.synthetic != 'all'
    group by all
    having of_one + of_two > 0
),

withheld as (
    select study_id from {{ ref('studies') }}
    where not has_sample_counts
)

select
    study_id,
    'note' as level,
    'confidentiality' as topic,
    concat(
        'Some published rows give the weight of one person (',
        string_agg(concat(of_one, ' of ', cells, ' in ', result), ', ' order by result desc),
        '), and ', sum(of_two), ' more give that of two. If the files are confidential, set ',
        '`publish_sample_counts: false` and read docs/confidentiality.md.'
    ) as note
from published
group by study_id

union all

select
    study_id,
    'note' as level,
    'confidentiality' as topic,
    concat(
        'The counts of the sample are left out: transition_counts, link_quality and survey_totals ',
        'have no rows, and the counts beside the rates are null. The folder work/ still holds ',
        'them, and any person rows, so do not pass it on.'
    ) as note
from withheld

union all

-- Without its counts, a rate of one person still gives that person's status.
select
    rates.study_id,
    'warning' as level,
    'confidentiality' as topic,
    concat(
        count(*) filter (where rates.persons <= 2), ' of the ', count(*),
        ' published participation rates rest on only one or two interviews. Before passing the ',
        'results on, widen `age_groups`, use fewer breakdowns in `by`, or apply your own ',
        'disclosure control.'
    ) as note
from {{ ref('participation_rates') }} as rates
inner join withheld on rates.study_id = withheld.study_id
group by rates.study_id
having min(rates.persons) <= 2
