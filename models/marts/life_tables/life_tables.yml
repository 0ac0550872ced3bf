models:
  - name: life_tables
    description: >
      Ordinary life tables, in the age groups of the study's mortality table.
    data_tests:
      - unique_key:
          name: life_tables_has_unique_keys
          arguments:
            columns: [study_id, region, subgroup, year, sex, age_start, status]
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
      - name: status
        data_type: varchar
        description: "`all`, or the status whose death rates these are."
      - name: source
        data_type: varchar
        description: "`life_table` or `deaths`."
      - name: mx
        data_type: double
        description: Deaths per person-year.
        constraints: [{type: not_null}]
      - name: qx
        data_type: double
        description: Probability of dying in the age group, from 0 to 1.
      - name: lx
        data_type: double
        description: Persons surviving to age_start, from the given radix or from 100,000.
        constraints: [{type: not_null}]
      - name: person_years
        data_type: double
        description: Years lived in the age group by those survivors, nLx.
      - name: life_expectancy
        data_type: double
        description: Years of life ahead at age_start.
        constraints: [{type: not_null}]
      - {name: is_borrowed, data_type: boolean, description: '{{ doc("is_borrowed") }}'}
