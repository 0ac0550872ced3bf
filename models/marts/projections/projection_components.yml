models:
  - name: projection_components
    description: >
      The change in the labour force since the first year projected, split by cause. The four
      components add up to it.
    config: {meta: {idle_without: [projections]}}
    data_tests:
      - unique_key:
          name: projection_components_has_unique_keys
          arguments:
            columns: [study_id, region, subgroup, year, sex, method, scenario, component]
    columns:
      - {name: study_id, data_type: varchar, description: '{{ doc("study_id") }}'}
      - {name: region, data_type: varchar, description: '{{ doc("region") }}'}
      - {name: region_level, data_type: integer, description: '{{ doc("region_level") }}'}
      - {name: subgroup, data_type: varchar, description: '{{ doc("subgroup") }}'}
      - {name: year, data_type: integer, description: '{{ doc("year") }}'}
      - name: sex
        data_type: varchar
        description: female, male or both.
      - {name: method, data_type: varchar, description: '{{ doc("method") }}'}
      - {name: scenario, data_type: varchar, description: '{{ doc("scenario") }}'}
      - {name: is_default, data_type: boolean, description: '{{ doc("is_default") }}'}
      - name: first_year
        data_type: integer
        description: The year from which the change is measured.
      - name: component
        data_type: varchar
        description: >
          size (of the population), age_structure (with the mix of sexes, for both), participation,
          or interaction (of those two).
      - name: change_in_active
        data_type: double
        description: Persons.
      - name: change_in_rate
        data_type: double
        description: The change in the crude rate, as a proportion. Size does not move it.
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}
