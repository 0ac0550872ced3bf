title: Puebla 2000-2015. The populations of its municipalities are synthetic
synthetic: population
deaths_within_group: even
projection:
  horizon: 2015
  ageing_within_groups: false  # the thesis holds the rate of 65+ where it has no target
