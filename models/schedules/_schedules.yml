models:
  - name: status_stocks
    description: >
      People in each status by age, from every source. For a participation table the stocks are
      shares. Every source has the set `activity`.
  - name: pooled_moves
    description: >
      Pairs by status at the two interviews, summed over the quarters of `pool_years` years. Every
      cell has a row, the empty ones too.
  - name: replicate_cells
    description: The schedules, ages and statuses that each cell of `unit_totals` adds to.
  - name: rate_schedules
    description: >
      Estimated and given transition rates together. A rate is null if nothing tells it, or if its
      sample is too thin for any method to use; `estimate` has it even then.
  - name: cohort_shares
    description: The participation of the synthetic cohort of one-way moves.
  - name: study_context
    description: One row for each study, with what the Python models need to know about it.
  - name: working_life_variants
    description: One row for each working life table, and whether it is the default.
  - name: contrasts
    description: >
      The pairs of groups whose working lives are compared. They differ in one `dimension`, in which
      the other has the value `versus`.
  - name: projection_variants
    description: Each method and scenario that ran for a region and subgroup, and the default.

unit_tests:
  - name: pooling_takes_the_years_that_end_in_each_year
    model: pooled_moves
    given:
      - {input: "ref('raw_studies')", rows: [{study_id: s, pool_years: 2}]}
      - {input: "ref('stg_statuses')", rows: [{study_id: s, status_set: activity, status: active}]}
      - {input: "ref('survey_moves')", rows: []}
      - {input: "ref('survey_margins')", rows: []}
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
