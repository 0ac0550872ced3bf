# What each code is called in the table `labels`, the report, the workbook and the terminal. A group
# is named for the column that holds its codes. A code without a label stands for itself.

sex_label:
  male: Men
  female: Women
  both: Both sexes

region_label:
  national: Whole area

status_label:
  all: Everyone
  active: Active
  inactive: Inactive
  employed: Employed
  unemployed: Unemployed
  formal: Formal
  informal: Informal
  dead: Dead

mortality_label:
  equal: equal mortality
  by_status: mortality by status

component_label:
  size: Size of the population
  age_structure: Age structure
  participation: Participation
  interaction: Interaction

source_label:
  microdata: microdata
  transition_counts: given counts of moves
  transition_rates: given transition rates
  transition_probabilities: given transition probabilities
  participation: given participation
  population: population by status
  relational_fitted: indirect rates (fitted relation)
  synthetic_cohort: indirect rates (synthetic cohort)
  bounds: indirect rates (bounds)
  relational: indirect rates (Mexico's relation)
  one_way_cohort: indirect rates (one-way cohort)

method_label:
  multistate: Multistate table
  sullivan: Sullivan's method
  traditional_events: Traditional by events
  traditional_rates: Traditional by rates
  traditional_uniform: Traditional with uniform events
  traditional_unimodal: Traditional with one peak
  multistate_linear: Linear multistate table
  gross_years: Gross years (no mortality)
  relational_fitted: Fitted relation
  synthetic_cohort: Synthetic cohort
  bounds: Bounds
  relational: Mexico's relation
  ensemble: Ensemble
  constant_rates: Constant rates
  multistate_overlay: Multistate overlay
  cohort_component: Cohort components
  matrix: Projection matrix
  cohort_participation: Cohort participation
  target_interpolation: Towards targets

subgroup_label:
  education=primary_incomplete: Primary incomplete
  education=primary: Primary
  education=lower_secondary: Lower secondary
  education=secondary: Secondary
  education=upper_secondary_or_more: Upper secondary or more
  education=tertiary: Tertiary
  education=less_than_high_school: Less than high school
  education=high_school: High school
  education=some_college: Some college
  education=bachelor_or_more: Bachelor's or more
