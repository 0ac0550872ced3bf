exposures:
  - name: report
    label: The report
    type: dashboard
    description: A page of charts for each study, in `<output>/report/`.
    owner: {name: Worklife}
    depends_on:
      - ref('backtests')
      - ref('checks')
      - ref('input_files')
      - ref('input_notes')
      - ref('link_quality')
      - ref('method_runs')
      - ref('participation_rates')
      - ref('projection_components')
      - ref('projection_flow_totals')
      - ref('projection_totals')
      - ref('projections')
      - ref('published_comparison')
      - ref('regions')
      - ref('statuses')
      - ref('studies')
      - ref('transition_rates')
      - ref('working_life_expectancies')

  - name: workbook
    label: The Excel workbook
    type: analysis
    description: A study's tables laid out for print, written by `worklife export`.
    owner: {name: Worklife}
    depends_on:
      - ref('backtests')
      - ref('input_files')
      - ref('input_notes')
      - ref('labels')
      - ref('life_tables')
      - ref('method_runs')
      - ref('participation_rates')
      - ref('projection_components')
      - ref('projection_flow_totals')
      - ref('projection_totals')
      - ref('projections')
      - ref('regions')
      - ref('statuses')
      - ref('studies')
      - ref('transition_probabilities')
      - ref('transition_rates')
      - ref('working_life_expectancies')
      - ref('working_life_prospects')
      - ref('working_life_tables')

  - name: bi_tools
    label: BI tools
    type: dashboard
    description: Dashboards on the published database, Parquet or PostgreSQL (docs/bi.md).
    owner: {name: Worklife}
    depends_on:
      - ref('chart_labour_force')
      - ref('chart_labour_force_regions')
      - ref('chart_labour_force_subregions')
      - ref('chart_scenarios')
      - ref('chart_working_life')
      - ref('chart_working_life_regions')
      - ref('input_notes')
      - ref('labels')
