models:
  - name: projection_births
    description: >
      Births of both sexes in each step, by the mother's age and status at the birth.
    config: {meta: {idle_without: [population_projections]}}
    data_tests:
      - unique_key:
          name: projection_births_has_unique_keys
          arguments:
            columns: [study_id, region, subgroup, year, sex, method, scenario, age_start, status]
    columns:
      - {name: study_id, data_type: varchar, description: '{{ doc("study_id") }}'}
      - {name: region, data_type: varchar, description: '{{ doc("region") }}'}
      - {name: region_level, data_type: integer, description: '{{ doc("region_level") }}'}
      - {name: subgroup, data_type: varchar, description: '{{ doc("subgroup") }}'}
      - name: year
        data_type: integer
        description: The year in which the step starts.
      - name: step_years
        data_type: integer
        description: The length of the step, in years.
      - name: sex
        data_type: varchar
        description: The mother's, so always female.
      - {name: age_start, data_type: integer, description: '{{ doc("age_start") }}'}
      - {name: age_end, data_type: integer, description: '{{ doc("age_end") }}'}
      - {name: status, data_type: varchar, description: '{{ doc("status") }}'}
      - {name: method, data_type: varchar, description: '{{ doc("method") }}'}
      - {name: scenario, data_type: varchar, description: '{{ doc("scenario") }}'}
      - {name: is_default, data_type: boolean, description: '{{ doc("is_default") }}'}
      - name: person_years
        data_type: double
        description: Years lived by the women in the step.
      - name: fertility_rate
        data_type: double
        description: Births per woman and year.
      - name: births
        data_type: double
        description: Births in the step, in persons.
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}
