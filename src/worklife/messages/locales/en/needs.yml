# What methods need (registry/needs.py). `worklife check` lists each need that a study lacks.
need:
  participation: participation
  participation_by_age: participation in two or more age groups
  moves: moves between statuses
  moves_or_participation: participation or moves
  mortality: mortality
  two_dates: participation 5 to 15 years apart
  recent_history: participation in 6 of the last 11 years
  cohort_history: ten years of participation, or a scenario
  future_population: a population of future years
  population: population
  fertility: fertility
  targets: targets

# The reason in method_runs. A code joins the names of a method's needs, and without one they are listed.
needs:
  listed: Needs {needs:and}.
  participation: Needs participation (microdata, participation, or population by status).
  participation_and_mortality: >-
    Needs mortality (life_table, or deaths and population) and participation (microdata,
    participation, or population by status).
  moves_or_participation_and_mortality: >-
    Needs mortality (life_table, or deaths and population) and moves between statuses (microdata
    that links, transition_counts, transition_rates or transition_probabilities) or participation to
    estimate them from.
  moves_and_mortality: >-
    Needs mortality and observed moves between statuses (microdata that links, transition_counts,
    transition_rates or transition_probabilities).
  participation_by_age: Needs participation in two or more age groups.
  participation_by_age_and_mortality: Needs mortality, and participation in two or more age groups.
  two_dates: >-
    Needs participation at two dates 5 to 15 years apart, in the same age groups, of 5 years or of 1.
  recent_history_and_future_population: >-
    Needs participation in 6 of the last 11 years, and a population table with future years.
  participation_and_future_population: Needs participation and a population table with future years.
  participation_and_moves_and_future_population: >-
    Needs participation, transition rates and a population table with future years.
  participation_and_population_and_mortality_and_fertility: >-
    Needs fertility, with population, mortality from age 0 and participation.
  cohort_history_and_future_population: >-
    Needs participation over ten years or more, and a population table with future years.
  participation_and_population_and_targets: >-
    Needs a targets table, participation, and a population projection or two censuses.
