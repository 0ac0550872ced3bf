# What must be true of each kind of table, and what is assumed where it says nothing.

# Every table
tables.not_by_sex:
  problem: The table is not by sex, so women and men are given the same rates.
  remedy: Do not quote the results by sex.
  text: "{file} is not by sex, so women and men are given the same rates. {remedy}"
tables.only_both_sexes: Every row is of both sexes, so the table is not by sex.
tables.repeated_row:
  problem: an earlier row has the same {keys}
  remedy: Remove one, or add the column that tells them apart ({usual_keys}).
tables.ages_overlap:
  problem: the age group overlaps another
  remedy: "A subtotal needs all its parts. age_end is inclusive: 15 and 19, then 20 and 24."
tables.ages_missing:
  problem: ages {first:g} to {last:g} are missing
  remedy: Add their row.
tables.all_beyond_last_age:
  problem: every age is {age} or more, where age_groups ends working life
  remedy: Raise the last of age_groups in study.yml.
tables.closed_at_last_age: >-
  Working life ends at {age} (age_groups): {rows} older {rows:one=row is|other=rows are} left out,
  and a group that runs past that age ends there.
tables.age_groups_not_poolable:
  problem: this age group is not in every year, region and sex, so years cannot be pooled
  remedy: Use the same age groups throughout, or remove `pool_years` from study.yml.

# Statuses
tables.dead_as_status:
  problem: "'{status}' is taken for death, and nobody lives in that status"
  remedy: Remove the row, or give the status another name.
statuses.whole_beside_parts:
  problem: "'{whole}' includes {parts}, so those people would count twice"
  remedy: Remove the rows of '{whole}', or those of its parts.
statuses.not_known_if_active:
  problem: Worklife cannot tell whether '{status}' is active
  remedy: Correct it, or list the active statuses under `active_statuses` in study.yml.
statuses.all_of_one_kind:
  problem: the statuses {statuses} are all {are_active:true=active|false=inactive}
  remedy: Give both kinds, and check `active_statuses` in study.yml.

# Life tables
tables.mortality_starts_late:
  problem: >-
    ages {wanted:g} to {last:g} are missing: mortality starts at {given:g}, and working life at
    {wanted:g}
  remedy: Add those ages, or start `age_groups` and the other tables at {given:g}.
tables.survival_column: Of {columns}, survival is taken from {used}.
tables.person_years_not_used: person_years is used only beside lx.
tables.all_die_early:
  problem: all die before the last age
  remedy: End the table here.
tables.rows_after_extinction: >-
  {rows} {rows:one=row comes|other=rows come} after {column} reaches {value}, when nobody is alive,
  and {rows:one=is|other=are} left out.
tables.survivors_rise:
  problem: survivors rise at the next age
  remedy: Correct one of them.
tables.impossible_person_years:
  problem: the survivors of this age and the next cannot live these years
  remedy: Give nLx, not Tx, with the radix of lx.
tables.no_radix:
  problem: nobody is alive
  remedy: Start from a radix.
tables.all_die_in_last_group: Nobody outlives the last age group, so they live half of it.

# Counts of persons, and ratios
tables.unstated_not_shared:
  problem: nobody like these has a stated age, so they cannot be shared out
  remedy: Give them an age, or remove the row.
tables.unstated_shared: >-
  {persons} of unstated age or status are shared among the others of their place, year and sex, in
  proportion.
tables.zero:
  problem: the number is zero
  remedy: Give one above zero.
tables.open_age_group:
  problem: the group is open
  remedy: Close it.
tables.more_active_than_population:
  problem: more are active than the population
  remedy: Correct it.
tables.rate_from_counts: The rate is computed from active and population.

# Transitions
tables.no_status:
  problem: there is no status
  remedy: Name one.
tables.impossible_sample_size:
  problem: this cannot be the number of persons behind the count
  remedy: Give the unweighted count, a whole number.
tables.no_stayers:
  problem: no row counts the people who stayed in this from_status
  remedy: Add rows whose to_status equals their from_status.
