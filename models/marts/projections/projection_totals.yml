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

unit_tests:
  - name: totals_sum_the_ages_and_standardise_on_the_first_year
    description: >
      In 2021 the women are older, and their rate of each age is the same as in 2020. That year has
      no men, and so no total of both sexes.
    model: projection_totals
    given:
      - input: ref('projections')
        format: csv
        rows: |
          study_id,region,region_level,subgroup,year,sex,age_start,age_end,population,rate,active
          s,national,0,all,2020,female,20,39,300,0.75,225
          s,national,0,all,2020,female,40,,100,0.25,25
          s,national,0,all,2020,male,20,39,200,1,200
          s,national,0,all,2020,male,40,,200,0.5,100
          s,national,0,all,2021,female,20,39,50,0.75,37.5
          s,national,0,all,2021,female,40,,350,0.25,87.5
      - input: ref('overlay_projections__total_intervals')
        format: csv
        rows: |
          study_id,region,subgroup,year,sex,active_lower,active_upper
          s,national,all,2021,female,100,150
      - input: ref('studies')
        rows: [{study_id: s, synthetic: population}]
    expect:
      format: csv
      rows: |
        year,sex,first_age,last_age,population,active,crude_rate,crude_rate_lower,standardised_rate,growth,is_synthetic
        2020,female,20,,400,250,0.625,,0.625,,true
        2020,male,20,,400,300,0.75,,0.75,,true
        2020,both,20,,800,550,0.6875,,0.6875,,true
        2021,female,20,,400,125,0.3125,0.25,0.625,-0.5,true
