# The workbook's texts. The names of codes are in seeds/translations.csv.

# The frame
contents: {en: Contents, es: Índice}
about:
  en: Working life tables and labour force projections, computed with Worklife.
  es: Tablas de vida activa y proyecciones de la población económicamente activa (PEA), calculadas con Worklife.
alert:
  en: "Warnings on this study: {}. Read them in Contents before quoting a figure."
  es: "Advertencias sobre este estudio: {}. Léalas en el Índice antes de citar una cifra."
warnings: {en: Warnings, es: Advertencias}
assumptions: {en: Assumptions, es: Supuestos (en inglés)}
left_out: {en: Not in this workbook, es: Lo que este libro no incluye}
regions_left_out:
  en: "Regions left out: {}. Choose them with --region."
  es: "Regiones omitidas: {}. Elíjalas con --region."
years_left_out:
  en: "Years left out: {}. Choose them with --year."
  es: "Años omitidos: {}. Elíjalos con --year."
sheet_left_out:
  en: Left out, having nothing for the regions and years chosen.
  es: Se omiten por no tener datos de las regiones y los años elegidos.
in_sheets: {en: "{} Sheets: {}.", es: "{} Hojas: {}."}
rest:
  en: Tables by age show the default method. Other methods and scenarios by age, and single quarters, are in worklife.duckdb and the Parquet files.
  es: Los cuadros por edad muestran el método principal. Los demás métodos y escenarios por edad, y cada trimestre, están en worklife.duckdb y en los archivos Parquet.
borrowed:
  en: Shaded figures rest in part on an empty cell, which took its value from other ages or a wider population.
  es: Las cifras sombreadas dependen en parte de una celda vacía, que tomó su valor de otras edades o de una población más amplia.
source:
  en: "Source: computed with Worklife from the files in the sheet Sources."
  es: "Fuente: cálculos de Worklife con los archivos de la hoja Fuentes."
sources_tab: {en: Sources, es: Fuentes}
sources_title: {en: "Sources, methods and assumptions", es: "Fuentes, métodos y supuestos"}
file: {en: File, es: Archivo}
rows_read: {en: Rows read, es: Filas leídas}
methods: {en: Methods, es: Métodos}
methods_of_tables:
  en: Each block names its method. Working life tables and indirect rates follow Partida (2019). Multistate tables follow people in and out of the labour force; Sullivan's weight the life table by participation; gross years ignore mortality.
  es: Cada bloque indica su método. Las tablas de vida activa y las tasas indirectas siguen a Partida (2019). Las tablas de estados múltiples siguen las entradas y salidas de la actividad; las de Sullivan ponderan la tabla de vida con la participación; los años brutos no consideran la mortalidad.
methods_of_projections:
  en: Projections by cohort components follow Partida (2019); the matrix, Tabah (1968); the multistate overlay, CONAPO (2008); participation by cohort, Bermúdez and Planelles (2011). The manual's page docs/methods.md describes them all.
  es: Las proyecciones por componentes siguen a Partida (2019); la matricial, a Tabah (1968); la multiestado, a CONAPO (2008); la de participación por cohorte, a Bermúdez y Planelles (2011). La página docs/methods.md del manual las describe todas.

# Keys and their values
key_region: {en: Region, es: Región}
key_subgroup: {en: Subgroup, es: Subgrupo}
key_year: {en: Year, es: Año}
key_age: {en: Exact age, es: Edad exacta}
key_ages: {en: Age, es: Edad}
key_variant: {en: Method, es: Método}
key_status_set: {en: Statuses, es: Condiciones}
key_measure: {en: Indicator, es: Indicador}
key_component: {en: Component, es: Componente}
key_origin_year: {en: Last year of data, es: Último año con datos}
set_activity: {en: activity, es: actividad}
set_employment: {en: employment, es: ocupación}
set_formality: {en: formality, es: formalidad}
all_ages: {en: All ages, es: Total}
ages_from: {en: "ages {} and over", es: "{} años y más"}
ages_between: {en: "ages {} to {}", es: "de {} a {} años"}
first_year: {en: "since {}", es: "desde {}"}
at_the_start: {en: "{} at that age", es: "{} a esa edad"}
stay: {en: "{}: years {}", es: "{}: años como {}"}
link: {en: "{}-month interval", es: "intervalo de {} meses"}
monthly_link: {en: 1-month interval, es: intervalo de un mes}
projection: {en: "{}, scenario {}", es: "{}, escenario {}"}
default_projection: {en: "{}, scenario {} (default)", es: "{}, escenario {} (principal)"}
valuation:
  en: "in {}; earners: {}; discount {:g} %, growth {:g} % a year"
  es: "en {}; perciben ingresos: {}; descuento {:g} %, crecimiento {:g} % anual"
