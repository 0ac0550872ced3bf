# What every projection may say (methods/projections/). overlays.yml and
# population_projections.yml have what is said by one family alone.

# The base year and the horizon
projection.base_year: The base year is {year} (`projection.base_year`).
projection.participation_without_year:
  problem: Participation has no year, so the projection starts in the population's first, {year}.
  remedy: Set `projection.base_year`.
projection.partial_base_year:
  problem: >-
    The survey covers only part of the base year {year}, so the projection carries that season's
    participation.
  remedy: Set `projection.base_year` to a whole year to avoid it.
projection.base_year_not_observed:
  problem: "`projection.base_year` is {year}, in which participation was not observed"
  remedy: Choose one of {observed}.
projection.horizon_too_far:
  problem: "`projection.horizon` is over {most} years after the base year {base_year}"
  remedy: Choose an earlier year.
projection.horizon_too_early:
  problem: "`projection.horizon` is {horizon}, before the base year {base_year}"
  remedy: Choose a later year.
projection.too_many_cells:
  problem: a projection would have {cells:,} cells of place, sex, age and year
  remedy: "The limit is {most:,}: lower `projection.horizon`, or split the study."

# Participation and population
projection.needs_participation: "Needs participation: microdata or a participation table."
projection.participation_borrowed:
  problem: >-
    No participation is known for {who}, so the projection uses a wider population's or another
    year's.
  remedy: Give their participation in the base year, or choose another `projection.base_year`.
  text: >-
    No participation is known for {who}: a wider population's or another year's is used. {remedy}
projection.regions_without_population: >-
  Regions {regions} are not projected: the population table does not have them.
projection.population_interpolated: Between the years given, the population lies on straight lines.
projection.age_groups_split: >-
  The population's age groups are split along a smooth curve; totals are kept.
projection.open_group_split:
  problem: The population aged {ages} is split by age along an exponential decline.
  remedy: Give older age groups if you can.
projection.open_group_ages:
  problem: >-
    The population of {who} has one group for ages {ages}, so the projection misses the ageing
    within it and may count too many active.
  remedy: Give older age groups if you can.
projection.population_without_ages:
  problem: the only age group is {ages}
  remedy: Give it by age.

# Runs and their assumptions
projection.scenario_not_run:
  problem: The scenario {scenario} did not run by {method}.
  remedy: "{reason}"
projection.ages_not_projected:
  problem: "no age that is projected lies within `ages: {ages}`"
  remedy: Choose other ages.
projection.place_not_projected:
  problem: >-
    an assumption names the {key:region=region|other=subgroup} '{name}', which is not projected
  remedy: "{suggestion}"
projection.method_with_assumptions: "{method} with assumptions"
projection.first_step_jumps:
  problem: >-
    {method} moves participation by up to {points:.0f} points in its first {step}-year step ({who}).
  remedy: >-
    Do not read that jump as a trend: it is the method settling at the level that its rates imply.
  text: >-
    {problem} That is the method settling at the level that its rates imply, not a trend
    (docs/projections.md).

# The pension age
projection.pension_rise_in_base:
  problem: "`pension_age_rise` is set for the whole projection, so `base` includes it too."
  remedy: To see its effect, move it to a scenario.
projection.pension_rise_in_wide_group:
  problem: >-
    The effect of `pension_age_rise` is uncertain: participation is one figure for ages {ages}, so
    the ages at which people leave are assumed.
  remedy: Give participation in narrower groups.
projection.pension_rise_understated:
  problem: >-
    `pension_age_rise` is understated: many still work at the last age of the tables, and no one is
    projected to work past it.
  remedy: Give participation at older ages.
projection.pension_rise_without_ages:
  problem: "`pension_age_rise` needs age groups on both sides of {age}"
  remedy: Give participation in narrower groups, or change `exits_shift_from`.

# Regions and subgroups
regions.sum_of_subgroups: The whole population is the sum of {subgroups}.
regions.sum_of_regions: An area with no population of its own is the sum of its regions.
regions.projected_as_sum: >-
  {areas} is projected as the sum of its regions, which have migration or assumptions that it lacks.
regions.populations_do_not_add_up:
  problem: >-
    The populations of the regions of {areas} do not add up to its own, so their labour force does
    not either.
  remedy: If they should, give every region in the population table and check their totals.
regions.fitted_to_area:
  problem: >-
    In {method} ({scenario}), making the regions add up to the area above them moves a population by
    {percent:.1f}% ({population_of}).
  remedy: Check that the regions' tables agree with the area's, and compare unadjusted_population.
  text: >-
    {method} ({scenario}): fitting regions to the area above them moves a rate by at most
    {points:.2f} points ({rate_of}) and a population by {percent:.1f}% ({population_of}). See
    unadjusted_rate and unadjusted_population.
regions.part_exceeds_whole:
  problem: >-
    An assumption for a part of {who} moves more people than the whole has, so the whole shows less
    than that change.
  remedy: Check that the part's population and participation fit within the whole's.

# Faults in the section `projection` of study.yml (inputs/scenarios.py)
scenarios.ages_reversed:
  problem: "'{ages}' ends before it starts"
  remedy: Write the younger age first, as in 15-24.
scenarios.out_of_range:
  problem: give values from {low:g} to {high:g}
  remedy: See docs/scenarios.md for the assumptions.
scenarios.cannot_differ:
  problem: it cannot differ by `{key}`
  remedy: Remove `{key}` from it.
scenarios.unknown_method:
  problem: "'{name}' is no method"
  remedy: "{suggestion}"
scenarios.not_taken:
  problem: "{method} does not take {keys}"
  remedy: See docs/scenarios.md for what each method takes.
scenarios.preset_of_another:
  problem: the presets of {method} are {presets}
  remedy: Choose one of them, or another method.
