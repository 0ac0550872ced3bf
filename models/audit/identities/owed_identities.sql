{%- set variant = ['study_id'] + working_life_variant() %}

-- Each piece of evidence errs on one side only: where it has a row, the identity surely has one.
with persons as (
    select * from {{ ref('person_counts') }}
    where outcome = 'kept'
),

weighted_persons as (
    select * from persons
    where weighted > 0
),

persons_in_regions as (
    select weighted_persons.study_id
    from weighted_persons
    inner join {{ ref('stg_regions') }} as regions
        on {{ null_safe_equal(['study_id', 'region'], 'weighted_persons', 'regions') }}
    where regions.parent is not null
),

-- A linked person may have no formality, so that status set alone owes no count of pairs.
linked_persons as (
    select pairs.study_id
    from {{ ref('pair_counts') }} as pairs
    semi join {{ ref('stg_statuses') }} as statuses
        on
            pairs.study_id = statuses.study_id
            and statuses.is_asked_of_survey
            and statuses.status_set != 'formality'
    where pairs.outcome = 'linked'
),

participation as (
    select study_id from weighted_persons
    union all
    select study_id from {{ ref('census_participation') }}
    where population is distinct from 0
    union all
    select given.study_id
    from {{ ref('stg_population') }} as given
    semi join {{ ref('stg_statuses') }} as statuses
        on {{ null_safe_equal(['study_id', 'status_set', 'status'], 'given', 'statuses') }}
    where given.population > 0
),

rates as (
    select * from {{ ref('rate_schedules') }}
    where estimate is not null
),

working_lives as (
    select * from {{ ref('working_life_variants') }}
),

mortality as (
    select study_id from {{ ref('ordinary_life_tables') }}
    union all
    select study_id from working_lives
    where method not in {{ methods_that('ignores_mortality') }}
),

survivors_by_status as (
    select * from working_lives
    where method in {{ methods_that('has_survivors_by_status') }}
),

bootstraps as (
    select intervals.study_id
    from {{ ref('survey_intervals') }} as intervals
    semi join working_lives
        on {{ null_safe_equal(
            group_keys() + working_life_variant(), 'intervals', 'working_lives'
        ) }}
    where intervals.lower is not null
),

ages_with_kept_survivors as (
    {% for model_name in working_life_models() %}
        select distinct
            study_id,
            life_table_region as region,
            life_table_subgroup as subgroup,
            life_table_year as year,
            sex,
            age_start
        from {{ ref(model_name) }}
        where mortality = 'equal' and method not in {{ methods_that('rebuilds_survivors') }}
        {% if not loop.last %}
            union all
        {% endif %}
    {% endfor %}
),

-- A working life table may begin no age group where its life table does.
ages_shared_with_life_table as (
    select ages.study_id
    from ages_with_kept_survivors as ages
    semi join {{ ref('ordinary_life_tables') }} as life_tables
        on
            {{ null_safe_equal(group_keys() + ['age_start'], 'ages', 'life_tables') }}
            and life_tables.status = 'all'
),

-- Indirect rates give years active, but nothing on their spread.
careers as (
    select working_lives.*
    from working_lives
    inner join {{ ref('stg_sources') }} as sources on working_lives.source = sources.source
    where working_lives.method in {{ methods_that('has_prospects') }} and not sources.is_indirect
),

age_grids as (
    select
        study_id,
        source,
        status_set,
        list_sort(list(distinct [age_start, age_end])) as age_groups
    from {{ ref('rate_schedules') }}
    where not is_indirect
    group by {{ group_keys() | join(', ') }}, source, status_set, link_months
),

sources_on_one_grid as (
    select
        study_id,
        source,
        status_set
    from age_grids
    group by all
    having count(distinct age_groups) = 1
),

-- A difference is decomposed between two tables of one variant that have the same age groups.
comparable_careers as (
    select careers.*
    from careers
    semi join sources_on_one_grid as one_grid
        on {{ null_safe_equal(['study_id', 'source', 'status_set'], 'careers', 'one_grid') }}
    where careers.mortality = 'equal'
),

-- Materialised, or DuckDB may pair every region with every other before it reads the contrasts.
contrasted_careers as materialized (
    select
        this_group.*,
        contrasts.* exclude ({{ group_keys() | join(', ') }})
    from comparable_careers as this_group
    inner join {{ ref('contrasts') }} as contrasts
        on {{ null_safe_equal(group_keys(), 'this_group', 'contrasts') }}
),

compared_careers as (
    select this_group.study_id
    from contrasted_careers as this_group
    semi join comparable_careers as other_group
        on
            {{ null_safe_equal(variant, 'this_group', 'other_group') }}
            and {{ is_other_side('this_group', 'other_group') }}
),

projected_series as (
    {% for model_name in projection_models() %}
        select
            study_id,
            method,
            max(year) > min(year) as has_later_year,
            bool_or(adds_to_parent) as adds_to_parent
        from {{ ref(model_name) }}
        group by study_id, method, scenario, region, subgroup, sex
        {% if not loop.last %}
            union all
        {% endif %}
    {% endfor %}
),

regions_of_a_whole as (
    select * from projected_series
    where adds_to_parent
),

forecasts as (
    select * from projected_series
    where method in {{ methods_that('has_forecast_intervals') }}
),

steps as (
    select * from projected_series
    where has_later_year
),

population_steps as (
    select * from steps
    where method in {{ methods_that('projects_population') }}
)

{% for evidence, names in {
    'persons': ['persons_read_are_kept_or_left_out', 'every_person_has_one_link_outcome'],
    'linked_persons': ['pairs_are_the_persons_linked'],
    'participation': ['active_is_a_share_of_population'],
    'persons_in_regions': ['survey_regions_sum_to_parent'],

    'mortality': ['survivors_follow_from_qx'],
    'rates': ['rates_are_not_negative'],
    'bootstraps': ['intervals_hold_their_estimate'],
    'working_lives': [
        'shares_sum_to_one', 'years_sum_to_life_expectancy', 'years_follow_from_person_years'
    ],
    'survivors_by_status': [
        'survivors_sum_to_lx', 'survivors_balance_their_flows',
        'probabilities_lie_in_0_1', 'probabilities_sum_to_one'
    ],
    'ages_shared_with_life_table': ['life_expectancy_is_kept'],

    'careers': ['distribution_has_the_expectancy_as_mean', 'years_around_pension_age_sum_to_all'],
    'compared_careers': ['decomposition_sums_to_the_difference'],

    'projected_series': [
        'projected_active_is_a_share_of_population', 'projection_totals_sum_the_ages'
    ],
    'regions_of_a_whole': ['projected_regions_sum_to_parent'],
    'forecasts': ['projected_intervals_are_in_order'],

    'steps': [
        'labour_force_balances_its_flows', 'flows_join_the_projected_stocks',
        'components_sum_to_the_change'
    ],
    'population_steps': [
        'population_balances_its_flows', 'origins_sum_to_their_cell',
        'internal_migration_sums_to_zero'
    ],
}.items() %}
    {{ owes(evidence, names) }}
    {% if not loop.last %}
        union all
    {% endif %}
{% endfor %}