money: {en: the money of the earnings table, es: la moneda de la tabla de ingresos}
annual_earnings: {en: years of earnings at that age, es: años de ingreso a esa edad}

# Measures
years_active: {en: Years active, es: Años de vida activa}
years: {en: Years, es: Años}
life_expectancy: {en: Life expectancy, es: Esperanza de vida}
lower_95: {en: "Lower, 95 %", es: "Límite inferior, 95 %"}
upper_95: {en: "Upper, 95 %", es: "Límite superior, 95 %"}
lower_80: {en: Lower end of the 80 % interval, es: Límite inferior del intervalo de 80 %}
upper_80: {en: Upper end of the 80 % interval, es: Límite superior del intervalo de 80 %}
participation: {en: Participation rate, es: Tasa de participación}
mx: {en: Death rate (mx), es: Tasa de mortalidad (mx)}
qx: {en: Probability of dying (qx), es: Probabilidad de morir (qx)}
lx: {en: Survivors (lx), es: Sobrevivientes (lx)}
survivors: {en: Survivors, es: Sobrevivientes}
person_years: {en: Person-years, es: Años-persona}
person_years_ahead: {en: Person-years ahead, es: Años-persona por vivir}
share: {en: Share, es: Proporción}
events: {en: Moves, es: Eventos}
rate: {en: Rate, es: Tasa}
entries: {en: Entries, es: Ingresos}
exits: {en: Exits, es: Retiros}
deaths: {en: Deaths, es: Defunciones}
years_sd: {en: Standard deviation, es: Desviación estándar}
years_p10: {en: 10th percentile, es: Percentil 10}
years_p25: {en: 25th percentile, es: Percentil 25}
years_p50: {en: Median, es: Mediana}
years_p75: {en: 75th percentile, es: Percentil 75}
years_p90: {en: 90th percentile, es: Percentil 90}
probability_never_active: {en: Never active again, es: Sin actividad futura}
spells: {en: Spells of activity, es: Periodos de actividad}
age_at_final_exit: {en: Age at final exit, es: Edad a la salida definitiva}
population: {en: Population, es: Población}
active: {en: Labour force, es: PEA}
active_lower: {en: "Labour force, lower (80 %)", es: "PEA, límite inferior (80 %)"}
active_upper: {en: "Labour force, upper (80 %)", es: "PEA, límite superior (80 %)"}
crude_rate: {en: Crude participation rate, es: Tasa bruta de participación}
standardised_rate: {en: Standardised rate, es: Tasa estandarizada}
growth: {en: Yearly growth, es: Crecimiento anual}
inactive_per_active: {en: Inactive per active, es: Inactivos por activo}
step_years: {en: Years in the period, es: Años del periodo}
active_at_start: {en: Labour force at the start, es: PEA al inicio}
active_at_end: {en: Labour force at the end, es: PEA al final}
net_loss: {en: Deaths less net migrants, es: Defunciones menos migración neta}
net_migrants: {en: Net migrants, es: Migración neta}
adjustment: {en: Fit to the area above, es: Ajuste al área superior}
replacement_ratio: {en: Replacement ratio, es: Razón de reemplazo}
mean_absolute_error: {en: Mean absolute error, es: Error absoluto medio}
coverage: {en: Within the 80 % interval, es: Dentro del intervalo de 80 %}

# Sheets: the tab, the title, the units and the note at the foot
summary_tab: {en: Summary, es: Resumen}
summary_title:
  en: Years of working life at the first age
  es: Años de vida activa a la edad inicial
