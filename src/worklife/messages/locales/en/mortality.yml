# Ordinary life tables, and the one that each working life table takes.

mortality.deaths_not_used: Deaths are not used where there is a life table.
mortality.ratios_not_used: "mortality_ratios is not used: mortality is given by status."
mortality.no_life_expectancy:
  problem: >-
    the life table of {who} has no life expectancy: nobody dies at its last ages, or nobody reaches
    them
  remedy: End it with an open age group that has a death rate above zero.
mortality.closed_by_gompertz:
  problem: >-
    The life table gives no mortality from age {age}, so the years lived after it are an estimate.
  remedy: Add older age groups, or an open group with a death rate above zero.
  text: >-
    The life table gives no mortality from age {age}. It is closed by continuing the rise of the
    death rate over the {span} years before (Gompertz).
mortality.rises_within: >-
  Within ages {ages}, mortality rises towards that of the next group, if that is higher.
mortality.deaths_without_year:
  problem: there is no year, and the population is of {years}
  remedy: Add the column.
mortality.deaths_without_population:
  problem: >-
    The deaths of {who} give no life table: the population table has no rows of the same region,
    subgroup, sex and status.
  remedy: Add their population, or check that both tables use the same names.
  text: "{problem}"
mortality.no_shared_ages:
  problem: no age group fits the population's
  remedy: Use the same age groups.
mortality.added_to_shared_ages: >-
  Deaths and population are added up to the age groups that both have: {first} to {last}.
mortality.population_of_another_year:
  problem: The deaths of {years} are divided by the population of the nearest year.
  remedy: Add the population of the same years as the deaths.
  text: "{problem}"
mortality.more_deaths_than_people:
  problem: "{who} has far more deaths than people"
  remedy: Give both deaths and population in persons, not in thousands.
mortality.open_group_too_young:
  problem: >-
    Deaths and population end in the one group {ages}, which can overstate life expectancy by three
    years.
  remedy: Give older age groups if you can.
  text: >-
    Deaths and population end in the one group {ages}. Where the population has been growing, that
    can overstate life expectancy by three years. {remedy}
mortality.few_old_deaths:
  problem: >-
    There are fewer than {deaths} deaths at {ages} in {who}, so that death rate is partly estimated
    from younger ages.
  remedy: Check that no deaths are missing, or join years or places.
  text: >-
    There are fewer than {deaths} deaths at {ages} in {who}, so the death rate of that group
    continues the rise of the ages below, the more so the fewer they are. {remedy}
thin_data.death_rates_borrowed: >-
  Age groups with no deaths or no people take a death rate from the nearest ages.

mortality.needs_participation:
  problem: The table {table} gives no mortality by status without participation.
  remedy: Add a participation table or microdata.
  text: "{problem}"
mortality.taken_as_equal: >-
  Where it is not known how mortality differs by status, it is taken to be equal.
mortality.statuses_lacking:
  problem: >-
    Mortality is given for {given} only, so the status set {status_set} has no table with mortality
    by status.
  remedy: Give the mortality of every status, or of the active and the inactive.
  text: >-
    Mortality is given for {given}, not for all of {status_set}; that set has no table by status.

mortality.no_life_table:
  problem: No life table fits {who}, so there is no working life table.
  remedy: Add a life table of the same sex, for that region or for an area that contains it.
  text: "{problem}"
mortality.groups_split: The life table's age groups are split to fit; life expectancy is kept.
mortality.wider_population: >-
  For {key} {names} the life table is a wider population's (see life_table_{key}).
mortality.nearest_year: >-
  Years without a life table take that of the nearest year (see life_table_year).
mortality.distant_year:
  problem: The working life tables of {years} use a life table that is up to {gap} years away.
  remedy: Add a life table of a nearer year.
  text: >-
    Years without a life table take that of the nearest year (see life_table_year). For {years} it
    is up to {gap} years away.
tables.holds_for_all: "{file} has no column {key}, so it holds for {values} alike."
