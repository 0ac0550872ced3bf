models:
  - name: overlay_projections
    description: Participation laid over a population. `projections` describes the columns.
    columns: &projections
      - {name: study_id, data_type: varchar}
      - {name: region, data_type: varchar}
      - {name: subgroup, data_type: varchar}
      - {name: year, data_type: integer}
      - {name: sex, data_type: varchar}
      - {name: method, data_type: varchar}
      - {name: scenario, data_type: varchar}
      - {name: age_start, data_type: integer}
      - {name: age_end, data_type: integer}
      - {name: base_year, data_type: integer}
      - {name: population, data_type: double}
      - {name: active, data_type: double}
      - {name: rate, data_type: double}
      - {name: rate_lower, data_type: double, config: &optional {meta: {optional: true}}}
      - {name: rate_upper, data_type: double, config: *optional}
      - {name: unadjusted_population, data_type: double}
      - {name: unadjusted_rate, data_type: double}
      - {name: is_borrowed, data_type: boolean}
      - {name: is_interpolated, data_type: boolean}
      - {name: adds_to_parent, data_type: boolean}

  - name: overlay_projections__flows
    description: >
      The yearly entries, exits and deaths that those projections imply. `projection_flows`
      describes the columns.
    columns: &flows
      - {name: study_id, data_type: varchar}
      - {name: region, data_type: varchar}
      - {name: subgroup, data_type: varchar}
      - {name: year, data_type: integer}
      - {name: sex, data_type: varchar}
      - {name: method, data_type: varchar}
      - {name: scenario, data_type: varchar}
      - {name: age_start, data_type: integer, config: *optional}
      - {name: age_end, data_type: integer, config: *optional}
      - {name: cohort, data_type: varchar}
      - {name: step_years, data_type: integer}
      - {name: active_at_start, data_type: double}
      - {name: active_at_end, data_type: double}
      - {name: active_years, data_type: double}
      - {name: entries, data_type: double}
      - {name: exits, data_type: double}
      - {name: deaths, data_type: double}
      - {name: net_migrants, data_type: double}
      - {name: net_loss, data_type: double}
      - {name: adjustment, data_type: double}
      - {name: population_at_start, data_type: double, config: *optional}
      - {name: population_at_end, data_type: double, config: *optional}
      - {name: inactive_years, data_type: double, config: *optional}
      - {name: births, data_type: double, config: *optional}
      - {name: population_deaths, data_type: double, config: *optional}
      - {name: population_net_migrants, data_type: double, config: *optional}
      - {name: population_adjustment, data_type: double, config: *optional}
      - {name: arrivals, data_type: double, config: *optional}
      - {name: departures, data_type: double, config: *optional}
      - {name: is_sum, data_type: boolean}

  - name: overlay_projections__parameters
    description: >
      What the methods estimated or chose. `projection_parameters` describes the columns.
    columns:
      - {name: study_id, data_type: varchar}
      - {name: region, data_type: varchar}
      - {name: subgroup, data_type: varchar}
      - {name: year, data_type: integer, config: *optional}
      - {name: sex, data_type: varchar}
      - {name: method, data_type: varchar}
      - {name: scenario, data_type: varchar}
      - {name: age_start, data_type: integer, config: *optional}
      - {name: age_end, data_type: integer, config: *optional}
      - {name: parameter, data_type: varchar}
      - {name: estimate, data_type: double}

  - name: overlay_projections__total_intervals
    description: Forecast intervals for the active of all ages, of each sex and of both.
    columns:
      - {name: study_id, data_type: varchar}
      - {name: region, data_type: varchar}
      - {name: subgroup, data_type: varchar}
      - {name: year, data_type: integer}
      - {name: sex, data_type: varchar}
      - {name: method, data_type: varchar}
      - {name: scenario, data_type: varchar}
      - {name: active_lower, data_type: double}
      - {name: active_upper, data_type: double}

  - name: overlay_projections__past_forecasts
    description: Forecasts from past origins, which `backtests` compares with what was observed.
    columns:
      - {name: study_id, data_type: varchar}
      - {name: region, data_type: varchar}
      - {name: subgroup, data_type: varchar}
      - {name: year, data_type: integer}
      - {name: sex, data_type: varchar}
      - {name: age_start, data_type: integer}
      - {name: age_end, data_type: integer}
      - {name: method, data_type: varchar}
      - {name: origin_year, data_type: integer, description: "The last year of the data that the forecast rests on."}
      - {name: rate, data_type: double}
      - {name: rate_lower, data_type: double, config: *optional}
      - {name: rate_upper, data_type: double, config: *optional}

  - name: population_projections
    description: >
      The population projected with its labour force. `projections` describes the columns.
    columns: *projections

  - name: population_projections__flows
    description: The flows of each step. `projection_flows` describes the columns.
    columns: *flows

  - name: population_projections__origins
    description: >
      Where the people of each cell came from. `projection_origins` describes the columns.
    columns:
      - {name: study_id, data_type: varchar}
      - {name: region, data_type: varchar}
      - {name: subgroup, data_type: varchar}
      - {name: year, data_type: integer}
      - {name: sex, data_type: varchar}
      - {name: method, data_type: varchar}
      - {name: scenario, data_type: varchar}
      - {name: age_start, data_type: integer}
      - {name: age_end, data_type: integer}
      - {name: status, data_type: varchar}
      - {name: origin, data_type: varchar}
      - {name: migration, data_type: varchar}
      - {name: persons, data_type: double}

  - name: population_projections__births
    description: Births by the mother's age and status. `projection_births` describes the columns.
    columns:
      - {name: study_id, data_type: varchar}
      - {name: region, data_type: varchar}
      - {name: subgroup, data_type: varchar}
      - {name: year, data_type: integer}
      - {name: sex, data_type: varchar}
      - {name: method, data_type: varchar}
      - {name: scenario, data_type: varchar}
      - {name: age_start, data_type: integer}
      - {name: age_end, data_type: integer}
      - {name: status, data_type: varchar}
      - {name: step_years, data_type: integer}
      - {name: person_years, data_type: double}
      - {name: fertility_rate, data_type: double}
      - {name: births, data_type: double}

  - name: population_projections__matrix
    description: The entries of each step's matrix. `projection_matrix` describes the columns.
    columns:
      - {name: study_id, data_type: varchar}
      - {name: region, data_type: varchar}
      - {name: subgroup, data_type: varchar}
      - {name: year, data_type: integer}
      - {name: sex, data_type: varchar}
      - {name: method, data_type: varchar}
      - {name: scenario, data_type: varchar}
      - {name: age_start, data_type: integer}
      - {name: age_end, data_type: integer}
      - {name: status, data_type: varchar}
      - {name: to_region, data_type: varchar}
      - {name: to_subgroup, data_type: varchar}
      - {name: to_sex, data_type: varchar}
      - {name: to_age_start, data_type: integer}
      - {name: to_status, data_type: varchar}
      - {name: origin, data_type: varchar}
      - {name: step_years, data_type: integer}
      - {name: coefficient, data_type: double}
      - {name: persons, data_type: double}
