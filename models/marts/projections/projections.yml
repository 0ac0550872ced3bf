models:
  - name: projections
    description: >
      The labour force by sex, age and calendar year. Filter on `is_default` or on one method and
      scenario.
    config: {meta: {idle_without: [projection_variants]}}
    data_tests:
      - unique_key:
          name: projections_has_unique_keys
          arguments:
            columns: [study_id, region, subgroup, year, sex, age_start, method, scenario]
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
      - name: year
        data_type: integer
        description: '{{ doc("year") }}'
        constraints: [{type: not_null}]
      - name: sex
        data_type: varchar
        description: '{{ doc("sex") }}'
        data_tests:
          - accepted_values: {arguments: {values: [female, male]}}
      - {name: age_start, data_type: integer, description: '{{ doc("age_start") }}'}
      - {name: age_end, data_type: integer, description: '{{ doc("age_end") }}'}
      - name: method
        data_type: varchar
        description: '{{ doc("method") }}'
        data_tests:
          - relationships: {arguments: {to: "ref('stg_methods')", field: method}}
      - {name: scenario, data_type: varchar, description: '{{ doc("scenario") }}'}
      - {name: is_default, data_type: boolean, description: '{{ doc("is_default") }}'}
      - {name: base_year, data_type: integer, description: '{{ doc("base_year") }}'}
      - name: population
        data_type: double
        description: Persons.
      - name: active
        data_type: double
        description: Persons in the labour force.
        constraints: [{type: not_null}]
      - name: rate
        data_type: double
        description: active / population, from 0 to 1.
        constraints: [{type: not_null}]
      - name: rate_lower
        data_type: double
        description: Lower end of the 80 % interval of the rate, from 0 to 1. Only `ensemble` has one.
      - name: rate_upper
        data_type: double
        description: Upper end of the 80 % interval of the rate, from 0 to 1. Only `ensemble` has one.
      - name: unadjusted_population
        data_type: double
        description: Persons before the region was fitted to the area above it.
      - name: unadjusted_rate
        data_type: double
        description: The rate before the region was fitted to the area above it, from 0 to 1.
      - name: adds_to_parent
        data_type: boolean
        description: True if this region and its sisters add up to the area above them.
      - name: is_interpolated
        data_type: boolean
        description: True if the population lies between two years given, or between two steps.
      - {name: is_borrowed, data_type: boolean, description: '{{ doc("is_borrowed") }}'}
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}
