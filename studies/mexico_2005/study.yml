title: The trends of CONAPO (2008), over a synthetic population
synthetic: population
projection:
  base_year: 2005
  scenarios:
    conapo: {method: multistate_overlay, history_until: 2007}
