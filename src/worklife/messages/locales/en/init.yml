# What `worklife init` prints, and the comments of the study.yml that it writes.

init.already_a_study:
  problem: this is already a study
  remedy: Edit its study.yml.
init.moved: "Moved into microdata/: {names}."
init.not_understood: >-
  Not understood: {names}. Move person files into microdata/ and describe their columns in
  study.yml, give tables their names, and move the rest away.
init.found_survey: Found the survey {survey}.
init.wrote_settings: Wrote {file}.
init.to_mend: "To mend: {error}"
init.add_files: Put the survey's files in {folder}, or tables beside study.yml.

# Each takes the place of its $name in commands/study_template.yml, and must stay on one line.
study_template:
  heading: >-
    The settings of a Worklife study. Each is optional: remove the # before one to change it.
  beside: "Beside this file:"
  microdata: the survey's person files, as downloaded
  life_table: gives years of working life net of deaths
  population: with future years, gives projections
  title: My study
  language: of the messages and the report
  survey: enoe, eph, pnadc, cps, or a mapping like that at the end
  link_months: months between linked interviews; the first is the default
  by: breakdowns beside the whole
  age_groups: or first ages, ending with that when all have left work
  smooth: for single ages and small regions
  pool_years: years behind each year's rates
  attrition: or rake
  replicates: of the 95 % intervals; 0 turns them off
  publish_sample_counts: "for confidential files: see docs/confidentiality.md"
  synthetic: "or all: labels the results of invented figures"
  mapping: "Any other survey or census is described by its columns and codes:"
