# What the models of models/audit/notes say of a survey's sample and of the default results.

phrase.group: "{region}{subgroup:all=|other= {subgroup}}{year:none=|other= {year}} {sex}"
phrase.group_from_age: "{group} from {age}"
phrase.year_and_quarters: "{year} ({quarters})"
phrase.region_in_year: "{region} in {year}"
phrase.rows_of_table: "{rows} of {total} in {table}"

synthetic.population:
  problem: >-
    The population is synthetic, in whole or in part, and so are the counts of people that rest on it.
  remedy: Replace it before quoting them.
synthetic.all:
  problem: The data are synthetic and describe no real people.
  remedy: Do not quote the results.

universe.rows_left_out:
  problem: "{rows} of {total} rows are left out: {outcome}."
  remedy: Check that the survey's column mapping lists every code that the files use.
  text: "{problem}"
universe.nobody_kept:
  problem: No person is kept, so the microdata give no results.
  remedy: See survey_totals for the reason that each row is left out.
  text: "{problem} See survey_totals."
census.unknown_shared_out:
  problem: >-
    Persons of unknown sex, age or status ({weighted} weighted) are shared among the others in
    proportion, so the population includes them.
  remedy: Check that the column mapping lists every code of sex, age and status.
  text: "{problem}"
census.unknown_not_shared_out:
  problem: >-
    {rows} {rows:one=row|other=rows} with an unknown value could not be shared out: nobody in their
    region is like them in the rest.
  remedy: Fill in their sex, age or status, or use wider regions.
  text: "{problem}"
links.no_interviews_apart: No two interviews are {months} months apart.
links.share_linked:
  problem: "{linked} of the {sought} persons sought {months} months later are linked."
  remedy: Read in link_quality why the others are not, and check the columns of the person key.
  text: "{problem} link_quality gives the reason for the others."
periods.partial_years: "These years have only some quarters, so their figures carry a season: {years}."
periods.regions_partly_surveyed:
  problem: >-
    Some regions were surveyed in only part of a year, so the yearly populations of regions do not
    add up, and the whole is short of them: {regions}{has_more:true= and more|other=}.
  remedy: Add the missing files, or quote the quarters of those years and not their means.
  text: "{problem}"
periods.odd_link_rate:
  problem: The link rate at {months} months of {quarters} is far from that of the quarters around.
  remedy: Check that those files are whole and comparable.
statuses.neither_formal_nor_informal:
  problem: "{persons} employed {persons:one=person is|other=persons are} neither formal nor informal."
  remedy: Check the codes of formality before you quote years in formal or informal work.
  text: "{problem} They are left out of the status set formality only."

thin_data.thin_age_groups:
  problem: >-
    {count} age {count:one=group under 65 rests|other=groups under 65 rest} on fewer than 10
    interviews, such as {example}.
  remedy: Look at `persons` in participation_rates before you quote years that include them.
  text: "{problem} Years that include them are unsure: see `persons` in participation_rates."
thin_data.tiny_populations:
  problem: >-
    {count} {count:one=population rests|other=populations rest} on fewer than 100 interviews at all
    ages together, such as {example}.
  remedy: Their years can be wrong by five or more, so do not quote them.

working_life.cut_short:
  problem: >-
    Only work before the age of {age} is counted, though {share:.0%} are still active in the last
    age group.
  remedy: For a whole working life, give older ages.
working_life.default_of_several_kinds:
  problem: The default table is not of one kind in every year, region and sex ({kinds:semicolons}).
  remedy: Filter on one method and link_months to compare them.
working_life.default_ignores_mortality:
  problem: Without a life table the default is {method}, in which nobody dies.
  remedy: Add a life table to the study to get the years that a person can expect.
  text: "{problem}"

confidentiality.rows_of_one_person: >-
  Some published rows give the weight of one person ({tables}), and {of_two} more give that of two.
  If the files are confidential, set `publish_sample_counts: false` and read docs/confidentiality.md.
confidentiality.counts_left_out: >-
  The counts of the sample are left out: transition_counts, link_quality and survey_totals have no
  rows, and the counts beside the rates are null. The folder work/ still holds them, and any person
  rows, so do not pass it on.
confidentiality.rates_of_few_persons:
  problem: >-
    {few} of the {total} published participation rates rest on only one or two interviews.
  remedy: >-
    Before passing the results on, widen `age_groups`, use fewer breakdowns in `by`, or apply your
    own disclosure control.