summary_units: {en: Years per person., es: Años por persona.}
summary_note:
  en: For the whole population of that age. The active include the unemployed. Intervals hold sampling error alone.
  es: Para toda la población de esa edad. Los activos incluyen a los desocupados. Los intervalos solo recogen el error de muestreo.
participation_tab: {en: Participation, es: Participación}
participation_title:
  en: Participation rates by age and sex
  es: Tasas de participación por edad y sexo
participation_units: {en: Per cent of the population., es: Porcentaje de la población.}
participation_note:
  en: A survey's year is the mean of the periods read. Intervals hold sampling error alone.
  es: El año de una encuesta es el promedio de los periodos leídos. Los intervalos solo recogen el error de muestreo.
life_table_tab: {en: Life table, es: Tabla de vida}
life_table_title: {en: Life tables, es: Tablas de vida}
life_table_units:
  en: Rates per person-year; life expectancy in years.
  es: Tasas por año-persona; esperanza de vida en años.
life_table_note:
  en: In the age groups of the mortality given. A working life table may use that of another year or a wider area, which is then shown too.
  es: En los grupos de edad de la mortalidad dada. Una tabla de vida activa puede usar la de otro año o la de un área mayor, que entonces también se muestra.
rates_tab: {en: Transition rates, es: Tasas de transición}
rates_title:
  en: Rates of entering and leaving each status
  es: Tasas de transición entre condiciones de actividad
rates_units: {en: Moves per person-year., es: Eventos por año-persona.}
rates_note:
  en: A rate can pass 1. It differs from moves over person-years where it was smoothed, borrowed or estimated by the generator. Rates from different intervals do not compare.
  es: Una tasa puede superar 1. Difiere del cociente de eventos y años-persona si se suavizó, se tomó prestada o se estimó con el generador. Las tasas de intervalos distintos no son comparables.
probabilities_tab: {en: Probabilities, es: Probabilidades}
probabilities_title: {en: Transition probabilities, es: Probabilidades de transición}
probabilities_units: {en: From 0 to 1., es: De 0 a 1.}
probabilities_note:
  en: The status at the start of the next age group (lower heading), by the status at the start of this one (upper heading).
  es: Condición al inicio del grupo de edad siguiente (encabezado inferior), según la condición al inicio de este (encabezado superior).
working_life_table_tab: {en: Working life table, es: Tabla de vida activa}
working_life_table_title: {en: Working life tables, es: Tablas de vida activa}
working_life_table_units:
  en: Persons, years and moves of the life table's cohort.
  es: Personas, años y eventos de la cohorte de la tabla de vida.
working_life_table_note:
  en: Survivors are at the first exact age of the group. The share is of the years lived in the group. Entries and exits are those of the status above them; exits leave out deaths.
  es: Los sobrevivientes corresponden a la edad exacta inicial del grupo. La proporción es de los años vividos en el grupo. Los ingresos y retiros son los de la condición del encabezado; los retiros no incluyen defunciones.
expectancies_tab: {en: Expectancies, es: Esperanzas}
expectancies_title:
  en: Years ahead in each status, by age and status at that age
  es: Esperanzas de vida activa e inactiva, por edad y condición a esa edad
expectancies_units: {en: Years per person., es: Años por persona.}
expectancies_note:
  en: If the rates of that year held for life. Intervals hold sampling error alone.
  es: Si las tasas de ese año se mantuvieran toda la vida. Los intervalos solo recogen el error de muestreo.
prospects_tab: {en: Spread, es: Dispersión}
prospects_title:
  en: The spread and end of the working life ahead
  es: Dispersión y final de la vida activa restante
prospects_units:
  en: Years, apart from the probability and the number of spells.
  es: Años, salvo la probabilidad y el número de periodos.
prospects_note:
  en: The spread is between persons, and too small, since everyone of one age and status has the same rates. Spells and the final exit depend strongly on the interval between interviews; the final exit is not an age of retirement.
  es: La dispersión es entre personas y está subestimada, pues todas las de igual edad y condición tienen las mismas tasas. Los periodos y la salida definitiva dependen mucho del intervalo entre entrevistas; la salida definitiva no es una edad de jubilación.
