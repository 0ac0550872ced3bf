models:
  - name: later_activity
    description: >
      The probability of being active at each later bound of the age groups, in the default
      `multistate` table only. With single ages, `age` is the first age or a multiple of five.
    config: {meta: {idle_without: [multistate_analyses__later_ages]}}
    data_tests:
      - unique_key:
          name: later_activity_has_unique_keys
          arguments:
            columns:
              [study_id, region, subgroup, year, sex, age, source, mortality, link_months,
               status_set, initial_status, later_age]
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
      - name: age
        data_type: integer
        description: Exact age, in years.
      - {name: source, data_type: varchar, description: '{{ doc("source") }}'}
      - {name: mortality, data_type: varchar, description: '{{ doc("mortality") }}'}
      - {name: link_months, data_type: integer, description: '{{ doc("link_months") }}'}
      - {name: status_set, data_type: varchar, description: '{{ doc("status_set") }}'}
      - name: is_default
        data_type: boolean
        description: '{{ doc("is_default") }}'
        constraints: [{type: not_null}]
      - name: initial_status
        data_type: varchar
        description: The status at that age, or `all` for the whole population.
      - name: later_age
        data_type: integer
        description: Exact age, in years, from `age` to the start of the last age group.
      - name: probability_alive
        data_type: double
        description: Of being alive at the later age, from 0 to 1.
      - name: probability_active
        data_type: double
        description: Of being alive and in an active status at the later age, from 0 to 1.
        constraints: [{type: not_null}]
