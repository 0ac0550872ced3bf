title: Mexico 2010, after Partida (2019)
age_groups: [12, 15, 20, 25, 30, 35, 40, 45, 50, 55, 60, 65, 70, 75, 80, 85, 90]
starts_inactive: true
link_months: [3, 6, 12]
retirement: within_last_group
add_years_of_the_dead: true
projection:
  horizon: 2030
  scenarios:
    base: # section 5.2
      method: cohort_component
      rates: transition_rates
      entry_factor:
        - {ages: 12-19, value: {2010: 0.45, 2015: 0.2025, 2020: 0.091125, 2025: 0.04100625}}
        - {ages: 20-24, value: {2010: 1.1, 2015: 1.21, 2020: 1.331, 2025: 1.4641}}
      exit_factor:
        - {ages: 12-14, value: {2010: 1.05, 2015: 1.1025, 2020: 1.157625, 2025: 1.21550625}}
    cohort_rates: # section 5.3
      method: cohort_component
      rates: activity_probabilities
      entry_factor:
        - {ages: 5-14, value: {2010: 0.5, 2015: 0.25, 2020: 0.125, 2025: 0.0625}}
        - {ages: 15-19, value: {2010: 1.1, 2015: 1.21, 2020: 1.331, 2025: 1.4641}}
