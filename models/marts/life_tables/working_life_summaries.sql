{%- set variant = group_keys() + working_life_variant() -%}

with crossings as (
    select
        moves.{{ variant | join(', moves.') }},
        moves.age_start,
        moves.from_status as status,
        sum(moves.moves) as moves
    from {{ ref('transition_probabilities') }} as moves
    inner join {{ ref('statuses') }} as origins
        on
            {{ null_safe_equal(['study_id', 'status_set'], 'moves', 'origins') }}
            and moves.from_status = origins.status
    inner join {{ ref('statuses') }} as destinations
        on
            {{ null_safe_equal(['study_id', 'status_set'], 'moves', 'destinations') }}
            and moves.to_status = destinations.status
    where origins.is_active != destinations.is_active
    group by all
),

cells as (
    select
        tables.*,
        statuses.is_active,
        crossings.moves,
        coalesce(
            (tables.age_start + tables.age_end + 1) / 2, tables.age_start + tables.life_expectancy
        ) as age
    from {{ ref('working_life_tables') }} as tables
    inner join {{ ref('statuses') }} as statuses
        on {{ null_safe_equal(['study_id', 'status_set', 'status'], 'tables', 'statuses') }}
    left join crossings
        on {{ null_safe_equal(variant + ['age_start', 'status'], 'tables', 'crossings') }}
),

sums as (
    select
        {{ variant | join(', ') }},
        region_level,
        is_default,
        min(age_start) as first_age,
        max(lx) as radix,
        sum(moves) filter (where not is_active) as entered,
        sum(moves) filter (where is_active) as retired,
        sum(deaths) filter (where is_active) as died,
        sum(person_years) filter (where is_active) as active_years,
        sum(person_years) filter (where not is_active) as inactive_years,
        sum(age * moves) filter (where not is_active) as ages_entered,
        sum(age * moves) filter (where is_active) as ages_retired,
        sum(age * deaths) filter (where is_active) as ages_died
    from cells
    group by all
),

final as (
    select
        *,
        entered / radix as entries,
        retired / radix as exits,
        died / radix as deaths_of_active,
        entered / nullif(inactive_years, 0) as entry_rate,
        retired / nullif(active_years, 0) as exit_rate,
        died / nullif(active_years, 0) as death_rate_of_active,
        ages_entered / nullif(entered, 0) as mean_age_at_entry,
        ages_retired / nullif(retired, 0) as mean_age_at_exit,
        ages_died / nullif(died, 0) as mean_age_at_death_of_active
    from sums
    where entered is not null
)

select
    study_id,
    region,
    region_level,
    subgroup,
    year,
    sex,
    method,
    source,
    mortality,
    link_months,
    status_set,
    is_default,
    first_age,
    entries,
    exits,
    deaths_of_active,
    entry_rate,
    exit_rate,
    death_rate_of_active,
    mean_age_at_entry,
    mean_age_at_exit,
    mean_age_at_death_of_active
from final
