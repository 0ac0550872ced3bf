# Rates of moving between statuses: how they are estimated, and their sampling error.

thin_data.too_few_moves:
  problem: The {months}-month moves of {who} are too few for a multistate table.
  remedy: Check `link_months`, or use `pool_years` or wider groups.
  text: >-
    The {months}-month moves of {who} are too few: a table needs {pairs} linked persons, with
    {cases} active, {cases} inactive and {cases} who enter or leave the labour force. They have no
    multistate table from these moves, and the default is the next method that the study allows,
    such as sullivan. {remedy}
thin_data.ages_without_moves:
  problem: >-
    The {months}-month moves of {who} lack over {gap} years of age in a row, so they give no
    multistate table.
  remedy: If the data cover fewer ages, shorten `age_groups`.
  text: >-
    The {months}-month moves of {who} cover nobody at over {gap} years of age in a row. They have no
    multistate table from these moves, and the default is the next method that the study allows,
    such as sullivan. {remedy}
thin_data.moves_borrowed:
  problem: >-
    The {months}-month moves of {who} lack over {gap} years of age in a row, so the rates at those
    ages are borrowed.
  remedy: Before you quote their years, see in borrowed_years how many rest on those rates.
  text: >-
    The {months}-month moves of {who} cover nobody at over {gap} years of age in a row. Those ages
    take the rates of a wider population or of the nearest ages: see borrowed_years.
thin_data.status_unseen:
  problem: Nobody linked in {who} was ever {status}, so there is no multistate table for them.
  remedy: Check the codes of that status, or use `pool_years` or wider groups.
  text: "{problem}"
thin_data.few_given_moves:
  problem: >-
    In transition_counts, few of {who} enter or leave the labour force, so their years can be wrong
    by five or more.
  remedy: If the counts are a sample, use `pool_years` or wider groups, or quote sullivan.
  text: >-
    In transition_counts, few of {who} enter or leave the labour force. If these are a sample, their
    years can be wrong by five or more: use `pool_years` or wider groups, or quote sullivan.
thin_data.counts_seem_weighted:
  problem: transition_counts seems to be weighted, but is taken as the size of the sample.
  remedy: Add the unweighted counts as a column sample_size.
  text: >-
    {problem} A move that nobody made then gets too low a rate, and `smooth` smooths too little.
    {remedy}
rates.counts_like_probabilities:
  problem: >-
    The figures in transition_counts look like probabilities, which give other years if they are
    read as counts.
  remedy: If they are probabilities, give them as transition_probabilities.
  text: >-
    In transition_counts every status has about as many people at every age, as if they were
    probabilities. If they are, give them as transition_probabilities: as counts they give other
    years.
tables.probabilities_missed:
  problem: >-
    The multistate table misses the probabilities of {file} by up to {miss:.3f} ({who}, {ages}).
  remedy: Give probabilities over a shorter time if you have them.
  text: >-
    No constant rates give the probabilities of {file} in {count} age groups. The nearest rates miss
    one by up to {miss:.3f} ({who}, {ages}). {remedy}

thin_data.smoothed: >-
  {status_set}: in {count} of {total} cells of transition_rates, rates lie on a smooth curve by age,
  drawn toward that of the wider population (remedy = 'smoothed').
thin_data.negative_rate: >-
  {status_set}: in {count} of {total} cells of transition_rates, rates were rescaled because the
  matrix logarithm gave a negative one (remedy = 'negative_rate').
thin_data.no_logarithm:
  problem: >-
    No rates give the moves seen in {count} of {total} cells ({status_set}), so occurrence-exposure
    rates stand in.
  remedy: Use shorter `link_months`, `pool_years` or wider groups.
  text: >-
    {status_set}: in {count} of {total} cells of transition_rates, rates are occurrence-exposure
    ones, as no rates give the proportions seen (remedy = 'no_logarithm').
thin_data.parent: >-
  {status_set}: in {count} of {total} cells of transition_rates, moves that nobody made take a rate
  from the wider population (remedy = 'parent').
thin_data.neighbouring_ages: >-
  {status_set}: in {count} of {total} cells of transition_rates, moves that nobody made take a rate
  from the nearest ages (remedy = 'neighbouring_ages').
thin_data.never_observed:
  problem: >-
    Some moves were not seen at any age, so {count} of {total} rates ({status_set}) are assumed and
    not estimated.
  remedy: Check the codes of the statuses, or use `pool_years` or fewer statuses.
  text: >-
    {status_set}: in {count} of {total} cells of transition_rates, moves that nobody made at any age
    take half an event over all ages (remedy = 'never_observed').
thin_data.smoothing_would_help: "Many cells are thin. `smooth: true` would steady them."

attrition.only_reweighted:
  problem: >-
    The moves of {count} of {total} age groups ({status_set}) cannot be raked, so they are only
    reweighted for attrition.
  remedy: "Use `pool_years` or wider groups, or set `attrition: reweight`."
  text: >-
    {status_set}: {count} of {total} age groups are only reweighted. No raking of their moves, some
    of which nobody made, gives both stocks.
attrition.effect:
  problem: >-
    Correcting for the people whom the survey lost (`attrition: {treatment}`)
    {is_chosen:true=moves|other=would move} the years active at {age} by {mean:.2f} on average.
  remedy: Compare the treatments in attrition_effects, and choose one with `attrition`.
  text: >-
    `attrition: {treatment}` {is_chosen:true=moves|other=would move} the years active at {age} by
    {mean:.2f} on average, and at most by {largest:+.2f} ({who}). See attrition_effects.
intervals.design:
  problem: >-
    The 95 % intervals rest on only {units} primary sampling {units:one=unit|other=units}, so they
    are unsure.
  remedy: Check the column of the primary unit in the survey's mapping.
  text: >-
    The 95 % intervals come from {replicates} replicates of {units} primary units in {strata}
    {strata:one=stratum|other=strata}. They hold sampling error alone.
intervals.lone_units: >-
  Strata with one primary unit ({count}) are pooled into one stratum; a single one joins the
  largest. That can only widen the intervals.
intervals.single_unit:
  problem: The weight of {who} is in one unit or none, so they have no interval.
  remedy: Check the column of the primary unit, or use wider groups.
  text: "{problem}"

indirect.moved_from_limits: >-
  For the indirect rates, {count} participation rates of 0 or 1 are moved by a millionth: no finite
  rate reaches them.
indirect.mexican_coefficients: >-
  The sources relational, relational_fitted and synthetic_cohort use coefficients that describe
  Mexico in 2008-2012. relational is not fitted to this study's participation, and elsewhere can be
  wrong by many years (docs/indirect.md).
indirect.earlier_date_interpolated: >-
  Where no participation was observed {years} years before a synthetic cohort's year, it is
  interpolated from an earlier year.
indirect.coefficients_lacking:
  problem: they must cover {sexes} in every region, in one set of ages
  remedy: Add the rows, or leave out the columns region and subgroup.
