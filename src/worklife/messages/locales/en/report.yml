# The report's sentences and headings. The terminal gives the same answers.

page:
  brand: Working life and the labour force
  index: Working life and the labour force
  index_lead: Each study's page is a single file that works offline and can be sent by e-mail.
  no_studies: There are no studies.
  no_answers: >-
    This study's files give neither years of working life nor a projection. The list of methods below
    says what each one needs.
  no_charts: >-
    The charts cannot be shown here. Save this file and open it in a recent browser, with JavaScript
    allowed.
  read_warnings: Read the warnings ({count}) before quoting a figure
  warnings: Warnings ({count})
  more_warnings: More warnings ({count})
  basis: Assumptions and checks
  backtests: How the projection methods would have done in the past
  assumptions: Assumptions and notes ({count})
  checks: "Checks of consistency: {passed} of {count} passed"
  methods: "Methods: {ran} of {count} ran"
  ran: ran.
  inputs: Input files ({count})
  not_used: not used
  elsewhere: There are no results of this kind for this selection. Choose another region or group.
  source: "Study: {title}"
  table: Show the numbers
  csv_point: CSV with decimal point
  csv_comma: CSV with decimal comma
  footer: >-
    Made by Worklife from the study “{study}”. Every result, unrounded and with its other variants, is
    in worklife.duckdb.
  other_warnings: Warnings on other methods and results ({count})
  other_warnings_lead: >-
    These do not bear on the answers at the top of the page. Read them before quoting another method,
    scenario or table.
  see_other_warnings: Before quoting another method, scenario or set of statuses, read its warnings
  no_one_method: Other results
  warnings_in_full: The warnings on the answers, in full ({count})
  brief_examples: Other examples

answer:
  working_life: Years of working life
  labour_force: The labour force
  female: A woman aged {age}
  male: A man aged {age}
  newborn_female: A newborn girl
  newborn_male: A newborn boy
  net_figure: "{years:.1f} years"
  gross_figure: "{years:.1f} gross years"
  net: >-
    {person} can expect to spend {years:.1f} years in the labour force{interval}, out of {ahead:.1f}
    years of life ahead.
  gross: >-
    {person} who lived to {end:.0f} would spend {years:.1f} gross years in the labour force{interval}.
  interval_95: " (95\u00a0% interval: {lower:.1f} to {upper:.1f})"
  interval_80: " (80\u00a0% interval: {lower} to {upper})"
  link_months: >-
    The moves are those between interviews {months:one=one month|other={months} months} apart.
  end_of_work: Only work before the age of {age} is counted.
  mortality_year: Mortality is that of {year}.
  borrowed: Some ages had too few cases, and borrow the rates of other ages or of a wider population.
  sampling_only: The intervals hold sampling error alone.
  bounds_by_status: >-
    Each status has an interval in the charts, but their sum has none. For one, put “activity” first
    in status_sets.
  period: >-
    The figures are averages for people who meet that year's rates at every age, and they count time
    seeking work as time in the labour force.
  start: The projection starts from {active} people in the labour force in {year}.
  horizon: By {year} there would be {active} people in it{interval}.
  change: "The change from {year} is {change:+.1f}\u00a0%."
  share: "They are {rate:.1f}\u00a0% of the population {ages}."
  no_interval: >-
    This method gives no interval. Its figures are what follows from those assumptions, and are not
    certain.
  persons: "{count:,.0f}"
  millions: "{count:,.2f}\u00a0million"
  method: "Method: {method:method_label}."

# Optional for a method: without one, the report gives the method's label.
explanation:
  multistate: >-
    Method: a multistate life table, which follows entries into the labour force, exits and deaths.
  sullivan: "Method: Sullivan's, which applies the participation of each age to a life table."
  gross_years: >-
    These are gross years: the sum of the participation rates, as if nobody died. They overstate the
    working life that can be expected.
  ensemble: >-
    Method: an ensemble in which trends, cohorts and convergence act as they did in other countries.
  constant_rates: >-
    Method: each age keeps the participation of the base year, unless the study assumes a change.
  multistate_overlay: >-
    Method: each cohort of a given population projection enters and leaves the labour force at the
    study's rates.
  cohort_component: >-
    Method: cohort components, in which people are born, enter and leave the labour force, and die.
  matrix: "Method: a projection matrix, whose moves follow a schedule of participation."
  cohort_participation: "Method: participation is carried forward cohort by cohort."
  target_interpolation: "Method: participation moves in a straight line towards given targets."

missing:
  life_table: This study has no life table that applies
  life_table_adds: >-
    Without one, years of working life can only be gross, as if nobody died. A life table would give
    the years that a person can really expect to be active and inactive. Where moves in and out of
    work are known, it would also give them for people who are active, or inactive, at each age, with
    their spread and their present value.
  life_table_how: >-
    To add it, put a file life_table.csv in the study's folder, with death rates by sex and age up to
    an open last group, and build again. The life tables of the UN's World Population Prospects and of
    the Human Mortality Database are also read as downloaded. The file starts like this, with your own
    figures:
  life_table_example: "sex,age,mx\nfemale,0,0.0080\nfemale,1-4,0.0003"
  population: This study has no population to project
  population_adds: >-
    A population by sex and age for future years would give the labour force of each of those years,
    its pyramid, its entries and exits, and the causes of its change.
  population_how: >-
    To add it, put a file population.csv in the study's folder, from the base year to the horizon, and
    build again. The files of the UN's World Population Prospects and of CONAPO are also read as
    downloaded. The file starts like this, with your own figures:
  population_example: "year,sex,age,population\n2030,female,15-19,1750000\n2030,female,20-24,1790000"

synthetic_tag:
  population: synthetic population
  all: synthetic data

agreement:
  title: Comparison with published figures
  sentence: "Published figures compared: {count:,} ({parts:semicolons}). See published_comparison."
  as_printed: "equal to the last printed digit: {count:,}"
  zero: "equal, but zeros: {count:,}"
  within_tolerance: "within a stated tolerance: {count:,}"
  differs: "different: {count:,}"

thinned:
  title: What this page leaves out
  why: >-
    To stay small enough to send, the page holds only part of these results. The database has them
    all.
  here: To keep the page small, only part of the results is here.
  level: regions of level {level}
  main_ends: The main result has only its first and last years.
  main_fifth: The main result has only its first, last and every fifth year.
  other_none: Other scenarios and statuses are left out.
  other_ends: Other scenarios and statuses have only their first and last years.
  other_fifth: Other scenarios and statuses have only their first, last and every fifth year.

dataset:
  active_years: Years active
  participation: Participation
  transitions: Entry and exit rates
  expectancies: Years in each status
  totals: Projected totals
  pyramids: Projected pyramids
  flows: Flows
  components: Causes of change
  links: Linked interviews