present_value_tab: {en: Present value, es: Valor presente}
present_value_title:
  en: Present value of the earnings ahead
  es: Valor presente de los ingresos futuros
present_value_units:
  en: Per person, in the unit that each block names.
  es: Por persona, en la unidad que indica cada bloque.
present_value_note:
  en: Expected earnings from that age on, discounted to it.
  es: Ingresos esperados a partir de esa edad, descontados a ella.
methods_tab: {en: Methods compared, es: Métodos comparados}
methods_title: {en: Years of working life by each method, es: Años de vida activa según cada método}
methods_units:
  en: Years per person, at the first age.
  es: Años por persona, a la edad inicial.
methods_note:
  en: For the whole population of that age. Indirect rates are estimated from participation, with no move observed.
  es: Para toda la población de esa edad. Las tasas indirectas se estiman a partir de la participación, sin observar transiciones.
totals_tab: {en: Projection, es: Proyección}
totals_title: {en: The labour force by method and scenario, es: PEA por método y escenario}
totals_units: {en: "Persons, and rates in per cent.", es: "Personas, y tasas en porcentaje."}
totals_note:
  en: Populations and rates cover the ages that each block names, and compare only where those are the same. Intervals take the population as known.
  es: Las poblaciones y las tasas abarcan las edades que indica cada bloque, y solo son comparables si estas coinciden. Los intervalos suponen conocida la población.
labour_force_tab: {en: Labour force by age, es: PEA por edad}
labour_force_title:
  en: The projected labour force by age and sex
  es: PEA proyectada por edad y sexo
labour_force_units: {en: Persons., es: Personas.}
labour_force_note:
  en: Years between those of the population given, or between the steps of the projection, are interpolated.
  es: Se interpolan los años entre los de la población dada, o entre los pasos de la proyección.
projected_rates_tab: {en: Projected participation, es: Participación proyectada}
projected_rates_title:
  en: Projected participation rates by age and sex
  es: Tasas de participación proyectadas por edad y sexo
projected_rates_units: {en: Per cent of the population., es: Porcentaje de la población.}
projected_rates_note:
  en: Only the ensemble has intervals.
  es: Solo la combinación de modelos tiene intervalos.
regions_tab: {en: Labour force by region, es: PEA por región}
regions_title: {en: The projected labour force by region, es: PEA proyectada por región}
regions_units: {en: Persons., es: Personas.}
regions_note:
  en: An area includes those indented below it, so do not add up a column. Regions add up to their area only where their populations do.
  es: "Un área incluye las que aparecen con sangría debajo: no sume la columna. Las regiones suman el total de su área solo si sus poblaciones también lo hacen."
flows_tab: {en: Flows, es: Flujos}
flows_title: {en: Entries to and exits from the labour force, es: Ingresos y retiros de la PEA}
flows_units:
  en: Persons, in the period that starts in each year.
  es: Personas, en el periodo que empieza en cada año.
flows_note:
  en: End = start + entries - exits - (deaths less net migrants) + fit. Entries and exits are gross in the multistate overlay and cohort components, and otherwise net.
  es: Final = inicio + ingresos - retiros - (defunciones menos migración neta) + ajuste. Los ingresos y retiros son brutos en los métodos de estados múltiples y de componentes, y netos en los demás.
components_tab: {en: Components, es: Componentes}
components_title:
  en: Components of the change in the labour force
  es: Componentes del cambio de la PEA
components_units: {en: Persons., es: Personas.}
components_note:
  en: The four add up to the change since the first year.
  es: Los cuatro suman el cambio desde el primer año.
backtests_tab: {en: Backtests, es: Pruebas retrospectivas}
backtests_title:
  en: How each method would have done, by years ahead
  es: Desempeño de cada método en el pasado, por años de horizonte
backtests_units:
  en: Errors in percentage points of participation; coverage in per cent.
  es: Errores en puntos porcentuales de participación; cobertura en porcentaje.
backtests_note:
  en: Means over the groups of sex and age. Compare methods on the same rows. The ensemble was fitted on years up to 2019, which flatters it before then.
  es: Promedios de los grupos de sexo y edad. Compare los métodos en las mismas filas. La combinación de modelos se ajustó con datos hasta 2019, lo que la favorece antes de ese año.
