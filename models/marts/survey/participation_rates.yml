models:
  - name: participation_rates
    description: >
      Population, labour force and participation by sex and age. Use either the quarters or the rows
      with a null quarter, never both. A given table appears only where the microdata have nothing.
    data_tests:
      - unique_key:
          name: participation_rates_has_unique_keys
          arguments:
            columns: [study_id, region, subgroup, year, sex, age_start, quarter]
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
      - name: quarter
        data_type: integer
        description: 1 to 4, or null for the mean of the year's periods.
      - {name: sex, data_type: varchar, description: '{{ doc("sex") }}'}
      - {name: age_start, data_type: integer, description: '{{ doc("age_start") }}'}
      - {name: age_end, data_type: integer, description: '{{ doc("age_end") }}'}
      - {name: source, data_type: varchar, description: '{{ doc("source") }}'}
      - name: persons
        data_type: bigint
        description: >
          Interviews behind the row, unweighted. Null for a given table, and with
          `publish_sample_counts: false`.
        config: {meta: {is_sample_count: true}}
      - name: population
        data_type: double
        description: >
          Persons of known status. Null if only a rate was given, and with
          `publish_sample_counts: false`.
        config: {meta: {is_sample_count: true}}
      - name: active
        data_type: double
        description: >
          Persons employed or unemployed. Null with `publish_sample_counts: false`.
        config: {meta: {is_sample_count: true}}
      - name: rate
        data_type: double
        description: active / population, from 0 to 1.
        constraints: [{type: not_null}]
      - name: rate_lower
        data_type: double
        description: Lower end of the 95 % interval, from 0 to 1. Only a survey's yearly rows have one.
      - name: rate_upper
        data_type: double
        description: Upper end of the 95 % interval, from 0 to 1.
      - name: standard_error
        data_type: double
        description: >
          The standard deviation of the bootstrap's replicates of `rate`, as a proportion.
