sentences:
  # Synthetic studies
  ? "The population is synthetic, in whole or in part, and so are the counts of people that rest on
    it."
  : "La población es sintética, en todo o en parte, y también lo son las cifras de personas que se
    basan en ella."
  ? "Replace it before quoting them."
  : "Sustitúyala antes de citarlas."
  ? "The data are synthetic and describe no real people."
  : "Los datos son sintéticos y no describen a personas reales."
  ? "Do not quote the results."
  : "No cite los resultados."

  # Confidential files
  ? "{few} of the {cells} published participation rates rest on only one or two interviews."
  : "De las {cells} tasas de participación publicadas, {few} se basan en solo una o dos entrevistas."
  ? "Before passing the results on, widen `age_groups`, use fewer breakdowns in `by`, or apply your
    own disclosure control."
  : "Antes de difundir los resultados, amplíe los grupos de `age_groups`, use menos desgloses en `by`
    o aplique su propio control de confidencialidad."
