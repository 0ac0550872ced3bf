models:
  - name: multistate_analyses
    description: >
      The spread, end and value of working life. `working_life_prospects` describes the columns.
    columns:
      - {name: study_id, data_type: varchar}
      - {name: region, data_type: varchar}
      - {name: subgroup, data_type: varchar}
      - {name: year, data_type: integer}
      - {name: sex, data_type: varchar}
      - {name: source, data_type: varchar}
      - {name: mortality, data_type: varchar}
      - {name: link_months, data_type: integer}
      - {name: status_set, data_type: varchar}
      - {name: age, data_type: integer}
      - {name: initial_status, data_type: varchar}
      - {name: years_active, data_type: double}
      - {name: years_sd, data_type: double}
      - {name: years_p10, data_type: double}
      - {name: years_p25, data_type: double}
      - {name: years_p50, data_type: double}
      - {name: years_p75, data_type: double}
      - {name: years_p90, data_type: double}
      - {name: probability_never_active, data_type: double}
      - {name: spells, data_type: double}
      - {name: years_per_spell, data_type: double}
      - {name: age_at_final_exit, data_type: double}
      - {name: pension_age, data_type: integer}
      - {name: years_before_pension_age, data_type: double}
      - {name: years_after_pension_age, data_type: double}
      - {name: present_value, data_type: double}
      - {name: is_in_money, data_type: boolean, description: "Whether `present_value` is in money, and not in annual earnings."}
      - {name: status, data_type: varchar, description: "The statuses that earn."}
      - {name: discount_rate, data_type: double}
      - {name: growth_rate, data_type: double}

  - name: multistate_analyses__later_ages
    description: >
      The chances of being alive and active at each later age. `later_activity` describes the
      columns.
    columns:
      - {name: study_id, data_type: varchar}
      - {name: region, data_type: varchar}
      - {name: subgroup, data_type: varchar}
      - {name: year, data_type: integer}
      - {name: sex, data_type: varchar}
      - {name: source, data_type: varchar}
      - {name: mortality, data_type: varchar}
      - {name: link_months, data_type: integer}
      - {name: status_set, data_type: varchar}
      - {name: age, data_type: integer}
      - {name: initial_status, data_type: varchar}
      - {name: to_age, data_type: integer, description: "The later age."}
      - {name: probability_alive, data_type: double}
      - {name: probability_active, data_type: double}

  - name: multistate_analyses__decompositions
    description: >
      The causes of each difference in years active. `working_life_decompositions` describes the
      columns.
    columns:
      - {name: study_id, data_type: varchar}
      - {name: region, data_type: varchar}
      - {name: subgroup, data_type: varchar}
      - {name: year, data_type: integer}
      - {name: sex, data_type: varchar}
      - {name: source, data_type: varchar}
      - {name: mortality, data_type: varchar}
      - {name: link_months, data_type: integer}
      - {name: status_set, data_type: varchar}
      - {name: dimension, data_type: varchar}
      - {name: versus, data_type: varchar}
      - {name: age_start, data_type: integer}
      - {name: age_end, data_type: integer}
      - {name: due_to_first_shares, data_type: double}
      - {name: due_to_mortality, data_type: double}
      - {name: due_to_entry, data_type: double}
      - {name: due_to_exit, data_type: double}
      - {name: due_to_other_moves, data_type: double}

  - name: multistate_analyses__diagnostics
    description: Two tests of the Markov assumption. `markov_diagnostics` describes the columns.
    columns:
      - {name: study_id, data_type: varchar}
      - {name: region, data_type: varchar}
      - {name: subgroup, data_type: varchar}
      - {name: year, data_type: integer}
      - {name: sex, data_type: varchar}
      - {name: source, data_type: varchar}
      - {name: mortality, data_type: varchar, config: &optional {meta: {optional: true}}}
      - {name: link_months, data_type: integer}
      - {name: status_set, data_type: varchar}
      - {name: age_start, data_type: integer}
      - {name: age_end, data_type: integer}
      - {name: diagnostic, data_type: varchar}
      - {name: longer_months, data_type: double, config: *optional}
      - {name: from_status, data_type: varchar, config: *optional}
      - {name: status, data_type: varchar}
      - {name: implied, data_type: double}
      - {name: observed, data_type: double}
      - {name: persons, data_type: double, config: *optional}
