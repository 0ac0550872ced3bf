models:
  - name: working_life_tables
    description: >
      Survivors and years lived in each status and age group. Filter on `is_default` or on one
      variant. `lx` and `life_expectancy` repeat on the row of each status.
    data_tests:
      - unique_key:
          name: working_life_tables_has_unique_keys
          arguments:
            columns:
              [study_id, region, subgroup, year, sex, age_start, method, source, mortality,
               link_months, status_set, status]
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
      - {name: method, data_type: varchar, description: '{{ doc("method") }}'}
      - {name: source, data_type: varchar, description: '{{ doc("source") }}'}
      - {name: mortality, data_type: varchar, description: '{{ doc("mortality") }}'}
      - {name: link_months, data_type: integer, description: '{{ doc("link_months") }}'}
      - {name: status_set, data_type: varchar, description: '{{ doc("status_set") }}'}
      - name: is_default
        data_type: boolean
        description: '{{ doc("is_default") }}'
        constraints: [{type: not_null}]
      - {name: status, data_type: varchar, description: '{{ doc("status") }}'}
      - name: survivors
        data_type: double
        description: >
          Persons of the table's cohort (`lx`) in the status at exact age_start. Null for
          `sullivan`, which has no status at exact ages.
      - name: person_years
        data_type: double
        description: Years lived in the status within the age group.
        constraints: [{type: not_null}]
      - name: share
        data_type: double
        description: The status's part of the years lived in the age group, from 0 to 1.
      - name: person_years_ahead
        data_type: double
        description: Years lived in the status from age_start on, T.
      - name: entries
        data_type: double
        description: >
          Number of moves into the status within the age group. Null for the methods that follow
          nobody, `sullivan` and `gross_years`.
      - name: exits
        data_type: double
        description: Number of moves out of the status within the age group, deaths apart.
      - name: deaths
        data_type: double
        description: Persons of the cohort who die in the status within the age group.
      - name: entry_rate
        data_type: double
        description: entries per person-year lived in the other statuses.
      - name: exit_rate
        data_type: double
        description: exits per person-year lived in the status.
      - name: death_rate
        data_type: double
        description: deaths per person-year lived in the status.
      - name: lx
        data_type: double
        description: Persons of all statuses surviving to age_start, from the life table's radix.
      - name: life_expectancy
        data_type: double
        description: Years of life ahead at age_start, in all statuses.
      - name: modal_constant
        data_type: double
        description: >
          Person-years that the cohort would live inactive if all were active at the peak of
          participation (Partida 2019, 2.59). Only in traditional tables with one peak and equal
          mortality.
      - name: woytinsky_years
        data_type: double
        description: >
          People in an active status aged age_start and over, divided by those of that exact age:
          Woytinsky's years of work ahead. Only in `gross_years`, from counts.
      - {name: is_borrowed, data_type: boolean, description: '{{ doc("is_borrowed") }}'}
      - {name: life_table_region, data_type: varchar, description: '{{ doc("life_table_region") }}'}
      - {name: life_table_subgroup, data_type: varchar, description: '{{ doc("life_table_subgroup") }}'}
      - {name: life_table_year, data_type: integer, description: '{{ doc("life_table_year") }}'}
