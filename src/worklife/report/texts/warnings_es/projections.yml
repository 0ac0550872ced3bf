sentences:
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
  ? "The population of {who} has one group for ages {ages}, so the projection misses the ageing
    within it and may count too many active."
  : "La población de {who:words} tiene un solo grupo de {ages} años, así que la proyección no recoge
    el envejecimiento dentro de él y puede contar demasiados activos."
  ? "The targets of {who} are missed by up to {points} points, because places within have
    assumptions of their own."
  : "Las metas de {who:words} se incumplen hasta en {points} puntos, porque hay lugares en su
    interior con supuestos propios."
  ? "To meet them, change the targets of the other places."
  : "Para cumplirlas, cambie las metas de los demás lugares."
  ? "An assumption for a part of {who} moves more people than the whole has, so the whole shows less
    than that change."
  : "Un supuesto para una parte de {who:words} mueve a más personas de las que tiene el conjunto,
    así que el conjunto muestra un cambio menor."
  ? "Check that the part's population and participation fit within the whole's."
  : "Compruebe que la población y la participación de la parte caben en las del conjunto."
  ? "The scenario {scenario} is {gap} above base in {year}: the preset low is the lowest of its
    publication's three, but it still takes women to men's participation, which base does not."
  : "El escenario {scenario} queda un {gap} por encima de base en {year}: los supuestos low son los
    más bajos de los tres de su publicación, pero aun así llevan a las mujeres a la participación de
    los hombres, cosa que base no hace."
  ? "For a scenario without that, set `parity_cohort: null`."
  : "Para un escenario sin eso, indique `parity_cohort: null`."
  ? "The scenario {scenario} is {gap} below base in {year}: the preset high takes men to the
    reference in `targets`, which works less."
  : "El escenario {scenario} queda un {gap} por debajo de base en {year}: los supuestos high llevan
    a los hombres a la referencia de `targets`, que trabaja menos."
  ? "Choose another reference."
  : "Elija otra referencia."
  ? "The scenario {scenario} gives a population for a wider area but not for {who}, whose figures
    end where it begins."
  : "El escenario {scenario} da la población de un área más amplia pero no la de {who:words}, cuyas
    cifras terminan donde él empieza."
  ? "Give their rows too if you need them."
  : "Dé también sus filas si las necesita."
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
