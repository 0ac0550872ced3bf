# Both languages have the same keys and {fields}.
number:
  decimal: "."
  thousands: ","
  millions: "{count}\u00a0million"
  of: ""

page:
  brand: Working life and the labour force
  index: Working life and the labour force
  index_lead: Each study's page is a single file that works offline and can be sent by e-mail.
  no_studies: There are no studies.
  no_answers: This study's files give neither years of working life nor a projection. The list of methods below says what each one needs.
  no_charts: The charts cannot be shown here. Save this file and open it in a recent browser, with JavaScript allowed.
  read_warnings: Read the warnings ({count}) before quoting a figure
  warnings: Warnings ({count})
  more_warnings: More warnings ({count})
  in_english: The technical notes below are in English.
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
  footer: Made by Worklife from the study “{study}”. Every result, unrounded and with its other variants, is in worklife.duckdb.

answer:
  working_life: Years of working life
  labour_force: The labour force
  female: A woman aged {age}
  male: A man aged {age}
  newborn_female: A newborn girl
  newborn_male: A newborn boy
  net_figure: "{years} years"
  gross_figure: "{years} gross years"
  net: "{person} can expect to spend {years} years in the labour force{interval}, out of {ahead} years of life ahead."
  gross: "{person} who lived to {end} would spend {years} gross years in the labour force{interval}."
  interval_95: " (95\u00a0% interval: {lower} to {upper})"
  interval_80: " (80\u00a0% interval: {lower} to {upper})"
  link_months: The moves are those between interviews {months} apart.
  end_of_work: Only work before the age of {age} is counted.
  mortality_year: Mortality is that of {year}.
  borrowed: Some ages had too few cases, and borrow the rates of other ages or of a wider population.
  sampling_only: The intervals hold sampling error alone.
  bounds_by_status: Each status has an interval in the charts, but their sum has none. For one, put “activity” first in status_sets.
  period: The figures are averages for people who meet that year's rates at every age, and they count time seeking work as time in the labour force.
  start: The projection starts from {active}{of} people in the labour force in {year}.
  horizon: By {year} there would be {active}{of} people in it{interval}.
  change: The change from {year} is {change}.
  share: They are {rate} of the population {ages}.
  no_interval: This method gives no interval. Its figures are what follows from those assumptions, and are not certain.

explanation:
  multistate: "Method: a multistate life table, which follows entries into the labour force, exits and deaths."
  sullivan: "Method: Sullivan's, which applies the participation of each age to a life table."
  gross_years: "These are gross years: the sum of the participation rates, as if nobody died. They overstate the working life that can be expected."
  ensemble: "Method: an ensemble in which trends, cohorts and convergence act as they did in other countries."
  constant_rates: "Method: each age keeps the participation of the base year, unless the study assumes a change."
  multistate_overlay: "Method: each cohort of a given population projection enters and leaves the labour force at the study's rates."
  cohort_component: "Method: cohort components, in which people are born, enter and leave the labour force, and die."
  matrix: "Method: a projection matrix, whose moves follow a schedule of participation."
  cohort_participation: "Method: participation is carried forward cohort by cohort."
  target_interpolation: "Method: participation moves in a straight line towards given targets."

missing:
  life_table: This study has no life table that applies
  life_table_adds: Without one, years of working life can only be gross, as if nobody died. A life table would give the years that a person can really expect to be active and inactive. Where moves in and out of work are known, it would also give them for people who are active, or inactive, at each age, with their spread and their present value.
  life_table_how: "To add it, put a file life_table.csv in the study's folder, with death rates by sex and age up to an open last group, and build again. The life tables of the UN's World Population Prospects and of the Human Mortality Database are also read as downloaded. The file starts like this, with your own figures:"
  life_table_example: "sex,age,mx\nfemale,0,0.0080\nfemale,1-4,0.0003"
  population: This study has no population to project
  population_adds: A population by sex and age for future years would give the labour force of each of those years, its pyramid, its entries and exits, and the causes of its change.
  population_how: "To add it, put a file population.csv in the study's folder, from the base year to the horizon, and build again. The files of the UN's World Population Prospects and of CONAPO are also read as downloaded. The file starts like this, with your own figures:"
  population_example: "year,sex,age,population\n2030,female,15-19,1750000\n2030,female,20-24,1790000"

synthetic:
  population: synthetic population
  all: synthetic data

agreement:
  title: Comparison with published figures
  sentence: "Published figures compared: {count} ({parts}). See published_comparison."
  as_printed: "equal to the last printed digit: {count}"
  zero: "equal, but zeros: {count}"
  within_tolerance: "within a stated tolerance: {count}"
  differs: "different: {count}"

thinned:
  title: What this page leaves out
  why: To stay small enough to send, the page holds only part of these results. The database has them all.
  here: "To keep the page small, only part of the results is here."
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

section:
  observed: Participation and working life
  projected: The projection
  compared: Comparisons
  survey: The survey

control:
  search: Find a region
  found: "Found: {count}"
  region: Region
  subgroup: Group
  sex: Sex
  year: Year
  statuses: Statuses
  initial: Starting status
  variant: Method and scenario
  horizon: Year projected

figure:
  participation: Participation by age
  participation_trend: Participation over time, at selected ages
  transitions: Entry and exit rates by age
  years: Years ahead in each status, by age
  years_trend: Years of working life over time
  pyramid: The population by age and status
  labour_force: The projected labour force
  crude_rate: The projected participation rate
  projected_pyramid: The projected population by age and status
  flows: Flows into and out of the labour force
  components: Why the labour force changes from {start} to {end}
  years_by_regions: Years of working life by region
  years_by_subgroups: Years of working life by group
  rate_by_regions: Projected participation by region
  rate_by_subgroups: Projected participation by group
  links: How many people were found again

