# The published tables and their columns, from builds by commits 363d9c0 and 30dc3a7.
output_format_1:
  checks: study_id, identity, success, rows_checked, largest_error, tolerance, largest_error_at
  indirect_steps: study_id, region, region_level, subgroup, year, sex, age_start, age_end, step,
    link_months, participation, earlier_participation, exit_probability, entry_probability,
    is_valid, exit_rate, entry_rate, implied_weight
  input_files: study_id, file, kind, checksum, encoding, rows_read, rows_left_out
  input_notes: study_id, level, topic, file, note
  life_tables: study_id, region, region_level, subgroup, year, sex, age_start, age_end, status,
    source, mx, qx, lx, person_years, life_expectancy, is_borrowed
  link_quality: study_id, region, region_level, subgroup, year, quarter, sex, age_start, age_end,
    link_months, outcome, persons, weighted
  method_runs: study_id, method, kind, ran, reason
  participation_rates: study_id, region, region_level, subgroup, year, quarter, sex, age_start,
    age_end, source, persons, population, active, rate
  projection_births: study_id, region, region_level, subgroup, year, step_years, sex, age_start,
    age_end, status, method, scenario, is_default, person_years, fertility_rate, births
  projection_components: study_id, region, region_level, subgroup, year, sex, method, scenario,
    is_default, first_year, component, change_in_active, change_in_rate
  projection_flow_totals: study_id, region, region_level, subgroup, year, step_years, sex, method,
    scenario, is_default, active_at_start, entries, exits, deaths, net_migrants, net_loss, adjustment,
    net_change, active_at_end, replacement_ratio, active_years, entry_rate, separation_rate,
    births, population_deaths, population_net_migrants
  projection_flows: study_id, region, region_level, subgroup, year, step_years, sex, cohort,
    age_start, age_end, method, scenario, is_default, is_sum, active_at_start, entries, exits,
    deaths, net_migrants, net_loss, adjustment, net_change, active_at_end, replacement_ratio,
    active_years, inactive_years, population_at_start, births, population_deaths, population_net_migrants,
    arrivals, departures, population_adjustment, population_at_end
  projection_matrix: study_id, region, region_level, subgroup, year, step_years, sex, age_start,
    age_end, status, to_region, to_subgroup, to_sex, to_age_start, to_status, method, scenario,
    is_default, origin, coefficient, persons
  projection_origins: study_id, region, region_level, subgroup, year, sex, age_start, age_end,
    status, method, scenario, is_default, origin, migration, persons
  projection_parameters: study_id, region, region_level, subgroup, year, sex, age_start, age_end,
    method, scenario, is_default, parameter, estimate
  projection_totals: study_id, region, region_level, subgroup, year, sex, method, scenario,
    is_default, base_year, first_age, population, active, crude_rate, standardised_rate, growth,
    inactive_per_active, active_per_inactive
  projections: study_id, region, region_level, subgroup, year, sex, age_start, age_end, method,
    scenario, is_default, base_year, population, active, rate, rate_lower, rate_upper, unadjusted_population,
    unadjusted_rate, adds_to_parent, is_interpolated, is_borrowed
  published_comparison: study_id, publication, table_name, column_name, cell, sex, age, published,
    computed, tolerance, within_tolerance, note
  regions: study_id, region, region_level, name, parent, type
  relational_coefficients: study_id, sex, age_start, age_end, link_months, exit_coefficient,
    entry_coefficient, exit_r2, entry_r2, observations
  statuses: study_id, status_set, status, is_active, position
  studies: study_id, title, survey
  survey_totals: study_id, region, region_level, subgroup, year, quarter, outcome, status, persons,
    weighted
  transition_counts: study_id, region, region_level, subgroup, year, quarter, sex, age_start,
    age_end, source, link_months, status_set, from_status, to_status, persons, weighted
  transition_probabilities: study_id, region, region_level, subgroup, year, sex, age_start,
    age_end, method, source, mortality, link_months, status_set, is_default, from_status, to_status,
    probability, probability_if_alive, years, person_years, moves, rate, wolfbein_probability,
    wolfbein_linear_probability
  transition_rates: study_id, region, region_level, subgroup, year, sex, age_start, age_end,
    source, link_months, status_set, is_default, from_status, to_status, estimator, events,
    person_years, sample_years, rate, rate_lower, rate_upper, remedy, occurrence_exposure_rate,
    generator_rate, quarterly_probability, single_move_rate, is_borrowed
  working_life_expectancies: study_id, region, region_level, subgroup, year, sex, age, method,
    source, mortality, link_months, status_set, is_default, initial_status, status, years, years_lower,
    years_upper, share_of_life, entries, exits, borrowed_years, is_borrowed, life_table_region,
    life_table_subgroup, life_table_year
  working_life_summaries: study_id, region, region_level, subgroup, year, sex, method, source,
    mortality, link_months, status_set, is_default, first_age, entries, exits, deaths_of_active,
    entry_rate, exit_rate, death_rate_of_active, mean_age_at_entry, mean_age_at_exit, mean_age_at_death_of_active
  working_life_tables: study_id, region, region_level, subgroup, year, sex, age_start, age_end,
    method, source, mortality, link_months, status_set, is_default, status, survivors, person_years,
    share, person_years_ahead, entries, exits, deaths, entry_rate, exit_rate, death_rate, lx,
    life_expectancy, modal_constant, woytinsky_years, is_borrowed, life_table_region, life_table_subgroup,
    life_table_year
