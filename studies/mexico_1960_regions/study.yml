title: Men who move from region 6 to region 7 of Mexico, 1960-1965, after Tabah (1968)
projection:
  horizon: 1965
