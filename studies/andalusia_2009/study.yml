title: Andalusia's participation of 2009, over a synthetic population
synthetic: population
projection:
  scenarios:
    frozen: {method: cohort_participation, sex_ratios: constant}
