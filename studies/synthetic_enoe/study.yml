title: SYNTHETIC panel in the layout of ENOE (no real people)
synthetic: all
survey: enoe
link_months: [3, 12]
status_sets: [activity, employment]
by: [region]
pool_years: 2
