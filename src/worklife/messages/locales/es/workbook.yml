workbook:
  contents: Índice
  about: >-
    Tablas de vida activa y proyecciones de la población económicamente activa (PEA), calculadas con
    Worklife.
  alert: >-
    Advertencias sobre los resultados principales de este estudio: {count}. Léalas en el Índice antes
    de citar una cifra.
  warnings: Advertencias
  assumptions: Supuestos
  left_out: Lo que este libro no incluye
  regions_left_out: "Regiones omitidas: {count}. Elíjalas con --region."
  years_left_out: "Años omitidos: {years}. Elíjalos con --year."
  sheet_left_out: Se omiten por no tener datos de las regiones y los años elegidos.
  in_sheets: "{remark} Hojas: {sheets}."
  rest: >-
    Los cuadros por edad muestran el método principal. Los demás métodos y escenarios por edad, y cada
    trimestre, están en worklife.duckdb y en los archivos Parquet.
  borrowed: >-
    Las cifras sombreadas dependen en parte de una celda vacía, que tomó su valor de otras edades o de
    una población más amplia.
  source: "Fuente: cálculos de Worklife con los archivos de la hoja Fuentes."
  sources_tab: Fuentes
  sources_title: Fuentes, métodos y supuestos
  methods: Métodos
  methods_of_tables: >-
    Cada bloque indica su método. Las tablas de vida activa y las tasas indirectas siguen a Partida
    (2019). Las tablas de estados múltiples siguen las entradas y salidas de la actividad; las de
    Sullivan ponderan la tabla de vida con la participación; los años brutos no consideran la
    mortalidad.
  methods_of_projections: >-
    Las proyecciones por componentes siguen a Partida (2019); la matricial, a Tabah (1968); la
    de estados múltiples, a CONAPO (2008); la de participación por cohorte, a Bermúdez y Planelles (2011). La
    página docs/methods.md del manual las describe todas.
  key_subgroup: Subgrupo
  key_status_set: Condiciones
  key_measure: Indicador
  key_component: Componente
  key_origin_year: Último año con datos
  all_ages: Total
  ages_from: "{start} años y más"
  ages_between: de {start} a {end} años
  first_year: desde {year}
  at_the_start: "{status} a esa edad"
  stay: "{start}: años como {status}"
  link: intervalo de {months:one=un mes|other={months} meses}
  projection: "{method}, escenario {scenario}"
  default_projection: "{method}, escenario {scenario} (principal)"
  valuation: >-
    en {unit}; perciben ingresos: {earners}; descuento {discount:g} %, crecimiento {growth:g} % anual
  money: la moneda de la tabla de ingresos
  annual_earnings: años de ingreso a esa edad
  other_warnings: "Advertencias sobre otros métodos y resultados: {count}. Están en la hoja Fuentes."

workbook_status_set:
  activity: actividad
  employment: ocupación
  formality: formalidad

measure:
  years_active: Años de vida activa
  years: Años
  life_expectancy: Esperanza de vida
  lower_95: Límite inferior, 95 %
  upper_95: Límite superior, 95 %
  lower_80: Límite inferior del intervalo de 80 %
  upper_80: Límite superior del intervalo de 80 %
  participation: Tasa de participación
  mx: Tasa de mortalidad (mx)
  qx: Probabilidad de morir (qx)
  lx: Sobrevivientes (lx)
  survivors: Sobrevivientes
  person_years: Años-persona
  person_years_ahead: Años-persona por vivir
  share: Proporción
  events: Eventos
  rate: Tasa
  entries: Ingresos
  exits: Retiros
  deaths: Defunciones
  years_sd: Desviación estándar
  years_p10: Percentil 10
  years_p25: Percentil 25
  years_p50: Mediana
  years_p75: Percentil 75
  years_p90: Percentil 90
  probability_never_active: Sin actividad futura
  spells: Periodos de actividad
  age_at_final_exit: Edad a la salida definitiva
  population: Población
  active: PEA
  active_lower: PEA, límite inferior (80 %)
  active_upper: PEA, límite superior (80 %)
  crude_rate: Tasa bruta de participación
  standardised_rate: Tasa estandarizada
  growth: Crecimiento anual
  inactive_per_active: Inactivos por activo
  step_years: Años del periodo
  active_at_start: PEA al inicio
  active_at_end: PEA al final
  net_loss: Defunciones menos migración neta
  net_migrants: Migración neta
  adjustment: Ajuste al área superior
  replacement_ratio: Razón de reemplazo
  mean_absolute_error: Error absoluto medio
  coverage: Dentro del intervalo de 80 %
