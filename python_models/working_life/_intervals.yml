models:
  - name: survey_intervals
    description: The bootstrap's intervals for the years ahead at `age_start`.
    config: {meta: {idle_without: [raw_surveys]}}
    columns:
      - {name: study_id, data_type: varchar}
      - {name: region, data_type: varchar}
      - {name: subgroup, data_type: varchar}
      - {name: year, data_type: integer}
      - {name: sex, data_type: varchar}
      - {name: method, data_type: varchar}
      - {name: source, data_type: varchar}
      - {name: mortality, data_type: varchar}
      - {name: link_months, data_type: integer}
      - {name: status_set, data_type: varchar}
      - {name: age_start, data_type: integer}
      - {name: initial_status, data_type: varchar}
      - {name: status, data_type: varchar}
      - {name: standard_error, data_type: double}
      - {name: lower, data_type: double, description: "The interval's lower end."}
      - {name: upper, data_type: double, description: "The interval's upper end."}

  - name: survey_intervals__rates
    description: The bootstrap's intervals for transition rates.
    columns:
      - {name: study_id, data_type: varchar}
      - {name: region, data_type: varchar}
      - {name: subgroup, data_type: varchar}
      - {name: year, data_type: integer}
      - {name: sex, data_type: varchar}
      - {name: age_start, data_type: integer}
      - {name: source, data_type: varchar}
      - {name: link_months, data_type: integer}
      - {name: status_set, data_type: varchar}
      - {name: from_status, data_type: varchar}
      - {name: to_status, data_type: varchar}
      - {name: standard_error, data_type: double}
      - {name: lower, data_type: double, description: "The interval's lower end."}
      - {name: upper, data_type: double, description: "The interval's upper end."}

  - name: survey_intervals__participation
    description: The bootstrap's intervals for participation rates.
    columns:
      - {name: study_id, data_type: varchar}
      - {name: region, data_type: varchar}
      - {name: subgroup, data_type: varchar}
      - {name: year, data_type: integer}
      - {name: sex, data_type: varchar}
      - {name: age_start, data_type: integer}
      - {name: source, data_type: varchar}
      - {name: standard_error, data_type: double}
      - {name: lower, data_type: double, description: "The interval's lower end."}
      - {name: upper, data_type: double, description: "The interval's upper end."}

  - name: survey_intervals__differences
    description: The bootstrap's errors of the differences in years between two groups.
    columns:
      - {name: study_id, data_type: varchar}
      - {name: region, data_type: varchar}
      - {name: subgroup, data_type: varchar}
      - {name: year, data_type: integer}
      - {name: sex, data_type: varchar}
      - {name: method, data_type: varchar}
      - {name: source, data_type: varchar}
      - {name: mortality, data_type: varchar}
      - {name: link_months, data_type: integer}
      - {name: status_set, data_type: varchar}
      - {name: dimension, data_type: varchar}
      - {name: versus, data_type: varchar}
      - {name: age_start, data_type: integer}
      - {name: status, data_type: varchar}
      - {name: standard_error, data_type: double}
      - {name: margin, data_type: double, description: "Half the width of the interval."}

  - name: survey_intervals__attrition
    description: >
      The years active under each treatment of attrition. `attrition_effects` describes the columns.
    columns:
      - {name: study_id, data_type: varchar}
      - {name: region, data_type: varchar}
      - {name: subgroup, data_type: varchar}
      - {name: year, data_type: integer}
      - {name: sex, data_type: varchar}
      - {name: method, data_type: varchar}
      - {name: source, data_type: varchar}
      - {name: mortality, data_type: varchar}
      - {name: link_months, data_type: integer}
      - {name: status_set, data_type: varchar}
      - {name: attrition, data_type: varchar}
      - {name: is_chosen, data_type: boolean}
      - {name: age, data_type: integer}
      - {name: years_active, data_type: double}
      - {name: change, data_type: double}
      - {name: share_unraked, data_type: double}
