models:
  - name: working_life_expectancies
    description: >
      Years that a person of an exact age can expect to live in each status. Filter on `is_default`
      or on one variant, and on one `initial_status`.
    data_tests:
      - unique_key:
          name: working_life_expectancies_has_unique_keys
          arguments:
            columns:
              [study_id, region, subgroup, year, sex, age, method, source, mortality, link_months,
               status_set, initial_status, status]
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
      - name: sex
        data_type: varchar
        description: '{{ doc("sex") }}'
        data_tests:
          - accepted_values: {arguments: {values: [female, male]}}
      - name: age
        data_type: integer
        description: Exact age, in years.
      - name: method
        data_type: varchar
        description: '{{ doc("method") }}'
        data_tests:
          - relationships: {arguments: {to: "ref('stg_methods')", field: method}}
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
      - name: status
        data_type: varchar
        description: The status in which the years are lived.
      - name: years
        data_type: double
        description: Expected years in the status, from this age to death.
        constraints: [{type: not_null}]
      - name: years_lower
        data_type: double
        description: >
          Lower end of the 95 % interval, in years. Only `multistate`, `sullivan` and `gross_years`
          from microdata have one.
      - name: years_upper
        data_type: double
        description: Upper end of the 95 % interval, in years.
      - name: standard_error
        data_type: double
        description: The standard deviation of the bootstrap's replicates, in years.
      - name: share_of_life
        data_type: double
        description: "`years` over the years ahead in all statuses, from 0 to 1."
      - name: entries
        data_type: double
        description: >
          Expected number of moves into the status, from this age to death. Null for the methods
          that follow nobody, `sullivan` and `gross_years`.
      - name: exits
        data_type: double
        description: Expected number of moves out of the status, deaths apart.
      - name: borrowed_years
        data_type: double
        description: >
          The part of `years` lived in age groups whose rates or shares were borrowed, in years.
      - {name: is_borrowed, data_type: boolean, description: '{{ doc("is_borrowed") }}'}
      - {name: life_table_region, data_type: varchar, description: '{{ doc("life_table_region") }}'}
      - {name: life_table_subgroup, data_type: varchar, description: '{{ doc("life_table_subgroup") }}'}
      - {name: life_table_year, data_type: integer, description: '{{ doc("life_table_year") }}'}
