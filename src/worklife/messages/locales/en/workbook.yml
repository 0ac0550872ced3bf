# The texts of the Excel workbook.

workbook:
  contents: Contents
  about: Working life tables and labour force projections, computed with Worklife.
  alert: >-
    Warnings on this study's main results: {count}. Read them in Contents before quoting a figure.
  warnings: Warnings
  assumptions: Assumptions
  left_out: Not in this workbook
  regions_left_out: "Regions left out: {count}. Choose them with --region."
  years_left_out: "Years left out: {years}. Choose them with --year."
  sheet_left_out: Left out, having nothing for the regions and years chosen.
  in_sheets: "{remark} Sheets: {sheets}."
  rest: >-
    Tables by age show the default method. Other methods and scenarios by age, and single quarters,
    are in worklife.duckdb and the Parquet files.
  borrowed: >-
    Shaded figures rest in part on an empty cell, which took its value from other ages or a wider
    population.
  source: "Source: computed with Worklife from the files in the sheet Sources."
  sources_tab: Sources
  sources_title: Sources, methods and assumptions
  methods: Methods
  methods_of_tables: >-
    Each block names its method. Working life tables and indirect rates follow Partida (2019).
    Multistate tables follow people in and out of the labour force; Sullivan's weight the life table
    by participation; gross years ignore mortality.
  methods_of_projections: >-
    Projections by cohort components follow Partida (2019); the matrix, Tabah (1968); the multistate
    overlay, CONAPO (2008); participation by cohort, Bermúdez and Planelles (2011). The manual's page
    docs/methods.md describes them all.
  key_subgroup: Subgroup
  key_status_set: Statuses
  key_measure: Indicator
  key_component: Component
  key_origin_year: Last year of data
  all_ages: All ages
  ages_from: ages {start} and over
  ages_between: ages {start} to {end}
  first_year: since {year}
  at_the_start: "{status} at that age"
  stay: "{start}: years {status}"
  link: "{months}-month interval"
  projection: "{method}, scenario {scenario}"
  default_projection: "{method}, scenario {scenario} (default)"
  valuation: "in {unit}; earners: {earners}; discount {discount:g} %, growth {growth:g} % a year"
  money: the money of the earnings table
  annual_earnings: years of earnings at that age
  other_warnings: "Warnings on other methods and results: {count}. They are in the sheet Sources."

workbook_status_set:
  activity: activity
  employment: employment
  formality: formality

measure:
  years_active: Years active
  years: Years
  life_expectancy: Life expectancy
  lower_95: Lower, 95 %
  upper_95: Upper, 95 %
  lower_80: Lower end of the 80 % interval
  upper_80: Upper end of the 80 % interval
  participation: Participation rate
  mx: Death rate (mx)
  qx: Probability of dying (qx)
  lx: Survivors (lx)
  survivors: Survivors
  person_years: Person-years
  person_years_ahead: Person-years ahead
  share: Share
  events: Moves
  rate: Rate
  entries: Entries
  exits: Exits
  deaths: Deaths
  years_sd: Standard deviation
  years_p10: 10th percentile
  years_p25: 25th percentile
  years_p50: Median
  years_p75: 75th percentile
  years_p90: 90th percentile
  probability_never_active: Never active again
  spells: Spells of activity
  age_at_final_exit: Age at final exit
  population: Population
  active: Labour force
  active_lower: Labour force, lower (80 %)
  active_upper: Labour force, upper (80 %)
  crude_rate: Crude participation rate
  standardised_rate: Standardised rate
  growth: Yearly growth
  inactive_per_active: Inactive per active
  step_years: Years in the period
  active_at_start: Labour force at the start
  active_at_end: Labour force at the end
  net_loss: Deaths less net migrants
  net_migrants: Net migrants
  adjustment: Fit to the area above
  replacement_ratio: Replacement ratio
  mean_absolute_error: Mean absolute error
  coverage: Within the 80 % interval
