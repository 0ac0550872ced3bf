# The overlays (methods/projections/participation/), and their backtests.

# Why an overlay did not run
projection.needs_future_population: Needs a population table with future years.
projection.needs_population_by_sex: Needs the population table by sex.
projection.needs_later_population: Needs a population table with years after {year}.
projection.needs_same_places: Needs participation and population of the same regions and sex.
projection.needs_same_ages: Needs participation and population of the same ages.
projection.needs_censuses: Needs censuses of both sexes, from age 0 to an open group.
projection.needs_two_censuses: Needs the population of {who} at two dates, five or more years apart.
projection.needs_two_age_groups: Needs participation in two or more age groups.
projection.needs_three_age_groups: Needs participation in three or more age groups.
projection.needs_working_ages: Needs participation in two or more age groups, from 15 to 64.
projection.needs_participation_by_sex: Needs the participation of both sexes.
projection.needs_recent_history: >-
  Needs participation of both sexes in {fewest} of the {years} years that end in the base year,
  apart from `unusual_years`.
projection.needs_cohort_history: >-
  Needs participation from {years} years before the base year, or a scenario of its own.
projection.needs_reference: "Needs men's `targets` for {flow}, or `{flow}_converges_by: null`."
projection.needs_transition_rates: >-
  Needs transition rates: linked microdata, transition_counts or transition_rates.
projection.needs_rates_of_places: Needs transition rates of the population's regions and ages.

# The population that participation is laid over
projection.population_years_lacking:
  problem: >-
    Participation is projected only from {first} to {last}, because the population table has no
    other years.
  remedy: Give the population of every year from the base year to the horizon, or change those two.
  text: "Overlays run only from {first} to {last}: the population table has no other years."
projection.no_participation_fits:
  problem: No participation fits {who}, so that population is not projected by itself.
  remedy: Give its participation, or that of an area that holds it.
projection.only_some_ages:
  problem: "Only ages {first} to {last} are projected: some table does not cover the others."
  remedy: Give the same ages in every table of participation and population.
projection.ageing_within_groups: >-
  Participation at {ages} follows the ages within each group (docs/wide_groups.md).
projection.population_continued: >-
  After {last} the population follows the cohort change ratios of {first}-{last} (`cohort_ratios:
  {whose}`).
thin_data.small_cohorts: >-
  {count} {count:one=cohort|other=cohorts} of fewer than {fewest} persons
  {count:one=takes|other=take} a wider area's ratio, in whole or in part.
projection.population_shared:
  problem: Regions {regions} keep their share of each sex and age in {year} (`share_population`).
  remedy: If they grow at different paces, give their own populations.
projection.scenario_population_ends:
  problem: >-
    The scenario {scenario} gives a population for a wider area but not for {who}, whose figures end
    where it begins.
  remedy: Give their rows too if you need them.

# ensemble
projection.ensemble_not_run: >-
  The history of {who} is too short for ensemble, so the default falls back to another method,
  without intervals. {reason}
projection.ensemble_years_left_out: ensemble leaves {years} out of its trends (`unusual_years`).
projection.ensemble_history_borrowed:
  problem: >-
    The history of {who} is too short, so ensemble gives them a wider population's change, and
    intervals that are too narrow.
  remedy: Give more years of their participation, or do not quote their intervals.
  text: >-
    ensemble: the history of {who} is too short, so the change and the intervals are a wider
    population's (is_borrowed). Those intervals are too narrow. {remedy}
projection.ensemble_unusual_base_year:
  problem: >-
    The base year {year} is among `unusual_years`, and ensemble carries forward most of what was
    unusual in it.
  remedy: Set `projection.base_year` to a usual year to avoid it.
  text: >-
    ensemble: the base year {year} is among `unusual_years`, and most of what was unusual in it is
    carried forward. {remedy}
projection.ensemble_break:
  problem: >-
    Participation jumps in {years} ({who}), and ensemble keeps the new level without continuing the
    jump.
  remedy: Check whether the survey changed then, and list a passing shock in `unusual_years`.
  text: >-
    ensemble: participation jumps in {years} ({who}). That is taken as a break in the series: the
    new level is kept, and the jump is not continued. {remedy}
projection.ensemble_beyond_backtests:
  problem: >-
    After {year}, ensemble and its intervals follow a rule that has not been tested against the
    past.
  remedy: Treat the later years as a rough guide, or set `projection.horizon` to {year}.
  text: >-
    ensemble: after {year} its changes fade and its intervals widen by a rule that no backtest has
    checked (docs/ensemble.md). {remedy}
projection.ensemble_few_women:
  problem: >-
    Under {percent:.0f}% of women aged 25-54 are active in {who}, and ensemble has them catch up
    more surely than they may.
  remedy: Compare constant_rates, since the intervals of their totals are too narrow.
  text: >-
    ensemble: under {percent:.0f}% of women aged 25-54 are active in {who}. It has them catch up, as
    they did in most countries, but not in all; the intervals of their totals are too narrow.
    Compare constant_rates (docs/ensemble.md).
projection.ensemble_of_subgroups:
  problem: >-
    ensemble was learnt from whole countries, so it draws subgroups towards the levels of whole
    countries.
  remedy: Compare the subgroups with constant_rates.
  text: >-
    ensemble: it was learnt from whole countries, and draws subgroups towards their levels too
    (docs/ensemble.md). {remedy}
projection.ensemble_of_children:
  problem: >-
    ensemble has no model of ages under {age}, so their participation changes as it does at {ages}.
  remedy: Leave those ages out, or do not quote them by themselves.
  text: >-
    ensemble: ages under {age} change in their odds as ages {ages} do (docs/ensemble.md). {remedy}
