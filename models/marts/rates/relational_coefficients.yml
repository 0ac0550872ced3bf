models:
  - name: relational_coefficients
    description: >
      Coefficients fitted to the study's own regions and years, where it has observed rates for
      three or more regions. Saved as another study's table of this name, they replace those for
      Mexico.
    data_tests:
      - unique_key:
          name: relational_coefficients_has_unique_keys
          arguments:
            columns: [study_id, sex, age_start, link_months]
    columns:
      - name: study_id
        data_type: varchar
        description: '{{ doc("study_id") }}'
        constraints: [{type: not_null}]
      - {name: sex, data_type: varchar, description: '{{ doc("sex") }}'}
      - {name: age_start, data_type: integer, description: '{{ doc("age_start") }}'}
      - {name: age_end, data_type: integer, description: '{{ doc("age_end") }}'}
      - {name: link_months, data_type: integer, description: '{{ doc("link_months") }}'}
      - name: exit_coefficient
        data_type: double
        description: Exits per person-year, over the share of working ages lived active.
      - name: entry_coefficient
        data_type: double
        description: Entries per person-year, over the share of working ages lived inactive.
      - name: exit_r2
        data_type: double
        description: The ratio of the sum of squared fitted exit rates to that of the observed.
      - name: entry_r2
        data_type: double
        description: The same ratio for entries.
      - name: observations
        data_type: bigint
        description: The number of regions and years fitted.
