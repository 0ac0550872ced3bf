models:
  - name: status_stocks
    description: >
      People in each status by age, from every source. For a participation table the stocks are
      shares. Every source has the set `activity`.
  - name: pooled_moves
    description: >
      Pairs by status at the two interviews, summed over the quarters of `pool_years` years. Every
      cell has a row, the empty ones too.
  - name: observed_rates
    description: The pooled moves with their person-years and occurrence-exposure rates.
  - name: rate_schedules
    description: Estimated and given transition rates together. A rate is null if nothing tells it.
  - name: cohort_shares
    description: The participation of the synthetic cohort of one-way moves.
  - name: study_context
    description: One row for each study, with what the Python models need to know about it.
  - name: working_life_variants
    description: One row for each working life table, and whether it is the default.
  - name: python_notes
    description: The notes of every Python model, each once.
  - name: survey_notes
    description: What the counts of persons and links have to tell the user.
  - name: period_notes
    description: Warnings of quarters whose population, participation or link rate stands apart.
  - name: projection_variants
    description: Each method and scenario that ran for a region and subgroup, and the default.

unit_tests:
  - name: pooling_takes_the_years_that_end_in_each_year
    model: pooled_moves
    given:
      - {input: "ref('raw_studies')", rows: [{study_id: s, pool_years: 2}]}
      - {input: "ref('stg_statuses')", rows: [{study_id: s, status_set: activity, status: active}]}
      - {input: "ref('survey_moves')", rows: []}
      - {input: "ref('survey_population')", rows: []}
      - {input: "ref('stg_age_groups')", rows: []}
      - input: ref('stg_transition_counts')
        format: csv
        rows: |
          study_id,sex,year,status_set,from_status,to_status,count
          s,male,2020,activity,active,active,1
          s,male,2021,activity,active,active,10
          s,male,2022,activity,active,active,100
          s,male,2024,activity,active,active,1000
    expect:
      rows:
        - {year: 2020, weighted: 1}
        - {year: 2021, weighted: 11}
        - {year: 2022, weighted: 110}
        - {year: 2024, weighted: 1000}

  - name: a_rate_is_moves_over_half_an_interval_for_each_interview
    model: observed_rates
    given:
      - input: ref('pooled_moves')
        format: csv
        rows: |
          link_months,from_status,to_status,persons,weighted
          3,active,active,7,70
          3,active,inactive,1,10
          3,inactive,active,1,10
          3,inactive,inactive,3,30
    expect:
      rows:
        - {from_status: active, to_status: active, person_years: 20, sample_years: 2, rate: 0}
        - {from_status: active, to_status: inactive, person_years: 20, sample_years: 2, rate: 0.5}
        - {from_status: inactive, to_status: active, person_years: 10, sample_years: 1, rate: 1}
        - {from_status: inactive, to_status: inactive, person_years: 10, sample_years: 1, rate: 0}
