models:
  - name: indirect_steps
    description: >
      The intermediate figures of the indirect rates, and two diagnostics that give no table.
      Probabilities are without mortality.
    config: {meta: {idle_without: [indirect_rates__steps]}}
    data_tests:
      - unique_key:
          name: indirect_steps_has_unique_keys
          arguments:
            columns: [study_id, region, subgroup, year, sex, age_start, step, link_months]
    columns:
      - name: study_id
        data_type: varchar
        description: '{{ doc("study_id") }}'
        constraints: [{type: not_null}]
      - {name: region, data_type: varchar, description: '{{ doc("region") }}'}
      - name: region_level
        data_type: integer
        description: '{{ doc("region_level") }}'
        constraints: [{type: not_null}]
      - {name: subgroup, data_type: varchar, description: '{{ doc("subgroup") }}'}
      - {name: year, data_type: integer, description: '{{ doc("year") }}'}
      - {name: sex, data_type: varchar, description: '{{ doc("sex") }}'}
      - {name: age_start, data_type: integer, description: '{{ doc("age_start") }}'}
      - {name: age_end, data_type: integer, description: '{{ doc("age_end") }}'}
      - name: step
        data_type: varchar
        description: The step; docs/indirect.md lists them.
      - {name: link_months, data_type: integer, description: '{{ doc("link_months") }}'}
      - name: participation
        data_type: double
        description: Of the age group, observed or of the synthetic cohort, from 0 to 1.
      - name: earlier_participation
        data_type: double
        description: Of the age group one span before the year, from 0 to 1.
      - name: exit_probability
        data_type: double
        description: >
          Of an active person being inactive one age group, or one span, later, from 0 to 1.
      - name: entry_probability
        data_type: double
        description: Of an inactive person being active then, from 0 to 1.
      - name: is_valid
        data_type: boolean
        description: True if both probabilities lie in [0, 1].
      - name: exit_rate
        data_type: double
        description: Exits per person-year.
      - name: entry_rate
        data_type: double
        description: Entries per person-year.
      - name: implied_weight
        data_type: double
        description: The weight, without units, at which `bounds` would give this exit probability.
