title: Mexico 2010 by the transition perspective and from two censuses, after Partida (2019)
age_groups: [12, 15, 20, 25, 30, 35, 40, 45, 50, 55, 60, 65, 70, 75, 80, 85, 90]
starts_inactive: true
estimator: generator
retirement: within_last_group
