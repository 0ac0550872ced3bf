models:
  - name: estimated_rates
    description: >
      Transition rates by the study's estimator, with empty cells filled, or from given
      probabilities. `transition_rates` describes the columns.
    config: {meta: {idle_without: [pooled_moves, stg_transition_probabilities]}}
    columns:
      - {name: study_id, data_type: varchar}
      - {name: region, data_type: varchar}
      - {name: subgroup, data_type: varchar}
      - {name: year, data_type: integer}
      - {name: sex, data_type: varchar}
      - {name: age_start, data_type: integer}
      - {name: age_end, data_type: integer}
      - {name: source, data_type: varchar}
      - {name: link_months, data_type: integer}
      - {name: status_set, data_type: varchar}
      - {name: from_status, data_type: varchar}
      - {name: to_status, data_type: varchar}
      - {name: estimator, data_type: varchar, config: &optional {meta: {optional: true}}}
      - {name: attrition, data_type: varchar, config: *optional}
      - {name: events, data_type: double, config: *optional}
      - {name: person_years, data_type: double, config: *optional}
      - {name: sample_years, data_type: double, config: *optional}
      - {name: rate, data_type: double}
      - {name: remedy, data_type: varchar, config: *optional}
      - {name: is_borrowed, data_type: boolean}
      - {name: occurrence_exposure_rate, data_type: double, config: *optional}
      - {name: generator_rate, data_type: double, config: *optional}
      - {name: quarterly_probability, data_type: double, config: *optional}
      - {name: single_move_rate, data_type: double, config: *optional}
      - {name: is_too_thin, data_type: boolean, config: *optional}

  - name: indirect_rates
    description: Rates of entry and exit from participation alone. `source` is the method.
    columns:
      - {name: study_id, data_type: varchar}
      - {name: region, data_type: varchar}
      - {name: subgroup, data_type: varchar}
      - {name: year, data_type: integer}
      - {name: sex, data_type: varchar}
      - {name: age_start, data_type: integer}
      - {name: age_end, data_type: integer}
      - {name: source, data_type: varchar}
      - {name: link_months, data_type: integer, config: *optional}
      - {name: status_set, data_type: varchar}
      - {name: from_status, data_type: varchar}
      - {name: to_status, data_type: varchar}
      - {name: rate, data_type: double}
      - {name: is_borrowed, data_type: boolean}

  - name: indirect_rates__shares
    description: The participation of the synthetic cohort of one-way moves.
    columns:
      - {name: study_id, data_type: varchar}
      - {name: region, data_type: varchar}
      - {name: subgroup, data_type: varchar}
      - {name: year, data_type: integer}
      - {name: sex, data_type: varchar}
      - {name: age_start, data_type: integer}
      - {name: age_end, data_type: integer}
      - {name: source, data_type: varchar}
      - {name: status_set, data_type: varchar}
      - {name: status, data_type: varchar}
      - {name: share, data_type: double}
      - {name: is_borrowed, data_type: boolean}

  - name: indirect_rates__steps
    description: >
      The steps on the way to the indirect rates. `indirect_steps` describes the columns.
    columns:
      - {name: study_id, data_type: varchar}
      - {name: region, data_type: varchar}
      - {name: subgroup, data_type: varchar}
      - {name: year, data_type: integer}
      - {name: sex, data_type: varchar}
      - {name: age_start, data_type: integer}
      - {name: age_end, data_type: integer}
      - {name: step, data_type: varchar}
      - {name: link_months, data_type: integer, config: *optional}
      - {name: participation, data_type: double, config: *optional}
      - {name: earlier_participation, data_type: double, config: *optional}
      - {name: exit_probability, data_type: double}
      - {name: entry_probability, data_type: double}
      - {name: exit_rate, data_type: double, config: *optional}
      - {name: entry_rate, data_type: double, config: *optional}
      - {name: implied_weight, data_type: double, config: *optional}
