sentences:
  # Working life
  ? "Only work before the age of {age} is counted, though {share} % are still active in the last age
    group."
  : "Solo se cuenta el trabajo antes de los {age} años, aunque el {share} % sigue activo en el
    último grupo de edad."
  ? "For a whole working life, give older ages."
  : "Para una vida activa completa, incluya edades mayores."
  ? "The default table is not of one kind in every year, region and sex ({kinds})."
  : "La tabla predeterminada no es del mismo tipo en todos los años, regiones y sexos ({kinds})."
  ? "Filter on one method and link_months to compare them."
  : "Para compararlos, filtre por un solo método y un solo link_months."
  ? "No participation is known at age {age}, so everyone starts inactive there."
  : "No se conoce la participación a los {age} años, así que todos empiezan inactivos."
  ? "Add a participation table, or set `starts_inactive: true` if that is right."
  : "Añada una tabla de participación, o indique `starts_inactive: true` si es lo correcto."
  ? "At the first age everyone is {status}."
  : "En la primera edad todos están en el estado {status:words}."
  ? "A population by status would split them."
  : "Una población por estado permitiría repartirlos."
  ? "The age group {ages} is too wide for participation at exact ages to be read from it."
  : "El grupo de edad {ages} es demasiado amplio para deducir de él la participación a edades
    exactas."
  ? "The traditional tables and those from indirect rates can then be wrong by many years; use
    sullivan."
  : "Las tablas tradicionales y las de tasas indirectas pueden entonces errar en muchos años; use
    sullivan."
  ? "In {count} of {total} schedules from {source} participation does not rise to one peak and then
    fall ({who})."
  : "En {count} de {total} curvas por edad de {source:words}, la participación no sube hasta un solo
    máximo para luego bajar ({who:words})."
  ? "The traditional tables assume that no age has both entries and exits, which two peaks
    contradict: do not rely on their years by initial status there."
  : "Las tablas tradicionales suponen que ninguna edad tiene a la vez entradas y salidas, lo que
    contradicen dos máximos: en esos casos no confíe en sus años según el estado inicial."
  ? "In {count} of the {total} default tables of the widest population, the participation that the
    rates imply is not that observed."
  : "En {count} de las {total} tablas predeterminadas de la población más amplia, la participación
    que implican las tasas no es la observada."
  ? "For {who} it gives {years} more years active from age {age}, and at {ages} it is {implied} %
    against {observed} %."
  : "Para {who:words} da {years:number} años más de vida activa desde los {age}, y a los {ages} es
    del {implied} % frente al {observed} %."
  ? "For {who} it gives {years} fewer years active from age {age}, and at {ages} it is {implied} %
    against {observed} %."
  : "Para {who:words} da {years:number} años menos de vida activa desde los {age}, y a los {ages} es
    del {implied} % frente al {observed} %."
  ? "A small sample, change between cohorts and a failed Markov assumption can each do this."
  : "Puede deberse a una muestra pequeña, al cambio entre cohortes o a que no se cumple el supuesto
    de Markov."
  ? "`sullivan` gives the years at the participation observed (see markov_diagnostics)."
  : "`sullivan` da los años con la participación observada (véase markov_diagnostics)."
  ? "The {months}-month moves from {source} imply that {implied} % of people are on the other side
    of the labour force after {later} months, but {observed} % are."
  : "Las transiciones a {months} meses ({source:words}) implican que el {implied:number} % de las
    personas ha pasado de la actividad a la inactividad, o al revés, tras {later} meses, pero se
    observa el {observed:number} %."
  ? "So the next move does not depend on age and status alone, as the tables assume, and years by
    initial status depend on the interval."
  : "Por tanto, la siguiente transición no depende solo de la edad y el estado, como suponen las
    tablas, y los años según el estado inicial dependen del intervalo."
  ? "Years active ahead at {age} for the {first} and the {second} are: {figures}."
  : "Los años de vida activa a los {age}, desde los estados {first:words} e {second:words}, son:
    {figures:number:words}."
  ? "State the interval with any figure (see markov_diagnostics)."
  : "Indique el intervalo junto a cualquier cifra (véase markov_diagnostics)."
  ? "Spells are so short in {who} that the percentiles of years active may lie up to {years} years
    too far from the median."
  : "En {who:words} los episodios son tan cortos que los percentiles de los años de vida activa
    pueden alejarse de la mediana hasta {years:number} años de más."
  ? "Rates and mortality are held constant over {ages}, so in working_life_prospects the spread, the
    final exit and the split at the pension age are rough: they can be off by a year or more."
  : "Las tasas y la mortalidad se mantienen constantes en {ages:words}, así que en
    working_life_prospects la dispersión, la salida definitiva y el reparto en la edad de jubilación
    son aproximados: pueden errar en un año o más."
  ? "Narrower age groups mend this."
  : "Se corrige con grupos de edad más estrechos."
  ? "`compare` cannot set {own} against {other}: there is no working life table of {key}
    '{absent}'."
  : "`compare` no puede comparar {own} con {other}: no hay tabla de vida activa de {key}
    '{absent}'."
  ? "`compare` cannot set {own} against {other}: they have no tables that differ in {key} alone."
  : "`compare` no puede comparar {own} con {other}: no tienen tablas que difieran solo en {key}."
  ? "Did you mean '{name}'?"
  : "¿Quiso decir '{name}'?"
  ? "Use one of: {names}."
  : "Use uno de estos: {names:words}."

  # Earnings
  ? "{file} is not used: present values need a life table and moves between statuses, observed or
    given."
  : "{file} no se usa: los valores presentes requieren una tabla de vida y transiciones entre
    estados, observadas o dadas."
  ? "{file} has no earnings for the {status} of {who}, so present_value is empty in the tables with
    that status."
  : "{file} no tiene ingresos del estado {status:words} para {who:words}, así que present_value
    queda vacío en las tablas con ese estado."
  ? "{file} does not cover ages {ages}, at which people work, so present_value is empty at and
    before those ages."
  : "{file} no cubre las edades {ages:words}, en las que se trabaja, así que present_value queda
    vacío en esas edades y en las anteriores."
  ? "Add their rows, with 0 if nothing is to be counted."
  : "Añada sus filas, con 0 si no debe contarse nada."
  ? "The earnings of {who} are a wider population's or another year's, at that year's prices."
  : "Los ingresos de {who:words} son los de una población más amplia o los de otro año, a precios de
    ese año."
  ? "At {ages}, earnings grow faster than discount and mortality reduce them, so present_value is
    empty for {who}."
  : "En {ages}, los ingresos crecen más de lo que los reducen el descuento y la mortalidad, así que
    present_value queda vacío para {who:words}."
  ? "The rates of {ages} hold without end, and earnings grow faster than they are discounted, so
    present_value gives much weight to extreme ages."
  : "Las tasas de {ages} rigen sin límite de edad y los ingresos crecen más de lo que se descuentan,
    así que present_value da mucho peso a las edades extremas."
  ? "End working life with `age_groups`, or give earnings of 0 from some age."
  : "Ponga fin a la vida activa con `age_groups`, o dé ingresos de 0 desde cierta edad."