tables.rate_of_staying:
  problem: staying in a status has no rate, so these look like probabilities
  remedy: Give rates per person-year, or name the table transition_probabilities.
tables.no_moves:
  problem: no row changes status
  remedy: Add the moves.
tables.absent_rates_are_zero: >-
  {count} {count:one=rate has|other=rates have} no row where other ages do, and
  {count:one=is|other=are} taken as 0.
tables.wrong_sum_of_probabilities:
  problem: the probabilities out of '{status}' at age {age} add up to {total:.4g}
  remedy: With staying and with death (to_status dead) they must add up to 1.
tables.probabilities_scaled: >-
  {count} {count:one=set of probabilities misses|other=sets of probabilities miss} a sum of 1 by
  rounding, and {count:one=is|other=are} scaled to it.
tables.remaining_probability: >-
  What the probabilities leave of 1 is taken as that of {is_death:true=dying|false=staying}.
tables.span_not_stated:
  problem: the age groups are not single years, and nothing says how long the probabilities span
  remedy: "Add a column link_months: 12 for a year, 60 for five years."
tables.yearly_probabilities: There is no column link_months, so the probabilities are over a year.
tables.status_without_rows:
  problem: people reach age {age:g} as '{status}', but no row says where they go from there
  remedy: Add the rows out of that status at that age.

# Deaths among transitions
tables.moves_from_death:
  problem: "'{status}' is taken for death, which nobody leaves"
  remedy: Correct the row, or give the status another name.
tables.statuses_of_death: A move to {statuses} is a death, and no years are lived there.
tables.no_deaths_of_the_oldest:
  problem: its deaths give no life table, since they do not say how the oldest die
  remedy: End it with an open age group in which people die, or add a table life_table.
tables.both_sexes: both sexes
tables.status_nobody_leaves:
  problem: In {file} nobody leaves '{status}', and years are lived there as inactive.
  remedy: If it means death, name it dead; if it means lost from the sample, remove its rows.
mortality.deaths_in_moves_not_used: >-
  Mortality comes from {used}. The deaths in {moves} are not used, and its moves are those of the
  survivors.
mortality.few_deaths_in_moves:
  problem: "{file} has fewer than {fewest} deaths for {groups}, too few for a life table."
  remedy: Add a table life_table.
mortality.from_deaths_in_moves: >-
  Mortality comes from the deaths in {file}, by status of origin.{are_counts:true=|false= A status
  without rows at an age takes the highest death rate there.}

# The assumptions of projections
tables.unknown_scenario:
  problem: "'{scenario}' is not among the scenarios of study.yml"
  remedy: "{suggestion}"
tables.status_not_projected:
  problem: the status is not projected
  remedy: Write active or inactive, or leave it blank for both.
tables.fertility_of_men:
  problem: fertility is of women
  remedy: Remove the row.
tables.fertility_in_old_age:
  problem: women would bear children into old age
  remedy: Close the age group, as in 45-49.
tables.fertility_of_one_status:
  problem: only one status has fertility
  remedy: Give both active and inactive, or one rate and its fertility_ratio.
tables.total_fertility_not_used: Where each status has its fertility, that of all women is not used.
tables.row_without_figure:
  problem: the row has no figure
  remedy: Fill it in.
tables.migration_above_one:
  problem: it is above 1
  remedy: Give it per person and year, not per hundred or thousand.
tables.wrong_form_of_migration:
  problem: a row with a destination takes a rate or a probability, and only such a row does
  remedy: See docs/population_projections.md for the forms of migration.
tables.migrants_by_status:
  problem: counts of migrants have no status
  remedy: Give rates by status, or one count for both.
tables.route_with_rate_and_probability:
  problem: the route has a probability too
  remedy: Keep one.
tables.wrong_net_migration:
  problem: it is not {coming} less {going}
  remedy: Correct or remove it.
tables.migrants_and_rate:
  problem: the row has both migrants and their rate
  remedy: Keep one.

# A publication's printed figures
tables.negative_tolerance:
  problem: it is negative
  remedy: Correct it.
tables.column_defined_twice:
  problem: the column is defined twice
  remedy: Keep one row.
