# The settings of a Worklife study. Each is optional: remove the # before one to change it.
#
# Beside this file:
#   microdata/        the survey's person files, as downloaded
#   life_table.csv    sex,age,mx               gives years of working life net of deaths
#   population.csv    year,sex,age,population  with future years, gives projections

# title: My study
# language: en                # of the report: en or es
# survey: eph                 # enoe, eph, pnadc, cps, or a mapping like that at the end
# link_months: [3, 12]        # months between linked interviews; the first is the default
# by: [region, education]     # breakdowns beside the whole
# status_sets: [activity, employment]
# age_groups: single          # or first ages, ending with that when all have left work
# smooth: true                # for single ages and small regions
# pool_years: 3               # years behind each year's rates
# attrition: reweight         # or rake
# replicates: 200             # of the 95 % intervals; 0 turns them off
# pension_age: 65
# present_value: {discount_rate: 0.03, growth_rate: 0.01}
# publish_sample_counts: false  # for confidential files: see docs/confidentiality.md
# synthetic: population       # or all: labels the results of invented figures
# projection: {base_year: 2024, horizon: 2050}

# Any other survey or census is described by its columns and codes:
# survey:
#   period: {year: YEAR, quarter: QUARTER}
#   person_key: [DWELLING, HOUSEHOLD, LINE]
#   weight: WEIGHT
#   sex: {column: SEX, codes: {male: 1, female: 2}}
#   age: AGE
#   status: {column: STATUS, codes: {employed: 1, unemployed: 2, inactive: 3}}
