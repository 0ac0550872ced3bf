# For each sheet of export/sheets.py: the tab, the title, the units and the note at the foot.
# Excel allows a tab 31 characters.

sheet:
  summary_tab: Summary
  summary_title: Years of working life at the first age
  summary_units: Years per person.
  summary_note: >-
    For the whole population of that age. The active include the unemployed. Intervals hold sampling
    error alone.
  participation_tab: Participation
  participation_title: Participation rates by age and sex
  participation_units: Per cent of the population.
  participation_note: >-
    A survey's year is the mean of the periods read. Intervals hold sampling error alone.
  life_table_tab: Life table
  life_table_title: Life tables
  life_table_units: Rates per person-year; life expectancy in years.
  life_table_note: >-
    In the age groups of the mortality given. A working life table may use that of another year or a
    wider area, which is then shown too.
  rates_tab: Transition rates
  rates_title: Rates of entering and leaving each status
  rates_units: Moves per person-year.
  rates_note: >-
    A rate can pass 1. It differs from moves over person-years where it was smoothed, borrowed or
    estimated by the generator. Rates from different intervals do not compare.
  probabilities_tab: Probabilities
  probabilities_title: Transition probabilities
  probabilities_units: From 0 to 1.
  probabilities_note: >-
    The status at the start of the next age group (lower heading), by the status at the start of this
    one (upper heading).
  working_life_table_tab: Working life table
  working_life_table_title: Working life tables
  working_life_table_units: Persons, years and moves of the life table's cohort.
  working_life_table_note: >-
    Survivors are at the first exact age of the group. The share is of the years lived in the group.
    Entries and exits are those of the status above them; exits leave out deaths.
  expectancies_tab: Expectancies
  expectancies_title: Years ahead in each status, by age and status at that age
  expectancies_units: Years per person.
  expectancies_note: If the rates of that year held for life. Intervals hold sampling error alone.
  prospects_tab: Spread
  prospects_title: The spread and end of the working life ahead
  prospects_units: Years, apart from the probability and the number of spells.
  prospects_note: >-
    The spread is between persons, and too small, since everyone of one age and status has the same
    rates. Spells and the final exit depend strongly on the interval between interviews; the final
    exit is not an age of retirement.
  present_value_tab: Present value
  present_value_title: Present value of the earnings ahead
  present_value_units: Per person, in the unit that each block names.
  present_value_note: Expected earnings from that age on, discounted to it.
  methods_tab: Methods compared
  methods_title: Years of working life by each method
  methods_units: Years per person, at the first age.
  methods_note: >-
    For the whole population of that age. Indirect rates are estimated from participation, with no
    move observed.
  totals_tab: Projection
  totals_title: The labour force by method and scenario
  totals_units: Persons, and rates in per cent.
  totals_note: >-
    Populations and rates cover the ages that each block names, and compare only where those are the
    same. Intervals take the population as known.
  labour_force_tab: Labour force by age
  labour_force_title: The projected labour force by age and sex
  labour_force_units: Persons.
  labour_force_note: >-
    Years between those of the population given, or between the steps of the projection, are
    interpolated.
  projected_rates_tab: Projected participation
  projected_rates_title: Projected participation rates by age and sex
  projected_rates_units: Per cent of the population.
  projected_rates_note: Only the ensemble has intervals.
  regions_tab: Labour force by region
  regions_title: The projected labour force by region
  regions_units: Persons.
  regions_note: >-
    An area includes those indented below it, so do not add up a column. Regions add up to their area
    only where their populations do.
  flows_tab: Flows
  flows_title: Entries to and exits from the labour force
  flows_units: Persons, in the period that starts in each year.
  flows_note: >-
    End = start + entries - exits - (deaths less net migrants) + fit. Entries and exits are gross in
    the multistate overlay and cohort components, and otherwise net.
  components_tab: Components
  components_title: Components of the change in the labour force
  components_units: Persons.
  components_note: The four add up to the change since the first year.
  backtests_tab: Backtests
  backtests_title: How each method would have done, by years ahead
  backtests_units: Errors in percentage points of participation; coverage in per cent.
  backtests_note: >-
    Means over the groups of sex and age. Compare methods on the same rows. The ensemble was fitted on
    years up to 2019, which flatters it before then.
