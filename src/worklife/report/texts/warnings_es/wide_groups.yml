sentences:
  ? "Participation is one figure for ages {ages}, and no population says how old those people are in
    {who}, so the years of work may be too many."
  : "La participación es una sola cifra para las edades {ages} y ninguna población dice qué edad
    tienen esas personas en {who:words}, así que los años de trabajo pueden ser demasiados."
  ? "Give participation in narrower groups, or a population table that divides those ages, up to
    80+ or older."
  : "Dé la participación en grupos más estrechos, o una tabla de población que divida esas edades,
    hasta 80+ o más."
  ? "The effect of `pension_age_rise` is uncertain: participation is one figure for ages {ages}, so
    the ages at which people leave are assumed."
  : "El efecto de `pension_age_rise` es incierto: la participación es una sola cifra para las edades
    {ages}, así que se suponen las edades de retiro."
  ? "Ages {ages} are too wide a group to tell cohorts apart, so women's rise in cohort_participation
    can be wrong by several points."
  : "Las edades {ages} forman un grupo demasiado amplio para distinguir cohortes, así que el aumento
    de las mujeres en cohort_participation puede errar en varios puntos."
  ? "Give participation in narrower groups."
  : "Dé la participación en grupos más estrechos."
  ? "Deaths and population end in the one group {ages}."
  : "Las defunciones y la población terminan en el único grupo {ages}."
  ? "Where the population has been growing, that can overstate life expectancy by three years."
  : "Donde la población ha venido creciendo, eso puede exagerar la esperanza de vida en tres años."
