models:
  - name: study_context
    description: One row for each study, with what the Python models need to know about it.
  - name: pooled_moves
    description: >
      Pairs by status at the two interviews, summed over the quarters of `pool_years` years. Every
      cell has a row, the empty ones too.
    config: {meta: {idle_without: [survey_moves, stg_transition_counts]}}
  - name: replicate_cells
    description: The schedules, ages and statuses that each cell of `unit_totals` adds to.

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
