# The warning of each rule in methods/plausibility/ranges.py.

plausibility.other_cases: It is not the only case ({cases}).
plausibility.variant: "({words:spaced})"
plausibility.dated: "{figure} ({when})"
plausibility.decimal: "{figure:.1f}"
plausibility.two_digits: "{figure:.2g}"
plausibility.whole_number: "{figure:.0f}"
plausibility.percent: "{figure:.1f}\u00a0%"

plausibility.life_expectancy:
  problem: >-
    In the age group {ages} of {who}, life expectancy is {figure}, where {low} to {high} is
    plausible.
  remedy: Check the mortality of that group and the older ones, and its unit.
  text: &with_other_cases "{problem}{others:none=|other= {others}} {remedy}"
plausibility.death_rate_of_one_age:
  problem: The death rate at {ages} of {who} is {figure} times that of the ages beside it.
  remedy: &one_cell Check that cell for a misplaced digit.
  text: *with_other_cases
plausibility.mortality_of_the_sexes:
  problem: >-
    In {who}, men's life expectancy less women's is {figure}, where {low} to {high} is plausible.
  remedy: &swapped Check that the sexes are not swapped.
  text: *with_other_cases
plausibility.life_expectancy_change:
  problem: "The life expectancy at {age} of {series} jumps: {path}."
  remedy: &same_definitions >-
    Check that those dates are whole, and have the same units and definitions.
  text: *with_other_cases
plausibility.life_expectancy_so_far:
  problem: >-
    In the age group {ages} of {who}, life expectancy is {figure}, where {low} to {high} is
    plausible.
  remedy: Check that death rates (mx) are not headed as probabilities (qx).
  text: *with_other_cases

plausibility.population_lacks_years:
  problem: The population of {series} lacks {when}, unlike that of the others.
  remedy: Add those rows, or check that the name is the same in every year.
  text: *with_other_cases
plausibility.population_change:
  problem: "The population of {series} jumps: {path}."
  remedy: *same_definitions
  text: *with_other_cases
plausibility.population:
  problem: The population of {who} is {figure}, where {low} to {high} is plausible.
  remedy: Check its unit, or the decimals of the weights.
  text: *with_other_cases
plausibility.population_beside_table:
  problem: >-
    The people behind the participation of {who} are {figure} times those of the population table.
  remedy: Check that both are in persons, not in thousands, and of the same area.
  text: *with_other_cases
plausibility.sex_ratio:
  problem: >-
    In {who}, the number of men for each woman is {figure}, where {low} to {high} is plausible.
  remedy: Check that both sexes are whole and in the same unit.
  text: *with_other_cases
plausibility.sex_ratio_of_the_old:
  problem: >-
    In {who}, men of 75 and over are {figure} times as many as the women and the younger ages
    suggest.
  remedy: *swapped
  text: *with_other_cases
plausibility.population_of_one_age:
  problem: The population aged {ages} of {who} is {figure} times that of the ages beside it.
  remedy: *one_cell
  text: *with_other_cases
plausibility.total_fertility:
  problem: >-
    In {who}, the number of children a woman bears is {figure}, where {low} to {high} is plausible.
  remedy: Give births per woman and year, not per age group.
  text: *with_other_cases

plausibility.participation_of_the_sexes:
  problem: In {who}, women of 25-54 are more active than men by {figure} points.
  remedy: Check that the sexes are not swapped, and that these are the active.
  text: *with_other_cases
plausibility.participation:
  problem: The participation at 25-54 of {who} is {figure}, where {low} to {high} is plausible.
  remedy: Check that these are the active, and that no share was divided by 100 twice.
  text: *with_other_cases
plausibility.participation_of_one_age:
  problem: The participation at {ages} of {who} is {figure} points from that of the ages beside it.
  remedy: *one_cell
  text: *with_other_cases
plausibility.participation_change:
  problem: "The participation at 25-54 of {series} jumps: {path}."
  remedy: *same_definitions
  text: *with_other_cases
plausibility.survey_participation:
  problem: "The share active in {series} jumps: {path}."
  remedy: *same_definitions
  text: *with_other_cases

plausibility.working_years:
  problem: >-
    From age {age}, the number of years active of {who} is {figure}, where {low} to {high} is
    plausible.
  remedy: Check the units of the rates, and which statuses count as active.
  text: *with_other_cases
plausibility.working_years_change:
  problem: "The years active from age {age} of {series} jump: {path}."
  remedy: *same_definitions
  text: *with_other_cases
plausibility.projected_population:
  problem: "The projected population of {series} changes too fast: {path}."
  remedy: Check the units of migration, fertility and the scenario's assumptions.
  text: *with_other_cases
plausibility.projected_participation:
  problem: "The projected share active in {series} changes too fast: {path}."
  remedy: Check the rates, the targets and the scenario's assumptions.
  text: *with_other_cases
plausibility.projected_active:
  problem: "The projected labour force of {series} jumps: {path}."
  remedy: Check the population, the targets and the scenario's assumptions for those years.
  text: *with_other_cases
