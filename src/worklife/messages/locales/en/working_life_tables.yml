# Working life tables, and the shares of each status that they rest on.

methods.left_out: "{method} is left out for {who} (from {source}): {reason}."
methods.reason: "{reason:capital}."
methods.rates_too_high: >-
  the rates are too high for age groups this wide: a probability would leave [0, 1]
methods.rates_too_low: the relational rates are too low to be fitted to participation
methods.death_rates_too_high: death rates are so high that its probability of dying would reach 1
methods.no_single_peak: participation does not have a single peak
methods.no_rates: Too few were linked, or nobody who was linked was in one of the statuses.

working_life.counted_up_to: "{method} counts the years up to age {age} (1.15)."
working_life.ends_at: Working life ends at {age}.
working_life.ends_without_entries: >-
  Working life ends at {age}, and nobody enters at {ages} (`entries_in_last_group`).
working_life.exits_too_low: The exit rates of {who} are too low to retire all within the last group.
working_life.start_borrowed: >-
  At age {age}, the participation of {who} is a wider population's or another year's.
working_life.start_unknown:
  problem: No participation is known at age {age}, so everyone starts inactive there.
  remedy: "Add a participation table, or set `starts_inactive: true` if that is right."
working_life.start_in_one_status:
  problem: >-
    The multistate table starts everyone as {status}, though there are several inactive statuses.
  remedy: Add a population table by status to split them.
  text: At the first age everyone is {status}. A population by status would split them.
working_life.group_too_wide:
  problem: >-
    The age group {ages} is so wide that the traditional tables and the indirect rates can be wrong
    by many years.
  remedy: Quote sullivan, or give participation in narrower groups.
  text: >-
    The age group {ages} is too wide for participation at exact ages to be read from it. The
    traditional tables and those from indirect rates can then be wrong by many years; use sullivan.
working_life.several_peaks:
  problem: >-
    Participation does not rise to one peak and then fall in {who}, as the traditional tables
    assume.
  remedy: Do not rely on those tables' years by initial status there.
  text: >-
    In {count} of {total} schedules from {source} participation does not rise to one peak and then
    fall ({who}). The traditional tables assume that no age has both entries and exits, which two
    peaks contradict: do not rely on their years by initial status there.

working_life.moved_to_life_table_ages: >-
  Participation at {ages} is moved from the population's ages to the life table's
  (docs/wide_groups.md).
working_life.ages_within_unknown:
  problem: >-
    Participation is one figure for ages {ages}, so the years of work of {who} may be too many.
  remedy: >-
    Give participation in narrower groups, or a population table that divides those ages, up to 80+
    or older.
  text: >-
    Participation is one figure for ages {ages}, and no population says how old those people are in
    {who}, so the years of work may be too many. {remedy}
working_life.may_stop_at_74: >-
  Some surveys stop at age 74, and their rate for 65-74 is published as 65+. If yours is one, give
  it as 65-74: read as 65+ it can add more than a year of work.
thin_data.empty_age_groups: >-
  {count} of {total} age groups hold nobody, in {who}. They take their participation from the wider
  population, or else from the nearest ages.
thin_data.nobody_of_age:
  problem: Nobody at all is aged {ages}, so those ages copy their neighbours.
  remedy: If the data end earlier, shorten `age_groups`.
thin_data.ages_without_people:
  problem: >-
    Nobody was seen at over {gap} years of age in a row in {who}, so their participation at those
    ages is borrowed.
  remedy: Do not quote their years by sullivan or by the traditional tables.
  text: >-
    Nobody was seen at over {gap} years of age in a row in {who}. Their participation at those ages
    is borrowed, so do not quote their years by sullivan or by the traditional tables.

census.open_group_without_population:
  problem: "`split_open_group` needs the population aged {age} and over, by sex and age"
  remedy: Add those age groups to the population table.
census.too_few_groups:
  problem: there are too few age groups to continue into the open one
  remedy: Add a census_sample table.
census.fall_continued: >-
  Without a census_sample, the open group continues the fall of the two groups before.
census.open_group_split: Participation at {ages} is split by IPF.
census.verified_above_one:
  problem: found_active takes the participation of {who} above 1
  remedy: Give the census's active as first declared, before any such correction.
census.verified: The sample's found_active raises participation by up to {percent:.1f}%.
