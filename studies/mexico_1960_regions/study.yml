title: Men who move from region 6 to region 7 of Mexico, 1960-1965, after Tabah (1968)
synthetic: population # only region 6's men are printed; the rest start at zero
projection:
  horizon: 1965
