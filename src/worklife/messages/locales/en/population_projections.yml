# The methods that project the population (methods/projections/population/).

# Why such a method did not run
projection.population_not_projected:
  problem: The population is not projected.
  remedy: "{reason}"
projection.needs_population_of_both_sexes: Needs a population table with both sexes.
projection.needs_population_in_year: Needs the population of {who} in {year}.
projection.needs_year: Needs a year in the population table, or `projection.base_year`.
projection.needs_every_age: Needs the population by age, from 0 to an open group such as 85+.
projection.needs_participation_of: Needs the participation of {who}.
projection.needs_mortality: Needs mortality from age 0 for every population.
projection.needs_fertility_of: Needs the fertility of {who}.

# Years and ages
projection.population_lacks_base_year:
  problem: The population table has no {year}, so its own projections start in {nearest}.
  remedy: Give the population of {year}, or set `projection.base_year` to {nearest}.
projection.steps: >-
  The population is projected to {last} in {step}-year steps (`projection.horizon`,
  `projection.step`).
projection.population_ends_at_age: >-
  The population table ends at {age}, and nobody lives beyond that age.
projection.matrix_too_large: >-
  projection_matrix is too large to hold every step; choose them in `matrix_years`.
projection.no_such_step:
  problem: no step starts in {years} (`matrix_years`)
  remedy: Choose among {steps}.
projection.in_cell:
  problem: for {who} aged {ages}, {fault:problem}
  remedy: "{fault:remedy}"

# Mortality and fertility
projection.constant: >-
  {component:mortality=Mortality|other=Fertility} is constant, unless a scenario gives it a path.
projection.constant_after: >-
  {component:mortality=Mortality|other=Fertility} is constant after {year}, unless a scenario gives
  it a path.
projection.sex_ratio_at_birth: >-
  {boys} boys are born for each girl (`projection.sex_ratio_at_birth`).
projection.fertility_without_pattern:
  problem: "`gross_reproduction_rate` has no pattern by age: every rate is zero"
  remedy: Give some rates.

# Migration
projection.closed_population: Without migration, the population is closed.
projection.migrants_by_standard_ages: >-
  Migrants are shared among the ages by the standard rates of Rogers and Castro.
projection.migration_period: >-
  Probabilities of migrating without `years` are taken to be over {years}
  {years:one=year|other=years}.
projection.migrants_shared:
  problem: >-
    The migrants of {area} are shared among its parts by their base population; a part with its own
    count keeps that.
  remedy: To choose the shares yourself, give a count for every part.
projection.migrants_place_unknown:
  problem: >-
    the {role:origin=origin|destination=destination|other=place} {region} (subgroup {subgroup}) is
    not projected
  remedy: Name a region and subgroup of the population table.
projection.migrants_subgroup_unknown:
  problem: the origin in any region (subgroup {subgroup}) is not projected
  remedy: Name a region and subgroup of the population table.
projection.migration_periods_differ:
  problem: the probabilities are over different periods
  remedy: Use one.
projection.route_twice:
  problem: a route out of {place} is given twice, once for a wider population
  remedy: Keep one.
projection.route_nested:
  problem: a route joins {region} to an area within or above it
  remedy: Name separate regions.
projection.migration_over_one:
  problem: the probabilities of migrating in {year} add up to more than 1
  remedy: Lower them.
projection.negative_population:
  problem: emigration leaves a negative population in {year} ({scenario})
  remedy: Lower it.

# Entries and exits
projection.rates_taken: "{method} ({scenario}) takes its entries and exits from {source}."
projection.rates_fitted: >-
  {method} ({scenario}) takes its entries and exits from relational rates fitted to the base year's
  participation.
projection.rates_lack_ages:
  problem: >-
    The transition rates do not cover the cohorts aged {ages}, which follow the base participation.
  remedy: Give rates for every age at which people work.
projection.probabilities_lack_ages:
  problem: >-
    The activity_probabilities do not cover the cohorts aged {ages}, which follow the base
    participation.
  remedy: Give probabilities for every age at which people work.
projection.no_such_rates:
  problem: "`rates: {source}` names no rates of activity for every population projected"
  remedy: "{suggestion}"
projection.probabilities_over_one:
  problem: the two probabilities add up to more than 1, which no rates give
  remedy: Use the method matrix for these probabilities.
projection.probabilities_incomplete:
  problem: >-
    they must cover every population projected, in its age groups of {step}
    {step:one=year|other=years}
  remedy: Add the rows, or set `projection.step` to the width of these groups.
projection.pension_rise_of_probabilities:
  problem: "`pension_age_rise` cannot shift activity_probabilities, which span whole age groups"
  remedy: Use exit_factor, or give the scenario its own probabilities.
projection.change_of_probabilities:
  problem: "`participation_change` needs a schedule, and the study has activity_probabilities"
  remedy: Use entry_factor and exit_factor.
projection.change_out_of_range:
  problem: "`participation_change` takes participation out of [0, 1] by {year}"
  remedy: Make it smaller at that age.
projection.factor_too_large:
  problem: a factor takes the probability of entry or exit above 1 in {year}
  remedy: Make it smaller at that age.
