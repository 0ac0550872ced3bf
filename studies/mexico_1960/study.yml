title: Mexico 1960-1985, urban and rural, after Tabah (1968). Some inputs are estimated
projection:
  horizon: 1985
  sex_ratio_at_birth: 1.0500205 # 0.4878 of births are girls
  # The printed gross reproduction rates, over their values in 1960.
  fertility_factor:
    - {subgroup: urban, value: {1965: 1, 1985: 0.839416}}
    - {subgroup: rural, value: {1965: 1, 1985: 0.819209}}
  scenarios:
    printed_paths:
      method: matrix
      gross_reproduction_rate:
        - {subgroup: urban, value: {1960: 2.74, 1965: 2.74, 1985: 2.30}}
        - {subgroup: rural, value: {1960: 3.54, 1965: 3.54, 1985: 2.90}}
      life_expectancy:
        - {sex: male, subgroup: urban, value: {1960: 60.14, 1965: 61.68, 1970: 64.21, 1975: 66.26, 1980: 68.01}}
        - {sex: male, subgroup: rural, value: {1960: 51.57, 1965: 55.05, 1970: 59.51, 1975: 62.57, 1980: 64.30}}
        - {sex: female, subgroup: urban, value: {1960: 63.50, 1965: 65.04, 1970: 67.57, 1975: 69.62, 1980: 71.37}}
        - {sex: female, subgroup: rural, value: {1960: 54.13, 1965: 57.61, 1970: 62.17, 1975: 65.13, 1980: 67.46}}
    no_migration:
      method: matrix
      migration_factor: 0
