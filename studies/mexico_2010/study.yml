title: Mexico 2010, after Partida (2019)
age_groups: [12, 15, 20, 25, 30, 35, 40, 45, 50, 55, 60, 65, 70, 75, 80, 85, 90]
starts_inactive: true
link_months: [3, 6, 12]
retirement: within_last_group
add_years_of_the_dead: true
