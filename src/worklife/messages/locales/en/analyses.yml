# What is worked out from the tables: prospects, present values, comparisons and diagnostics.

working_life.rough_percentiles:
  problem: >-
    Spells are so short in {who} that the percentiles of years active may lie up to {years:.1f}
    years too far from the median.
  remedy: Quote the mean and the standard deviation in place of the percentiles.
  text: "{problem}"
working_life.rates_held_constant:
  problem: >-
    Rates and mortality are held constant over {ages}, so the years active can be off by half a year
    or more.
  remedy: Use narrower age groups.
  text: >-
    Rates and mortality are held constant over {ages}, so in working_life_prospects the spread, the
    final exit and the split at the pension age are rough: they can be off by a year or more. The
    years active of multistate can be off by half a year or more. Narrower age groups mend this.

markov.participation_differs:
  problem: >-
    For {who}, the moves imply {years:.1f} {is_more:true=more|other=fewer} years active than the
    participation observed ({implied:.0%} against {observed:.0%} at {ages}).
  remedy: >-
    Before you quote the years, compare them with those of `sullivan`, which follows the
    participation observed.
  text: >-
    In {count} of the {total} default tables of the widest population, the participation that the
    rates imply is not that observed. For {who} it gives {years:.1f} {is_more:true=more|other=fewer}
    years active from age {age}, and at {ages} it is {implied:.0%} against {observed:.0%}. A small
    sample, change between cohorts and a failed Markov assumption can each do this. `sullivan` gives
    the years at the participation observed (see markov_diagnostics).
markov.moves_differ:
  problem: >-
    The moves over {months} and over {longer} months disagree, so the years by initial status depend
    on which interval is used.
  remedy: State the interval with any figure (see markov_diagnostics).
  text: >-
    The {months}-month moves from {source} imply that {implied:.1%} of people are on the other side
    of the labour force after {longer} months, but {observed:.1%} are. So the next move does not
    depend on age and status alone, as the tables assume, and years by initial status depend on the
    interval.{effect:none=|other= {effect}} {remedy}
markov.effect: >-
  Years active ahead at {age} for the {active} and the {inactive} are: {groups:semicolons}.
markov.years_of_group: "{who}, {short} but {long}"
markov.years_by_link: "{active:.1f} and {inactive:.1f} by {months}-month links"
markov.one_interval: >-
  The moves from {source} are all over {months} months, so the Markov assumption is not tested on
  them. {source:microdata=Add {longer} to `link_months`|other=Add {longer}-month counts}, if people
  are followed so long.
markov.not_a_multiple: >-
  The {longer}-month moves from {source} do not test the Markov assumption: {longer} is not a
  multiple of {months}.

compare.no_such_table:
  problem: >-
    `compare` cannot set {one} against {other}: there is no working life table of {key} '{absent}'.
  remedy: "{hint:none=Remove that pair from `compare`.|other={hint}}"
  text: "{problem}{hint:none=|other= {hint}}"
compare.not_alike:
  problem: >-
    `compare` cannot set {one} against {other}: they have no tables that differ in {key} alone.
  remedy: Compare two groups that have tables for the same other keys.
  text: "{problem}"
compare.not_decomposed: >-
  The difference between {one} and {other} is not decomposed: that takes multistate tables of one
  kind.
compare.some_not_decomposed: >-
  {count} of {total} differences are not decomposed, as for {who}: the two groups have no multistate
  tables with the same source, interval and age groups.

present_value.earnings_not_used:
  problem: >-
    {file} is not used: present values need a life table and moves between statuses, observed or
    given.
  remedy: Add what the study lacks of those, or remove the file.
  text: "{problem}"
present_value.status_cannot_earn:
  problem: "'{status}' is not an active status, and only those earn"
  remedy: "{hint}"
present_value.no_earnings:
  problem: >-
    {file} has no earnings for the {status} of {who}, so present_value is empty in the tables with
    that status.
  remedy: Add their rows, with 0 if nothing is to be counted.
  text: "{problem}"
present_value.ages_not_covered:
  problem: >-
    {file} does not cover ages {ages}, at which people work, so present_value is empty at and before
    those ages.
  remedy: Add their rows, with 0 if nothing is to be counted.
present_value.earnings_borrowed:
  problem: The earnings of {who} are a wider population's or another year's, at that year's prices.
  remedy: Add their earnings, or say whose were used when you quote present_value.
  text: "{problem}"
present_value.no_limit:
  problem: >-
    At {ages}, earnings grow faster than discount and mortality reduce them, so present_value is
    empty for {who}.
  remedy: End working life with `age_groups`, or give earnings of 0 from some age.
present_value.extreme_ages:
  problem: >-
    The rates of {ages} hold without end, and earnings grow faster than they are discounted, so
    present_value gives much weight to extreme ages.
  remedy: End working life with `age_groups`, or give earnings of 0 from some age.
present_value.rates_assumed: >-
  present_value assumes {rates:and} a year. Set `present_value` in study.yml.
present_value.discount: a discount rate of {percent:g} %
present_value.growth: a growth rate of {percent:g} %
present_value.unemployed_earn: >-
  Where the status is `active`, present_value counts the unemployed as earning. The status set
  `employment` does not.

reference.unknown_name_in_formula:
  problem: the formula's '{name}' is not in reference_columns, or leads back to it
  remedy: Define it for the same table_name.
reference.unknown_result:
  problem: "'{result}' is not a result"
  remedy: "{hint}"
reference.unknown_number:
  problem: "'{value}' is not a number of {result}"
  remedy: "{hint}"
reference.several_results:
  problem: the cell fits several results
  remedy: Say which {keys} it is.
reference.no_such_figure: The results have no such figure.
