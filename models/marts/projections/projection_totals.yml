models:
  - name: projection_totals
    description: >
      The projections summed over the ages projected. Never add `both` to the two sexes.
    config: {meta: {idle_without: [projections]}}
    data_tests:
      - unique_key:
          name: projection_totals_has_unique_keys
          arguments:
            columns: [study_id, region, subgroup, year, sex, method, scenario]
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
        description: "`female`, `male` or `both`."
      - {name: method, data_type: varchar, description: '{{ doc("method") }}'}
      - {name: scenario, data_type: varchar, description: '{{ doc("scenario") }}'}
      - {name: is_default, data_type: boolean, description: '{{ doc("is_default") }}'}
      - {name: base_year, data_type: integer, description: '{{ doc("base_year") }}'}
      - name: first_age
        data_type: integer
        description: >
          The youngest age counted, in years: 0 where the method projects the population.
      - name: last_age
        data_type: integer
        description: The last age counted, in years; null if the last group is open.
      - name: population
        data_type: double
        description: Persons of the ages projected.
      - name: active
        data_type: double
        description: Persons in the labour force.
        constraints: [{type: not_null}]
      - name: active_lower
        data_type: double
        description: >
          Lower end of the 80 % interval of `active`, in persons, with the population taken as
          known. Only `ensemble` has one.
      - name: active_upper
        data_type: double
        description: Upper end of that interval, in persons.
      - name: crude_rate
        data_type: double
        description: active / population, from 0 to 1.
      - name: crude_rate_lower
        data_type: double
        description: active_lower / population, from 0 to 1.
      - name: crude_rate_upper
        data_type: double
        description: active_upper / population, from 0 to 1.
      - name: standardised_rate
        data_type: double
        description: >
          The crude rate if the population had the sexes and ages of the widest area in the first
          year projected, from 0 to 1.
      - name: growth
        data_type: double
        description: >
          Change in `active` since the year before, as a proportion. Null in the first year.
      - name: inactive_per_active
        data_type: double
        description: Inactive persons of the ages projected, for each active one.
      - name: active_per_inactive
        data_type: double
        description: Active persons for each inactive one, of the ages projected.
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}
