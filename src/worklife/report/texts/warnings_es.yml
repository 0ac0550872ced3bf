# Spanish for the sentences of warnings (report/translation.py). On the Spanish side, `{name:number}`
# takes the decimal comma and `{name:words}` has these words replaced, in this order.
words:
  and more: y otras
  and ([0-9]+) more: y \1 más
  by ([0-9]+)-month links: con enlaces a \1 meses
  with assumptions: con supuestos
  and: "y"
  but: pero
  female: mujeres
  male: hombres
  both: ambos sexos
  national: total
  active: activo
  inactive: inactivo
  employed: ocupado
  unemployed: desocupado
  age_unknown: edad desconocida
  sex_unknown: sexo desconocido
  status_unknown: condición de actividad desconocida
  microdata: microdatos
  stratum: estrato
  strata: estratos
  transition rates: tasas de transición

sentences:
  # Surveys and tables
  ? "The survey top-codes ages: from {top} on, one age stands for several, and people who move
    between them are not linked."
  : "La encuesta agrupa las edades altas: desde los {top} años una edad representa a varias, y no se
    enlaza a quienes pasan de una a otra."
  ? "Results from {top} on are rough; to leave those ages out, end `age_groups` at {end}."
  : "Los resultados desde los {top} años son aproximados; para excluir esas edades, termine
    `age_groups` en {end}."
  ? "{file} has other people of the same regions in {period}."
  : "{file} tiene otras personas de las mismas regiones en {period}."
  ? "The two are added as parts of one sample; if each is a whole sample, the population is
    doubled."
  : "Los dos archivos se suman como partes de una muestra; si cada uno es una muestra completa, la
    población se duplica."
  ? "Nobody is linked: no interviews are {months} months apart in periods of {length} months."
  : "No se enlaza a nadie: con periodos de {length} meses no hay entrevistas separadas por {months}
    meses."
  ? "Set `link_months` to multiples of {months}."
  : "Indique en `link_months` múltiplos de {months}."
  ? "Not understood, left out: {files}."
  : "No se reconocieron y se excluyen: {files:words}."
  ? "No row is in the survey's universe."
  : "Ninguna fila pertenece al universo de la encuesta."
  ? "{file} is not by sex, so women and men are given the same rates."
  : "{file} no distingue el sexo, así que mujeres y hombres reciben las mismas tasas."
  ? "Do not quote the results by sex."
  : "No cite los resultados por sexo."
  ? "Employees are formal when a pension contribution is deducted (PP07H)."
  : "Un asalariado es formal si tiene descuento jubilatorio (PP07H)."
  ? "That question is not put to others, so employers count as formal, and own-account and family
    workers as informal."
  : "A los demás no se les pregunta, así que los patrones cuentan como formales, y los trabajadores
    por cuenta propia y familiares como informales."
  ? "This is not INDEC's definition of informal employment."
  : "Esta no es la definición de empleo informal del INDEC."
  ? "Informal workers are private and domestic employees without a signed work card, family workers,
    and employers and own-account workers without a CNPJ (V4019)."
  : "Son informales los asalariados privados y domésticos sin contrato registrado, los trabajadores
    familiares, y los empleadores y trabajadores por cuenta propia sin CNPJ (V4019)."
  ? "Everyone in the public sector counts as formal."
  : "Todo el sector público cuenta como formal."
  ? "Where V4019 is blank, as in the first years, the formality of employers and own-account workers
    is unknown."
  : "Donde V4019 está en blanco, como en los primeros años, se desconoce la formalidad de
    empleadores y trabajadores por cuenta propia."
  ? "{count} of {total} rows are left out: {outcome}."
  : "Se excluyen {count} de {total} filas: {outcome:words}."
  ? "{count} rows with an unknown value could not be shared out: nobody in their region is like them
    in the rest."
  : "No se pudieron prorratear {count} filas con un valor desconocido: nadie en su región coincide
    con ellas en lo demás."
  ? "Persons of unknown sex, age or status ({count} weighted) are shared among the others in
    proportion, so the population includes them."
  : "Las personas de sexo, edad o condición desconocidos ({count} ponderadas) se prorratean
    entre las demás, así que la población las incluye."
  ? "No person is kept, so the microdata give no results."
  : "No queda ninguna persona, así que los microdatos no dan resultados."
  ? "See {table}."
  : "Véase {table:words}."
  ? "{count} of the {total} persons sought {months} months later are linked."
  : "Se enlaza a {count} de las {total} personas buscadas {months} meses después."
  ? "link_quality gives the reason for the others."
  : "link_quality da el motivo para las demás."
  ? "Some regions were surveyed in only part of a year, so the yearly populations of regions do not
    add up, and the whole is short of them: {regions}."
  : "Algunas regiones se encuestaron solo en parte del año, así que las poblaciones anuales de las
    regiones no suman el total, que las cuenta de menos: {regions:words}."
  ? "{count} employed persons are neither formal nor informal."
  : "{count} personas ocupadas no son formales ni informales."
  ? "They are left out of the status set formality only."
  : "Solo se excluyen del conjunto de estados formality."
  ? "The population of {quarters} is far from that of the quarters around."
  : "La población de {quarters} se aleja mucho de la de los trimestres vecinos."
  ? "The participation of {quarters} is far from that of the quarters around."
  : "La participación de {quarters} se aleja mucho de la de los trimestres vecinos."
  ? "The link rate at {months} months of {quarters} is far from that of the quarters around."
  : "La tasa de enlace a {months} meses de {quarters} se aleja mucho de la de los trimestres
    vecinos."
  ? "Check that those files are whole and comparable."
  : "Compruebe que esos archivos estén completos y sean comparables."

  # Rates and intervals
  ? "`attrition: {option}` moves the years active at {age} by {mean} on average, and at most by
    {most} ({who})."
  : "`attrition: {option}` cambia los años de vida activa a los {age} en {mean:number} de media, y
    como máximo en {most:number} ({who:words})."
  ? "`attrition: {option}` would move the years active at {age} by {mean} on average, and at most by
    {most} ({who})."
  : "`attrition: {option}` cambiaría los años de vida activa a los {age} en {mean:number} de media,
    y como máximo en {most:number} ({who:words})."
  ? "{statuses}: {count} of {total} age groups are only reweighted."
  : "{statuses}: {count} de {total} grupos de edad solo se reponderan."
  ? "No raking of their moves, some of which nobody made, gives both stocks."
  : "Ningún ajuste de sus transiciones, algunas sin casos, reproduce las poblaciones de ambas
    fechas."
  ? "Nobody linked in {who} was ever {status}, so there is no multistate table for them."
  : "Ninguna persona enlazada de {who:words} estuvo en el estado {status:words}, así que no tienen
    tabla de estados múltiples."
  ? "{statuses}: in {count} of {total} cells of transition_rates, rates are occurrence-exposure
    ones, as no rates give the proportions seen ({remedy})."
  : "{statuses}: en {count} de {total} celdas de transition_rates las tasas son de
    ocurrencia-exposición, porque ninguna tasa da las proporciones observadas ({remedy})."
  ? "{statuses}: in {count} of {total} cells of transition_rates, moves that nobody made at any age
    take half an event over all ages ({remedy})."
  : "{statuses}: en {count} de {total} celdas de transition_rates, las transiciones sin casos en
    ninguna edad reciben medio evento entre todas las edades ({remedy})."
  ? "transition_counts seems to be weighted, but is taken as the size of the sample."
  : "transition_counts parece estar ponderada, pero se toma como el tamaño de la muestra."
  ? "A move that nobody made then gets too low a rate, and `smooth` smooths too little."
  : "Así, una transición sin casos recibe una tasa demasiado baja, y `smooth` suaviza muy poco."
  ? "Add the unweighted counts as a column sample_size."
  : "Añada los casos sin ponderar en una columna sample_size."
  ? "Years that include them are unsure."
  : "Los años que los incluyen son inciertos."
  ? "Nobody at all is aged {ages}, so those ages copy their neighbours."
  : "No hay nadie de {ages:words} años, así que esas edades copian a las vecinas."
  ? "If the data end earlier, shorten `age_groups`."
  : "Si los datos terminan antes, acorte `age_groups`."
  ? "{count} age groups under 65 rest on fewer than 10 interviews, such as {who} from {age}."
  : "{count} grupos de edad menores de 65 se basan en menos de 10 entrevistas, como {who:words}
    desde los {age} años."
  ? "Years that include them are unsure: see `persons` in participation_rates."
  : "Los años que los incluyen son inciertos: véase `persons` en participation_rates."
  ? "The weight of {who} is in one unit or none, so they have no interval."
  : "El peso de {who:words} está en una sola unidad de muestreo o en ninguna, así que no tienen
    intervalo."
  ? "The 95 % intervals come from {count} replicates of {units} primary units in {strata}."
  : "Los intervalos del 95 % proceden de {count} réplicas de {units} unidades primarias en
    {strata:words}."
  ? "They hold sampling error alone."
  : "Solo recogen el error de muestreo."

  # Mortality
  ? "The life table gives no mortality from age {age}."
  : "La tabla de vida no da la mortalidad desde los {age} años."
  ? "It is closed by continuing the rise of the death rate over the ten years before (Gompertz)."
  : "Se cierra prolongando el aumento de la tasa de mortalidad de los diez años anteriores
    (Gompertz)."
  ? "The deaths of {who} give no life table: the population table has no rows of the same region,
    subgroup, sex and status."
  : "Las defunciones de {who:words} no dan una tabla de vida: la tabla de población no tiene filas
    de la misma región, subgrupo, sexo y estado."
  ? "The deaths of {years} are divided by the population of the nearest year."
  : "Las defunciones de {years:words} se dividen entre la población del año más cercano."
  ? "No life table fits {who}, so there is no working life table."
  : "Ninguna tabla de vida corresponde a {who:words}, así que no hay tabla de vida activa."
  ? "Mortality is given for {given}, not for all of {statuses}; that set has no table by status."
  : "Se da la mortalidad de {given:words}, no la de todo {statuses}; ese conjunto no tiene tabla con
    mortalidad por estado."
  ? "Years without a life table take that of the nearest year (see life_table_year)."
  : "Los años sin tabla de vida toman la del año más cercano (véase life_table_year)."
  ? "For {years} it is up to {gap} years away."
  : "Para {years:words} dista hasta {gap} años."
  ? "The table {table} gives no mortality by status without participation."
  : "Sin la participación, la tabla {table} no da la mortalidad por estado."
  ? "Without a life table the default is gross_years, in which nobody dies."
  : "Sin tabla de vida se muestran los años brutos (gross_years), en los que nadie muere."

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

  # The start of a projection
  ? "No participation is known for {who}: a wider population's or another year's is used."
  : "No se conoce la participación de {who:words}: se usa la de una población más amplia o la de
    otro año."
  ? "Participation has no year, so the projection starts in the population's first, {year}."
  : "La participación no tiene año, así que la proyección parte del primero de la población,
    {year}."
  ? "Set `projection.base_year`."
  : "Indique `projection.base_year`."
  ? "The survey covers only part of the base year {year}, so the projection carries that season's
    participation."
  : "La encuesta cubre solo parte del año base {year}, así que la proyección arrastra la
    participación de esa temporada."
  ? "Set `projection.base_year` to a whole year to avoid it."
  : "Para evitarlo, indique en `projection.base_year` un año completo."
  ? "Overlays run only from {first} to {last}: the population table has no other years."
  : "Las proyecciones sobre población dada solo van de {first} a {last}: la tabla de población no
    tiene otros años."
  ? "No participation fits {who}, so that population is not projected by itself."
  : "Ninguna participación corresponde a {who:words}, así que esa población no se proyecta por
    separado."
  ? "Only ages {first} to {last} are projected: some table does not cover the others."
  : "Solo se proyectan las edades de {first} a {last}: alguna tabla no cubre las demás."
  ? "The population aged {ages} is split by age along an exponential decline."
  : "La población de {ages} años se reparte por edad con un descenso exponencial."
  ? "Give older age groups if you can."
  : "Si puede, dé grupos de edad mayores."
  ? "The population table has no {year}, so its own projections start in {nearest}."
  : "La tabla de población no tiene {year}, así que las proyecciones de población parten de
    {nearest}."
  ? "The populations of the regions of {areas} do not add up to its own, so their labour force does
    not either."
  : "Las poblaciones de las regiones de {areas:words} no suman la del total, así que su fuerza de
    trabajo tampoco."
  ? "Regions {regions} keep their share of each sex and age in {year} (`share_population`)."
  : "Las regiones {regions:words} conservan la proporción de cada sexo y edad que tenían en {year}
    (`share_population`)."
  ? "The migrants of {area} are shared among its parts by their base population; a part with its own
    count keeps that."
  : "Los migrantes de {area:words} se reparten entre sus partes según la población base; la parte
    que tiene su propia cifra la conserva."
  ? "The {table} do not cover the cohorts aged {ages}, which follow the base participation."
  : "Las {table:words} no cubren las cohortes de {ages:words} años, que siguen la participación
    base."

  # Methods of projection
  ? "{method} ({scenario}): fitting regions to the area above them moves a rate by at most {points}
    points ({who}) and a population by {share} ({other})."
  : "{method} ({scenario}): ajustar las regiones al área que las contiene cambia una tasa en
    {points:number} puntos como máximo ({who:words}) y una población en un {share:number}
    ({other:words})."
  ? "{method} moves participation by up to {points} points in its first {years}-year step ({who})."
  : "{method:words} cambia la participación hasta en {points} puntos en su primer paso, de {years} año(s)
    ({who:words})."
  ? "That is the method settling at the level that its rates imply, not a trend
    (docs/projections.md)."
  : "No es una tendencia: el método se acomoda al nivel que implican sus tasas
    (docs/projections.md)."
  ? "ensemble: the history of {who} is too short, so the change and the intervals are a wider
    population's (is_borrowed)."
  : "ensemble: la serie de {who:words} es demasiado corta, así que el cambio y los intervalos son
    los de una población más amplia (is_borrowed)."
  ? "Those intervals are too narrow."
  : "Esos intervalos son demasiado estrechos."
  ? "ensemble: the base year {year} is among `unusual_years`, and most of what was unusual in it is
    carried forward."
  : "ensemble: el año base {year} está entre los `unusual_years`, y la mayor parte de lo que tuvo de
    atípico se arrastra al futuro."
  ? "Set `projection.base_year` to a usual year to avoid it."
  : "Para evitarlo, indique en `projection.base_year` un año normal."
  ? "ensemble: participation jumps in {years} ({who})."
  : "ensemble: la participación da un salto en {years:words} ({who:words})."
  ? "That is taken as a break in the series: the new level is kept, and the jump is not continued."
  : "Se toma como una ruptura de la serie: se conserva el nuevo nivel y el salto no se prolonga."
  ? "ensemble: after {year} its changes fade and its intervals widen by a rule that no backtest has
    checked (docs/ensemble.md)."
  : "ensemble: después de {year} sus cambios se atenúan y sus intervalos se amplían con una regla no
    contrastada con el pasado (docs/ensemble.md)."
  ? "ensemble: under {share} of women aged 25-54 are active in {who}."
  : "ensemble: menos del {share} de las mujeres de 25-54 años son activas en {who:words}."
  ? "It has them catch up, as they did in most countries, but not in all; the intervals of their
    totals are too narrow."
  : "El método supone que acortan distancias, como en la mayoría de los países, aunque no en todos;
    los intervalos de sus totales son demasiado estrechos."
  ? "Compare constant_rates (docs/ensemble.md)."
  : "Compare con constant_rates (docs/ensemble.md)."
  ? "ensemble: it was learnt from whole countries, and draws subgroups towards their levels too
    (docs/ensemble.md)."
  : "ensemble: se estimó con países enteros, y acerca también los subgrupos a los niveles de estos
    (docs/ensemble.md)."
  ? "ensemble: ages under {age} change in their odds as ages {ages} do (docs/ensemble.md)."
  : "ensemble: antes de los {age} años, la razón entre activos e inactivos cambia como a los {ages}
    (docs/ensemble.md)."
  ? "The coefficients of ensemble were fitted on many countries up to 2019, perhaps on this one, so
    its backtests from earlier origins flatter it (docs/ensemble.md)."
  : "Los coeficientes de ensemble se estimaron con muchos países hasta 2019, quizá con este, así que
    las pruebas retrospectivas que parten de años anteriores lo favorecen (docs/ensemble.md)."
  ? "`split_open_group` and census_sample act before the data are cut at an origin, and may have
    read a later year."
  : "`split_open_group` y census_sample actúan antes de cortar los datos en el año de origen, y
    pueden haber leído un año posterior."
  ? "`entry_delay` has no effect: it needs participation {years} years before the base."
  : "`entry_delay` no tiene efecto: requiere la participación de {years} años antes del año base."
  ? "cohort_participation: Without {years} earlier years, women keep their ratio to men at each
    age."
  : "cohort_participation: sin {years} años anteriores, las mujeres conservan en cada edad su razón
    respecto a los hombres."
  ? "No transition rates fit {who}, so multistate_overlay leaves them out."
  : "Ninguna tasa de transición corresponde a {who:words}, así que quedan fuera de
    multistate_overlay."
  ? "{year} has no transition rates, so multistate_overlay takes those of {years}."
  : "{year} no tiene tasas de transición, así que multistate_overlay toma las de {years:words}."
  ? "multistate_overlay, for {who}: entries have no trend, which needs {years} years of rates."
  : "multistate_overlay, para {who:words}: las entradas no tienen tendencia, que requiere {years}
    años de tasas."
  ? "multistate_overlay, for {who}: the fall of entry rates stops at a tenth."
  : "multistate_overlay, para {who:words}: el descenso de las tasas de entrada se detiene en una
    décima parte."
  ? "multistate_overlay, for {who}: exits have no trend, which needs rates in both halves of
    `pool_years`."
  : "multistate_overlay, para {who:words}: las salidas no tienen tendencia, que requiere tasas en
    ambas mitades de `pool_years`."
  ? "multistate_overlay, for {who}: the trend of exits is stopped at half or twice their level; an
    unusual year may drive it."
  : "multistate_overlay, para {who:words}: la tendencia de las salidas se detiene en la mitad o el
    doble de su nivel; puede deberse a un año atípico."
  ? "multistate_overlay, for {who}: the participation of the young stops at 1."
  : "multistate_overlay, para {who:words}: la participación de los jóvenes se detiene en 1."
  ? "multistate_overlay, for {who}: ages 15-19 are held, as their rule needs two of the last eight
    years."
  : "multistate_overlay, para {who:words}: las edades 15-19 se mantienen, porque su regla requiere
    dos de los últimos ocho años."
  ? "{count} areas without a type take the one whose targets are nearest to their participation (see
    projection_parameters)."
  : "{count} áreas sin tipo toman aquel cuyas metas están más cerca de su participación (véase
    projection_parameters)."
  ? "No region has the type '{type}' of the targets."
  : "Ninguna región tiene el tipo '{type}' de las metas."
  ? "The targets have no row for the types {types}."
  : "Las metas no tienen filas para los tipos {types}."
  ? "`pension_age_rise` is set for the whole projection, so `base` includes it too."
  : "`pension_age_rise` se indicó para toda la proyección, así que `base` también lo incluye."
  ? "To see its effect, move it to a scenario."
  : "Para ver su efecto, páselo a un escenario."
  ? "`pension_age_rise` is understated: many still work at the last age of the tables, and no one is
    projected to work past it."
  : "Se subestima el efecto de `pension_age_rise`: muchos aún trabajan en la última edad de las
    tablas, y no se proyecta que nadie trabaje después."
  ? "Give participation at older ages."
  : "Dé la participación de edades mayores."
  ? "ensemble already has people retire later, as past reforms made them do, and `pension_age_rise`
    comes on top of that."
  : "ensemble ya supone un retiro más tardío, como el que causaron reformas pasadas, y
    `pension_age_rise` se añade a eso."
  ? "For a reform alone, use constant_rates."
  : "Para aislar una reforma, use constant_rates."

  # Why a projection did not run
  ? "The population is not projected."
  : "La población no se proyecta."
  ? "The scenario {scenario} did not run by {method}."
  : "El escenario {scenario} no se calculó con {method}."
  ? "Needs participation: microdata or a participation table."
  : "Requiere la participación: microdatos o una tabla de participación."
  ? "Needs a population table with future years."
  : "Requiere una tabla de población con años futuros."
  ? "Needs the population table by sex."
  : "Requiere la tabla de población por sexo."
  ? "Needs a population table with years after {year}."
  : "Requiere una tabla de población con años posteriores a {year}."
  ? "Needs a population table with both sexes."
  : "Requiere una tabla de población con ambos sexos."
  ? "Needs a year in the population table, or `projection.base_year`."
  : "Requiere un año en la tabla de población, o `projection.base_year`."
  ? "Needs the population by age, from 0 to an open group such as 85+."
  : "Requiere la población por edad, desde 0 hasta un grupo abierto como 85+."
  ? "Needs the population of {who} in {year}."
  : "Requiere la población de {who:words} en {year}."
  ? "Needs the population of {who} at two dates, five or more years apart."
  : "Requiere la población de {who:words} en dos fechas separadas por cinco años o más."
  ? "Needs censuses of both sexes, from age 0 to an open group."
  : "Requiere censos de ambos sexos, desde la edad 0 hasta un grupo abierto."
  ? "Needs participation and population of the same regions and sex."
  : "Requiere participación y población de las mismas regiones y sexo."
  ? "Needs participation and population of the same ages."
  : "Requiere participación y población de las mismas edades."
  ? "Needs participation from {years} years before the base year, or a scenario of its own."
  : "Requiere la participación desde {years} años antes del año base, o un escenario propio."
  ? "Needs participation in two or more age groups."
  : "Requiere la participación de dos o más grupos de edad."
  ? "Needs participation in two or more age groups, from 15 to 64."
  : "Requiere la participación de dos o más grupos de edad, entre 15 y 64 años."
  ? "Needs participation in three or more age groups."
  : "Requiere la participación de tres o más grupos de edad."
  ? "Needs the participation of both sexes."
  : "Requiere la participación de ambos sexos."
  ? "Needs the participation of {who}."
  : "Requiere la participación de {who:words}."
  ? "Needs participation of both sexes in {count} of the {years} years that end in the base year,
    apart from `unusual_years`."
  : "Requiere la participación de ambos sexos en {count} de los {years} años que terminan en el año
    base, sin contar los `unusual_years`."
  ? "Needs men's `targets` for {flow}, or {setting}."
  : "Requiere `targets` de los hombres para {flow}, o {setting}."
  ? "Needs transition rates of the population's regions and ages."
  : "Requiere tasas de transición de las regiones y edades de la población."
  ? "Needs transition rates: linked microdata, transition_counts or transition_rates."
  : "Requiere tasas de transición: microdatos enlazados, transition_counts o transition_rates."
  ? "Needs fertility, with population, mortality from age 0 and participation."
  : "Requiere fecundidad, además de población, mortalidad desde la edad 0 y participación."
  ? "Needs the fertility of {who}."
  : "Requiere la fecundidad de {who:words}."
  ? "Needs mortality from age 0 for every population."
  : "Requiere la mortalidad desde la edad 0 de cada población."
  ? "Needs a targets table, participation, and a population projection or two censuses."
  : "Requiere una tabla de metas, participación, y una proyección de población o dos censos."
