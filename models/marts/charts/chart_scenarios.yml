models:
  - name: chart_scenarios
    description: >
      The whole area's labour force in every projection, for a line each. Choose a study, and keep
      the years and the projections apart: they are alternatives.
    config: {meta: {idle_without: [projection_totals]}}
    data_tests:
      - unique_key:
          name: chart_scenarios_has_unique_keys
          arguments:
            columns: [study_id, year, projection]
    columns:
      - {name: study_id, data_type: varchar, description: '{{ doc("study_id") }}'}
      - {name: year, data_type: integer, description: '{{ doc("year") }}'}
      - name: projection
        data_type: varchar
        description: >
          The method's name and the scenario.
      - name: is_default
        data_type: boolean
        description: >
          True for the projection in `chart_labour_force`.
      - name: first_age
        data_type: integer
        description: >
          The youngest age in `population`, in years. It differs between methods.
      - name: population
        data_type: double
        description: >
          Persons of the ages projected. Null unless both sexes were.
      - name: active
        data_type: double
        description: >
          Persons in the labour force. Null unless both sexes were projected.
      - name: active_lower
        data_type: double
        description: >
          Lower end of the 80 % interval of `active`, in persons. Only `ensemble` has one.
      - name: active_upper
        data_type: double
        description: >
          Upper end of that interval, in persons.
      - name: active_women
        data_type: double
        description: >
          Women in the labour force, in persons.
      - name: active_men
        data_type: double
        description: >
          Men in the labour force, in persons.
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}
