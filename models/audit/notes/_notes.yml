models:
  - name: python_notes
    description: The notes of every Python model, each once.
  - name: methods_run
    description: The methods that gave some result in each study.
  - name: all_notes
    description: >
      Every note of Python and SQL as a code and its values, with the results that it concerns.
  - name: default_notes
    description: Warnings of default tables that are of several kinds, or in which nobody dies.
  - name: survey_notes
    description: What the counts of persons and links have to tell the user.
  - name: period_notes
    description: Warnings of quarters whose link rate stands apart.
  - name: age_notes
    description: Warnings of a working life that is cut short.
  - name: thin_sample_notes
    description: Warnings of age groups and populations with few interviews.
  - name: sample_notes
    description: What an office with confidential files must know of the rows that are published.
  - name: reviewed_figures
    description: >
      Every `figure` that the plausibility review holds against a range, with the name of its
      `measure` and the `sample_size` behind it.
  - name: reviewed_mortality
    description: Life expectancy, its gap between the sexes, and death rates beside their neighbours.
  - name: reviewed_population
    description: Totals, sex ratios and uneven age groups of the given populations; total fertility.
  - name: reviewed_surveys
    description: The population and participation of each period of a survey.
  - name: reviewed_participation
    description: Participation at 25-54, and the people behind it beside the population table.
  - name: reviewed_results
    description: The default years of working life, and each projection's totals.
