models:
  - name: raw_studies
    config: {post_hook: "{{ stop_on_input_error() }}"}
    description: >
      One row for each study, with its settings. Companions: each given table, `regions`,
      `statuses`, `files` and `notes`.
  - name: raw_surveys
    config: {post_hook: "{{ stop_on_input_error() }}"}
    description: >
      One row for each study with microdata. Companions: `persons`, `versions`, `subgroups`,
      `regions`, `files` and `notes`.
  - name: ordinary_life_tables
    config: {post_hook: "{{ stop_on_input_error() }}"}
    description: Life tables from whichever form of mortality the study has.
  - name: estimated_rates
    config: {post_hook: "{{ stop_on_input_error() }}"}
    description: Transition rates by the study's estimator, with empty cells filled.
  - name: status_shares
    config: {post_hook: "{{ stop_on_input_error() }}"}
    description: The share of each status by age, with empty cells filled.
  - name: stationary_shares
    config: {post_hook: "{{ stop_on_input_error() }}"}
    description: >
      Those shares, and beside them what wide and open age groups have at the ages of the life table
      (`net_share`) and of a population without deaths (`gross_share`).
  - name: sullivan_tables
    config: {post_hook: "{{ stop_on_input_error() }}"}
    description: "Working life tables from shares. Companion: `expectancies`."
  - name: multistate_tables
    config: {post_hook: "{{ stop_on_input_error() }}"}
    description: "Working life tables from rates. Companions: `expectancies` and `probabilities`."
  - name: survey_intervals
    config: {post_hook: "{{ stop_on_input_error() }}"}
    description: >
      The bootstrap's intervals for expectancies. Companions: those for `rates`, `participation` and
      `differences`, and the effects of `attrition`.
  - name: multistate_analyses
    config: {post_hook: "{{ stop_on_input_error() }}"}
    description: >
      The spread, end and value of working life. Companions: `later_ages`, `decompositions` and
      `diagnostics`.
  - name: traditional_tables
    config: {post_hook: "{{ stop_on_input_error() }}"}
    description: "Working life tables of one-way moves. Companions: as for multistate_tables."
  - name: census_participation
    config: {post_hook: "{{ stop_on_input_error() }}"}
    description: The participation table, with its open group split and its active verified.
  - name: indirect_rates
    config: {post_hook: "{{ stop_on_input_error() }}"}
    description: "Rates from participation alone. Companions: `shares` of a cohort, and `steps`."
  - name: reference_comparison
    config: {post_hook: "{{ stop_on_input_error() }}"}
    description: Each figure of a study's reference table beside the result that it should equal.
  - name: overlay_projections
    config: {post_hook: "{{ stop_on_input_error() }}"}
    description: >
      Participation laid over a population. Companions: `flows`, `parameters`, `total_intervals`
      and `past_forecasts`.
  - name: population_projections
    config: {post_hook: "{{ stop_on_input_error() }}"}
    description: >
      The population projected with its labour force. Companions: `flows`, `origins`, `births`
      and `matrix`.
  - name: identity_results
    description: >
      The verdict of Great Expectations on each identity of each study, with the words of any
      failure. It also stores the checkpoint's whole result as validation_result.json.
  - name: plausibility
    description: Each measure that is outside its plausible range, with its warning.
  - name: worded_notes
    description: The words of each note, in English and in its study's language.
