# The texts of the report's charts. The page's script fills them, and knows only a plain `{field}`.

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
  ceiling: >-
    So that the main ages can be read, the scale stops at {top}. The numbers and the CSV have the
    higher values.
  surveyed: >-
    The population that the survey or census sample represents, which may not be that of a projection.
  indirect: These rates were not observed. They are estimated from participation with a model.
  years: The years that a person of each age can expect to live in each status from then on.
  gross: "Gross years: deaths are not counted."
  shares_mortality: >-
    Where a region or group has no life table of its own, that of a wider population is used.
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
  gross_flows: >-
    Entries and exits are gross: all the moves that the method's rates imply, so one person can count
    many times. They compare only within a method. Losses are negative.
  net_flows: "Entries and exits are net: only the balance of each cohort counts. Losses are negative."
  components: >-
    Each bar is the change due to one cause. The interaction is that of age structure and
    participation.
  crude: Crude rates, which also reflect the ages of each population.
  ends: >-
    Of {count}, the chart shows the {shown} highest, the {shown} lowest, the wider area and the one
    selected. The numbers and the CSV have them all.
  absent: "Not shown for lack of a result for this selection: {count}."
  links: >-
    Only linked interviews give entry and exit rates. People who are not linked are assumed to move
    like those who are. Where the survey does not number its visits, “not found” includes those whose
    turn in the sample had ended.
  backtests: >-
    Mean absolute error of participation by sex and age, in percentage points, for the whole
    population. From each origin, a method saw only the data up to that year; all are compared on the
    same origins. The ensemble's coefficients were fitted on years up to 2019, which flatters it
    before then.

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
  yes: yes

flow:
  entries: Entries
  exits: Retirements and other exits
  deaths: Deaths
  net_loss: Deaths and net migration
  net_migrants: Net migration
  adjustment: Fit to the wider area
  net_change: Net change

fate:
  linked: Linked
  not_found: Not found
  rejected: Match not usable
  rotated_out: Left the sample by design
  no_later_period: No later survey to link to
  left_out: Outside the study (age, residence, non-response)
