models:
  - name: projection_parameters
    description: >
      What a method estimated on the way to its projection. Each method's page names them.
    config: {meta: {idle_without: [projection_variants]}}
    columns:
      - {name: study_id, data_type: varchar, description: '{{ doc("study_id") }}'}
      - {name: region, data_type: varchar, description: '{{ doc("region") }}'}
      - {name: region_level, data_type: integer, description: '{{ doc("region_level") }}'}
      - {name: subgroup, data_type: varchar, description: '{{ doc("subgroup") }}'}
      - name: year
        data_type: integer
        description: >
          The year, the start of the step, or for sex ratios the year of birth. Null if it has none.
      - {name: sex, data_type: varchar, description: '{{ doc("sex") }}'}
      - {name: age_start, data_type: integer, description: '{{ doc("age_start") }}'}
      - {name: age_end, data_type: integer, description: '{{ doc("age_end") }}'}
      - {name: method, data_type: varchar, description: '{{ doc("method") }}'}
      - {name: scenario, data_type: varchar, description: '{{ doc("scenario") }}'}
      - {name: is_default, data_type: boolean, description: '{{ doc("is_default") }}'}
      - name: parameter
        data_type: varchar
        description: Its name.
      - name: estimate
        data_type: double
        description: Its value. Rates are per year, and shares from 0 to 1.
