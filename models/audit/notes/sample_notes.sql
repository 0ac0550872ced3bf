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
        'participation_rates' as mart
    from participation
    {% for mart in ['transition_counts', 'link_quality', 'survey_totals'] %}
        union all
        select
            study_id,
            persons,
            '{{ mart }}' as mart
        from {{ ref(mart) }}
    {% endfor %}
),

published as (
    select
        cells.study_id,
        cells.mart,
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
    {{ remark('confidentiality.rows_of_one_person', {
        'tables': 'list(' ~ phrase('phrase.rows_of_table', {'rows': 'of_one', 'total': 'cells', 'table': 'mart'})
            ~ ' order by mart desc)',
        'of_two': 'sum(of_two)::bigint'
    }, about={'result': "'other'"}) }}
from published
group by study_id

union all

select
    study_id,
    {{ remark('confidentiality.counts_left_out', about={'result': "'other'"}) }}
from withheld

union all

-- Without its counts, a rate of one person still gives that person's status.
select
    rates.study_id,
    {{ warning(
        'confidentiality.rates_of_few_persons',
        {'few': 'count(*) filter (where rates.persons <= 2)', 'total': 'count(*)'}
    ) }}
from {{ ref('participation_rates') }} as rates
inner join withheld on rates.study_id = withheld.study_id
group by rates.study_id
having min(rates.persons) <= 2
