models:
  - name: projection_origins
    description: >
      Where the people of each cell of a projected population come from. The rows of a cell add up
      to it; one with nobody is left out.
    config: {meta: {idle_without: [population_projections]}}
    data_tests:
      - unique_key:
          name: projection_origins_has_unique_keys
          arguments:
            columns: [study_id, region, subgroup, year, sex, method, scenario, age_start, status,
              origin, migration]
    columns:
      - {name: study_id, data_type: varchar, description: '{{ doc("study_id") }}'}
      - {name: region, data_type: varchar, description: '{{ doc("region") }}'}
      - {name: region_level, data_type: integer, description: '{{ doc("region_level") }}'}
      - {name: subgroup, data_type: varchar, description: '{{ doc("subgroup") }}'}
      - name: year
        data_type: integer
        description: The year in which the step ends.
      - {name: sex, data_type: varchar, description: '{{ doc("sex") }}'}
      - {name: age_start, data_type: integer, description: '{{ doc("age_start") }}'}
      - {name: age_end, data_type: integer, description: '{{ doc("age_end") }}'}
      - {name: status, data_type: varchar, description: '{{ doc("status") }}'}
      - {name: method, data_type: varchar, description: '{{ doc("method") }}'}
      - {name: scenario, data_type: varchar, description: '{{ doc("scenario") }}'}
      - {name: is_default, data_type: boolean, description: '{{ doc("is_default") }}'}
      - name: origin
        data_type: varchar
        description: >
          stayers (in the same status at the start), entrants, exits, births, net_migrants (where
          they are given as counts) or adjustment (to the area above).
      - name: migration
        data_type: varchar
        description: >
          internal if they, or their mothers, began the step in another region or subgroup; else
          none.
      - name: persons
        data_type: double
        description: Persons at the end of the step.
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}