release_30dc3a7:
  attrition_effects: study_id, region, region_level, subgroup, year, sex, mortality, link_months,
    status_set, is_default, attrition, is_chosen, age, years_active, change, share_unraked
  backtests: study_id, region, region_level, subgroup, method, origin_year, horizon, year, cells,
    mean_error, mean_absolute_error, root_mean_squared_error, coverage, interval_width
  chart_labour_force: study_id, year, sex_name, age_group, age_start, method_name, observed_population,
    observed_active, observed_inactive, projected_population, projected_active, projected_inactive
  chart_labour_force_regions: study_id, region, region_name, year, sex_name, age_group, age_start,
    method_name, observed_population, observed_active, observed_inactive, projected_population,
    projected_active, projected_inactive
  chart_labour_force_subregions: study_id, parent_name, region, region_name, year, sex_name,
    age_group, age_start, method_name, observed_population, observed_active, observed_inactive,
    projected_population, projected_active, projected_inactive
  chart_scenarios: study_id, year, projection, is_default, first_age, population, active, active_lower,
    active_upper, active_women, active_men
  chart_working_life: study_id, year, age_group, age_start, method_name, years_active_women,
    years_inactive_women, years_active_men, years_inactive_men, is_borrowed
  chart_working_life_regions: study_id, region, region_name, year, age_group, age_start, method_name,
    years_active_women, years_inactive_women, years_active_men, years_inactive_men, is_borrowed
  checks: study_id, identity, success, rows_checked, largest_error, tolerance, largest_error_at
  indirect_steps: study_id, region, region_level, subgroup, year, sex, age_start, age_end, step,
    link_months, participation, earlier_participation, exit_probability, entry_probability,
    is_valid, exit_rate, entry_rate, implied_weight
  input_files: study_id, file, kind, checksum, encoding, rows_read, rows_left_out
  input_notes: study_id, level, topic, file, note
  labels: study_id, kind, code, label
  later_activity: study_id, region, region_level, subgroup, year, sex, age, source, mortality,
    link_months, status_set, is_default, initial_status, later_age, probability_alive, probability_active
  life_tables: study_id, region, region_level, subgroup, year, sex, age_start, age_end, status,
    source, mx, qx, lx, person_years, life_expectancy, is_borrowed
  link_quality: study_id, region, region_level, subgroup, year, quarter, sex, age_start, age_end,
    link_months, outcome, persons, weighted
  markov_diagnostics: study_id, region, region_level, subgroup, year, sex, age_start, age_end,
    diagnostic, source, mortality, link_months, status_set, is_default, longer_months, from_status,
    status, implied, observed, difference, persons
  method_runs: study_id, method, kind, ran, reason
  participation_rates: study_id, region, region_level, subgroup, year, quarter, sex, age_start,
    age_end, source, persons, population, active, rate, rate_lower, rate_upper, standard_error
  projection_births: study_id, region, region_level, subgroup, year, step_years, sex, age_start,
    age_end, status, method, scenario, is_default, person_years, fertility_rate, births
  projection_components: study_id, region, region_level, subgroup, year, sex, method, scenario,
    is_default, first_year, component, change_in_active, change_in_rate
  projection_flow_totals: study_id, region, region_level, subgroup, year, step_years, sex, method,
    scenario, is_default, active_at_start, entries, exits, deaths, net_migrants, net_loss, adjustment,
    net_change, active_at_end, replacement_ratio, active_years, entry_rate, separation_rate,
    births, population_deaths, population_net_migrants
  projection_flows: study_id, region, region_level, subgroup, year, step_years, sex, cohort,
    age_start, age_end, method, scenario, is_default, is_sum, active_at_start, entries, exits,
    deaths, net_migrants, net_loss, adjustment, net_change, active_at_end, replacement_ratio,
    active_years, inactive_years, population_at_start, births, population_deaths, population_net_migrants,
    arrivals, departures, population_adjustment, population_at_end
  projection_matrix: study_id, region, region_level, subgroup, year, step_years, sex, age_start,
    age_end, status, to_region, to_subgroup, to_sex, to_age_start, to_status, method, scenario,
    is_default, origin, coefficient, persons
  projection_origins: study_id, region, region_level, subgroup, year, sex, age_start, age_end,
    status, method, scenario, is_default, origin, migration, persons
  projection_parameters: study_id, region, region_level, subgroup, year, sex, age_start, age_end,
    method, scenario, is_default, parameter, estimate
  projection_totals: study_id, region, region_level, subgroup, year, sex, method, scenario,
    is_default, base_year, first_age, last_age, population, active, active_lower, active_upper,
    crude_rate, crude_rate_lower, crude_rate_upper, standardised_rate, growth, inactive_per_active,
    active_per_inactive
  projections: study_id, region, region_level, subgroup, year, sex, age_start, age_end, method,
    scenario, is_default, base_year, population, active, rate, rate_lower, rate_upper, unadjusted_population,
    unadjusted_rate, adds_to_parent, is_interpolated, is_borrowed
  published_comparison: study_id, publication, table_name, column_name, cell, sex, age, published,
    computed, tolerance, within_tolerance, note
  regions: study_id, region, region_level, name, parent, type
  relational_coefficients: study_id, sex, age_start, age_end, link_months, exit_coefficient,
    entry_coefficient, exit_r2, entry_r2, observations
  statuses: study_id, status_set, status, is_active, position
  studies: study_id, title, language, survey
  survey_totals: study_id, region, region_level, subgroup, year, quarter, outcome, status, persons,
    weighted
  transition_counts: study_id, region, region_level, subgroup, year, quarter, sex, age_start,
    age_end, source, link_months, status_set, from_status, to_status, persons, weighted
  transition_probabilities: study_id, region, region_level, subgroup, year, sex, age_start,
    age_end, method, source, mortality, link_months, status_set, is_default, from_status, to_status,
    probability, probability_if_alive, years, person_years, moves, rate, wolfbein_probability,
    wolfbein_linear_probability
  transition_rates: study_id, region, region_level, subgroup, year, sex, age_start, age_end,
    source, link_months, status_set, is_default, from_status, to_status, estimator, attrition,
    events, person_years, sample_years, rate, rate_lower, rate_upper, standard_error, remedy,
    occurrence_exposure_rate, generator_rate, quarterly_probability, single_move_rate, is_borrowed
  working_life_decompositions: study_id, region, region_level, subgroup, year, sex, dimension,
    versus, age_start, age_end, source, mortality, link_months, status_set, is_default, years,
    due_to_mortality, due_to_entry, due_to_exit, due_to_other_moves, due_to_first_shares
  working_life_differences: study_id, region, region_level, subgroup, year, sex, dimension,
    versus, age, method, source, mortality, link_months, status_set, is_default, status, years,
    other_years, difference, difference_lower, difference_upper, standard_error, is_borrowed
  working_life_expectancies: study_id, region, region_level, subgroup, year, sex, age, method,
    source, mortality, link_months, status_set, is_default, initial_status, status, years, years_lower,
    years_upper, standard_error, share_of_life, entries, exits, borrowed_years, is_borrowed,
    life_table_region, life_table_subgroup, life_table_year
  working_life_prospects: study_id, region, region_level, subgroup, year, sex, age, source,
    mortality, link_months, status_set, is_default, initial_status, years_active, years_sd,
    years_p10, years_p25, years_p50, years_p75, years_p90, probability_never_active, spells,
    years_per_spell, age_at_final_exit, pension_age, years_before_pension_age, years_after_pension_age,
    present_value, present_value_unit, earning_statuses, discount_rate, growth_rate
  working_life_summaries: study_id, region, region_level, subgroup, year, sex, method, source,
    mortality, link_months, status_set, is_default, first_age, entries, exits, deaths_of_active,
    entry_rate, exit_rate, death_rate_of_active, mean_age_at_entry, mean_age_at_exit, mean_age_at_death_of_active
  working_life_tables: study_id, region, region_level, subgroup, year, sex, age_start, age_end,
    method, source, mortality, link_months, status_set, is_default, status, survivors, person_years,
    share, person_years_ahead, entries, exits, deaths, entry_rate, exit_rate, death_rate, lx,
    life_expectancy, modal_constant, woytinsky_years, is_borrowed, life_table_region, life_table_subgroup,
    life_table_year
