# $heading
#
# $beside
#   microdata/        $microdata
#   life_table.csv    sex,age,mx               $life_table
#   population.csv    year,sex,age,population  $population

# title: $title
# language: en                # $language: $languages
# survey: eph                 # $survey
# link_months: [3, 12]        # $link_months
# by: [region, education]     # $by
# status_sets: [activity, employment]
# age_groups: single          # $age_groups
# smooth: true                # $smooth
# pool_years: 3               # $pool_years
# attrition: reweight         # $attrition
# replicates: 200             # $replicates
# pension_age: 65
# present_value: {discount_rate: 0.03, growth_rate: 0.01}
# publish_sample_counts: false  # $publish_sample_counts
# synthetic: population       # $synthetic
# projection: {base_year: 2024, horizon: 2050}

# $mapping
# survey:
#   period: {year: YEAR, quarter: QUARTER}
#   person_key: [DWELLING, HOUSEHOLD, LINE]
#   weight: WEIGHT
#   sex: {column: SEX, codes: {male: 1, female: 2}}
#   age: AGE
#   status: {column: STATUS, codes: {employed: 1, unemployed: 2, inactive: 3}}
