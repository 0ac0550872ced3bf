title: Puebla 2000-2015. The populations of its municipalities are synthetic
synthetic: population
deaths_within_group: even
projection:
  horizon: 2015