projection.ensemble_with_pension_rise:
  problem: >-
    ensemble already has people retire later, as past reforms made them do, and `pension_age_rise`
    comes on top of that.
  remedy: For a reform alone, use constant_rates.

# multistate_overlay
projection.ages_held: multistate_overlay holds the participation of ages {ages} as in {year}.
projection.monotone_cubic: >-
  Where a spline of participation would leave [0, 1], a monotone cubic is used.
projection.regional_factor_capped: >-
  {count} {count:one=probability|other=probabilities} that a regional factor would take above 1
  {count:one=stays|other=stay} at 1.
projection.no_rates_fit:
  problem: No transition rates fit {who}, so multistate_overlay leaves them out.
  remedy: Give their rates, or those of an area that holds them.
projection.rates_of_other_years:
  problem: "{year} has no transition rates, so multistate_overlay takes those of {years}."
  remedy: Give rates for the base year, or choose another `projection.base_year`.
projection.no_entry_trend:
  problem: >-
    multistate_overlay, for {who}: entries have no trend, which needs {years} years of rates.
  remedy: "Give more years of rates, or set `entry_trend: []`."
projection.entry_trend_stopped:
  problem: "multistate_overlay, for {who}: the fall of entry rates stops at a tenth."
  remedy: "Check the years behind that fall, or set `entry_trend: []`."
projection.no_exit_trend:
  problem: >-
    multistate_overlay, for {who}: exits have no trend, which needs rates in both halves of
    `pool_years`.
  remedy: Give earlier years of rates, or change the projection's `pool_years`.
projection.exit_trend_stopped:
  problem: >-
    multistate_overlay, for {who}: the trend of exits is stopped at half or twice their level; an
    unusual year may drive it.
  remedy: Check the pooled years, or lower `exit_damping`.
projection.youth_trend_stopped:
  problem: "multistate_overlay, for {who}: the participation of the young stops at 1."
  remedy: Check their recent participation, or lower `youth_damping`.
projection.no_youth_trend:
  problem: >-
    multistate_overlay, for {who}: ages 15-19 are held, as their rule needs two of the last eight
    years.
  remedy: Give participation for another of those years.

# cohort_participation
projection.regional_rates_capped: >-
  cohort_participation keeps {count} {count:one=rate|other=rates} of regions at 0 or 1 that would
  pass it.
projection.cohorts_follow_trend: >-
  cohort_participation: Cohorts whose curve is not identified follow the trend of the others
  (is_borrowed).
projection.entry_delay_without_history:
  problem: "`entry_delay` has no effect: it needs participation {years} years before the base."
  remedy: "Give those earlier years, or set `entry_delay: none`."
projection.sex_ratios_held:
  problem: >-
    cohort_participation: Without {years} earlier years, women keep their ratio to men at each age.
  remedy: "Give those earlier years, or set `sex_ratios: constant`."
projection.cohorts_in_wide_group:
  problem: >-
    Ages {ages} are too wide a group to tell cohorts apart, so women's rise in cohort_participation
    can be wrong by several points.
  remedy: Give participation in narrower groups.
projection.low_above_base:
  problem: >-
    The scenario {scenario} is {percent:.1f}% above base in {year}, because even the preset low
    takes women to men's participation.
  remedy: "For a scenario without that, set `parity_cohort: null`."
  text: >-
    The scenario {scenario} is {percent:.1f}% above base in {year}: the preset low is the lowest of
    its publication's three, but it still takes women to men's participation, which base does not.
    {remedy}
projection.high_below_base:
  problem: >-
    The scenario {scenario} is {percent:.1f}% below base in {year}: the preset high takes men to the
    reference in `targets`, which works less.
  remedy: Choose another reference.
projection.reference_lacks_ages:
  problem: the reference for {flow} lacks ages {ages}
  remedy: Give every age that is projected.

# target_interpolation
projection.without_target: Ages and populations without a target keep the base year's participation.
projection.target_beyond_ages: >-
  The target for {ages} reaches beyond the ages projected. It is met with the other ages on the
  usual schedule (docs/targets.md).
projection.target_too_early:
  problem: the target of {year} is not after the base year {base_year}
  remedy: Give a later year.
projection.targets_missed:
  problem: >-
    The targets of {who} are missed by up to {points:.1f} points, because places within have
    assumptions of their own.
  remedy: To meet them, change the targets of the other places.
projection.type_without_region:
  problem: No region has the type '{type}' of the targets.
  remedy: "{suggestion}"
projection.types_without_targets:
  problem: The targets have no row for the types {types}.
  remedy: Add targets for them, or correct `type` in the table of regions.
projection.types_inferred:
  problem: >-
    {count} {count:one=area|other=areas} without a type {count:one=takes|other=take} the one whose
    targets are nearest to {count:one=its|other=their} participation (see projection_parameters).
  remedy: To choose yourself, give each a `type` in the table of regions.

# Backtests
backtests.origins: >-
  Backtests start in {origins}, with each method's default assumptions. cohort_component, matrix and
  target_interpolation have none: their tables of the future do not say when they were made, so they
  cannot be cut at an origin.
backtests.origin_passed_over: No backtest starts in {origin}. {reason}
backtests.widest_places: Backtests cover the {kept} widest of {places} regions and subgroups.
backtests.later_year_read:
  problem: >-
    `split_open_group` and census_sample act before the data are cut at an origin, and may have read
    a later year.
  remedy: For a strict backtest, build the study without them.
backtests.flattered:
  problem: >-
    The backtests of {method} may look too good, because it was fitted on many countries up to 2019,
    perhaps on this one.
  remedy: Judge it by the origins from 2019 on.
  text: >-
    The coefficients of {method} were fitted on many countries up to 2019, perhaps on this one, so
    its backtests from earlier origins flatter it (docs/ensemble.md).