note:
  participation: The share of people who work or seek work.
  midpoints: Each age group is drawn at its middle, and an open one as if it spanned five years.
  transitions: Moves for each year lived in the status of origin; short spells can take a rate above 1.
  ceiling: "So that the main ages can be read, the scale stops at {top}. The numbers and the CSV have the higher values."
  surveyed: The population that the survey or census sample represents, which may not be that of a projection.
  indirect: These rates were not observed. They are estimated from participation with a model.
  years: The years that a person of each age can expect to live in each status from then on.
  gross: "Gross years: deaths are not counted."
  shares_mortality: Where a region or group has no life table of its own, that of a wider population is used.
  mixed_methods: The methods differ, which can explain part of a difference.
  mixed_sources: The years come from different sources, which can explain part of a change.
  interval_lines: "Bands, or upright strokes, are 95\u00a0% intervals of sampling error."
  interval_rows: "Strokes are 95\u00a0% intervals of sampling error."
  fan: "The 80\u00a0% interval holds the uncertainty of participation alone: it takes the future population as known. In tests on past years, such intervals of totals proved too narrow."
  borrowed: Hollow marks rest partly on rates borrowed from other ages or a wider population.
  floats: The scale need not start at zero.
  other_year: There are no results here for {year}; these are for {found}.
  widths: The age groups differ in width, so their bars do not compare directly.
  thick_line: The thick line is the method and scenario selected.
  scenario: The scenario changes those assumptions.
  other_ages: Methods that cover other ages are left out, since their rates do not compare.
  gross_flows: "Entries and exits are gross: all the moves that the method's rates imply, so one person can count many times. They compare only within a method. Losses are negative."
  net_flows: "Entries and exits are net: only the balance of each cohort counts. Losses are negative."
  components: Each bar is the change due to one cause. The interaction is that of age structure and participation.
  crude: Crude rates, which also reflect the ages of each population.
  ends: Of {count}, the chart shows the {shown} highest, the {shown} lowest, the wider area and the one selected. The numbers and the CSV have them all.
  absent: "Not shown for lack of a result for this selection: {count}."
  links: Only linked interviews give entry and exit rates. People who are not linked are assumed to move like those who are. Where the survey does not number its visits, “not found” includes those whose turn in the sample had ended.
  backtests: Mean absolute error of participation by sex and age, in percentage points, for the whole population. From each origin, a method saw only the data up to that year; all are compared on the same origins. The ensemble's coefficients were fitted on years up to 2019, which flatters it before then.

column:
  method: Method
  horizon: "Years ahead: {horizon}"
  origins: "origins: {origins}"
  coverage: "{method}: within its 80\u00a0% interval"
  identity: Identity
  comparisons: Comparisons
  largest_error: Largest error
  tolerance: Tolerance
  file: File
  rows_read: Rows read
  rows_left_out: Rows left out
  panel: Panel
  series: Series
  lower: Lower bound ({level} %)
  upper: Upper bound ({level} %)
  borrowed: Borrowed rates
  study: Study
  selection: Selection
  caution: Caution

unit:
  percent: Per cent
  years: Years
  per_year: Moves per person-year
  persons: People
  thousands: Thousands of people
  millions: Millions of people
  interviews: Interviews

word:
  whole: Whole area
  everyone: Everyone
  undated: Undated
  age: Age
  exact_age: Exact age
  year: Year
  period: Period
  regions: Region
  subgroups: Group
  range: "{start} to {end}"
  and_over: "{start}+"
  quarter: "{year} Q{quarter}"
  first_interview: First interview
  month: one month
  months: "{n} months"
  apart: interviews {months} apart
  months_later: "{months} later"
  entry: Entry, of the inactive
  exit: Exit, of the active
  from: "From: {status}"
  to: "To: {status}"
  initially: "Status at that age: {status}"
  from_age: at age {age}
  aged_from: aged {start} and over
  aged_between: aged {start} to {end}
  all_ages: of all ages
  population: Population {ages}
  fan: "80\u00a0% interval"
  active_in: Active in {year}
  cause: Cause
  change: Change
  "yes": "yes"

sex:
  female: Women
  male: Men
  both: Both sexes

status:
  active: Active
  inactive: Inactive
  employed: Employed
  unemployed: Unemployed
  formal: Formal job
  informal: Informal job

method:
  multistate: Multistate table
  sullivan: Sullivan's method
  gross_years: Gross years (no mortality)
  ensemble: Ensemble
  constant_rates: Constant rates
  multistate_overlay: Multistate overlay
  cohort_component: Cohort components
  matrix: Projection matrix
  cohort_participation: Cohort participation
  target_interpolation: Towards targets

flow:
  entries: Entries
  exits: Retirements and other exits
  deaths: Deaths
  net_loss: Deaths and net migration
  net_migrants: Net migration
  adjustment: Fit to the wider area
  net_change: Net change
  size: Size of the population
  age_structure: Age structure
  participation: Participation
  interaction: Interaction

fate:
  linked: Linked
  not_found: Not found
  rejected: Match not usable
  rotated_out: Left the sample by design
  no_later_period: No later survey to link to
  left_out: Outside the study (age, residence, non-response)
