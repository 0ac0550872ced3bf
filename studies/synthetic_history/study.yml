title: SYNTHETIC history of participation (no real country)
synthetic: all
projection:
  scenarios:
    later_pension:
      method: constant_rates
      pension_age_rise: {female: {2034: 2}, male: {2030: 1}}
