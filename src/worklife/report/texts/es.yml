# A space between thousands cannot be misread, whichever decimal mark the reader's country uses.
number:
  decimal: ","
  thousands: "\u00a0"
  millions: "{count}\u00a0millones"
  of: " de"

page:
  brand: Vida activa y fuerza de trabajo
  index: Vida activa y fuerza de trabajo
  index_lead: La página de cada estudio es un solo archivo, que funciona sin conexión y puede enviarse por correo.
  no_studies: No hay estudios.
  no_answers: Los archivos de este estudio no permiten calcular años de vida activa ni una proyección. La lista de métodos, más abajo, indica qué necesita cada uno.
  no_charts: Aquí no se pueden mostrar los gráficos. Guarde este archivo y ábralo en un navegador reciente, con JavaScript activado.
  read_warnings: Lea las advertencias ({count}) antes de citar una cifra
  warnings: Advertencias ({count})
  more_warnings: Más advertencias ({count})
  in_english: Las notas técnicas que siguen están en inglés.
  basis: Supuestos y comprobaciones
  backtests: Cómo habrían funcionado los métodos de proyección en el pasado
  assumptions: Supuestos y notas ({count})
  checks: "Comprobaciones de coherencia superadas: {passed} de {count}"
  methods: "Métodos aplicados: {ran} de {count}"
  ran: aplicado.
  inputs: Archivos de entrada ({count})
  not_used: no utilizado
  elsewhere: No hay resultados de este tipo para esta selección. Elija otra región u otro grupo.
  source: "Estudio: {title}"
  table: Ver las cifras
  csv_point: CSV con punto decimal
  csv_comma: CSV con coma decimal
  footer: Elaborado con Worklife a partir del estudio «{study}». Todos los resultados, sin redondear y con sus demás variantes, están en worklife.duckdb.

answer:
  working_life: Años de vida activa
  labour_force: La fuerza de trabajo
  female: Una mujer de {age} años
  male: Un hombre de {age} años
  newborn_female: Una recién nacida
  newborn_male: Un recién nacido
  net_figure: "{years} años"
  gross_figure: "{years} años brutos"
  net: "{person} puede esperar pasar {years} años en la fuerza de trabajo{interval}, de los {ahead} que le quedan por vivir."
  gross: "{person} que viviera hasta los {end} pasaría {years} años brutos en la fuerza de trabajo{interval}."
  interval_95: " (intervalo del 95\u00a0%: de {lower} a {upper})"
  interval_80: " (intervalo del 80\u00a0%: de {lower} a {upper})"
  link_months: Los movimientos son los observados entre entrevistas separadas por {months}.
  end_of_work: Solo se cuenta la actividad antes de los {age} años.
  mortality_year: La mortalidad es la de {year}.
  borrowed: Algunas edades tenían muy pocos casos y toman las tasas de otras edades o de una población más amplia.
  sampling_only: Los intervalos solo recogen el error de muestreo.
  bounds_by_status: Cada condición tiene su intervalo en los gráficos, pero su suma no. Para obtenerlo, ponga «activity» en primer lugar en status_sets.
  period: Las cifras son promedios para quienes vivieran todas las edades con las tasas de ese año, y cuentan la búsqueda de empleo como tiempo en la fuerza de trabajo.
  start: La proyección parte de {active}{of} personas activas en {year}.
  horizon: En {year} habría {active}{of} personas activas{interval}.
  change: La variación desde {year} es de {change}.
  share: Son el {rate} de la población {ages}.
  no_interval: Este método no da intervalos. Sus cifras son la consecuencia de esos supuestos, no una certeza.

explanation:
  multistate: "Método: tabla de vida de estados múltiples, que sigue los ingresos a la actividad, los retiros y las muertes."
  sullivan: "Método: el de Sullivan, que aplica la participación de cada edad a una tabla de mortalidad."
  gross_years: "Son años brutos: la suma de las tasas de participación, como si nadie muriera. Sobrestiman la vida activa que cabe esperar."
  ensemble: "Método: combinación de modelos en la que las tendencias, las cohortes y la convergencia actúan como lo hicieron en otros países."
  constant_rates: "Método: cada edad conserva la participación del año base, salvo que el estudio suponga un cambio."
  multistate_overlay: "Método: cada cohorte de una proyección de población dada entra en la actividad y sale de ella según las tasas del estudio."
  cohort_component: "Método: componentes demográficos, en el que las personas nacen, entran en la actividad, salen de ella y mueren."
  matrix: "Método: matriz de proyección, cuyos movimientos siguen un perfil de participación por edad."
  cohort_participation: "Método: la participación se prolonga cohorte por cohorte."
  target_interpolation: "Método: la participación avanza en línea recta hacia unas metas dadas."

missing:
  life_table: Este estudio no tiene una tabla de mortalidad aplicable
  life_table_adds: Sin ella, los años de vida activa solo pueden ser brutos, como si nadie muriera. Una tabla de mortalidad daría los años que una persona realmente puede esperar vivir en actividad y fuera de ella. Si se conocen los ingresos y los retiros, los daría también para quienes son activos, o inactivos, a cada edad, con su dispersión y su valor presente.
  life_table_how: "Para agregarla, ponga en la carpeta del estudio un archivo life_table.csv con las tasas de mortalidad por sexo y edad, hasta un último grupo abierto, y repita el cálculo. Las tablas de World Population Prospects (ONU) y de la Human Mortality Database también se leen tal como se descargan. El archivo empieza así, con sus propias cifras:"
  life_table_example: "sex,age,mx\nfemale,0,0.0080\nfemale,1-4,0.0003"
  population: Este estudio no tiene una población que proyectar
  population_adds: Una población por sexo y edad para años futuros daría la fuerza de trabajo de cada uno de esos años, su pirámide, sus ingresos y retiros, y las causas de su variación.
  population_how: "Para agregarla, ponga en la carpeta del estudio un archivo population.csv que vaya del año base al horizonte, y repita el cálculo. Los archivos de World Population Prospects (ONU) y del CONAPO también se leen tal como se descargan. El archivo empieza así, con sus propias cifras:"
  population_example: "year,sex,age,population\n2030,female,15-19,1750000\n2030,female,20-24,1790000"

synthetic:
  population: población sintética
  all: datos sintéticos

agreement:
  title: Comparación con cifras publicadas
  sentence: "Cifras publicadas que se comparan: {count} ({parts}). Véase published_comparison."
  as_printed: "iguales hasta el último dígito impreso: {count}"
  zero: "iguales, pero ceros: {count}"
  within_tolerance: "dentro de una tolerancia declarada: {count}"
  differs: "distintas: {count}"

thinned:
  title: Lo que esta página omite
  why: Para que pueda enviarse por correo, la página contiene solo una parte de estos resultados. La base de datos los tiene todos.
  here: "Para aligerar la página, aquí solo hay una parte de los resultados."
  level: regiones de nivel {level}
  main_ends: Del resultado principal solo están el primer año y el último.
  main_fifth: Del resultado principal solo están el primer año, el último y uno de cada cinco.
  other_none: Se omiten los demás escenarios y condiciones de actividad.
  other_ends: De los demás escenarios y condiciones de actividad solo están el primer año y el último.
  other_fifth: De los demás escenarios y condiciones de actividad solo están el primer año, el último y uno de cada cinco.

dataset:
  active_years: Años de vida activa
  participation: Participación
  transitions: Tasas de ingreso y retiro
  expectancies: Años en cada condición
  totals: Totales proyectados
  pyramids: Pirámides proyectadas
  flows: Flujos
  components: Causas de la variación
  links: Entrevistas enlazadas

section:
  observed: Participación y vida activa
  projected: La proyección
  compared: Comparaciones
  survey: La encuesta

control:
  search: Buscar región
  found: "Resultados: {count}"
  region: Región
  subgroup: Grupo
  sex: Sexo
  year: Año
  statuses: Condiciones de actividad
  initial: Condición inicial
  variant: Método y escenario
  horizon: Año proyectado

figure:
  participation: Participación por edad
  participation_trend: Evolución de la participación en algunas edades
  transitions: Tasas de ingreso y retiro por edad
  years: Años por vivir en cada condición, por edad
  years_trend: Evolución de los años de vida activa
  pyramid: Población por edad y condición de actividad
  labour_force: Fuerza de trabajo proyectada
  crude_rate: Tasa de participación proyectada
  projected_pyramid: Población proyectada por edad y condición de actividad
  flows: Entradas y salidas de la fuerza de trabajo
  components: Por qué cambia la fuerza de trabajo entre {start} y {end}
  years_by_regions: Años de vida activa por región
  years_by_subgroups: Años de vida activa por grupo
  rate_by_regions: Participación proyectada por región
  rate_by_subgroups: Participación proyectada por grupo
  links: A cuántas personas se volvió a encontrar

note:
  participation: Proporción de personas que trabajan o buscan trabajo.
  midpoints: Cada grupo de edad se dibuja en su punto medio, y el grupo abierto, como si abarcara cinco años.
  transitions: Movimientos por cada año vivido en la condición de origen; con episodios breves, una tasa puede superar 1.
  ceiling: "Para que se lean las edades principales, la escala termina en {top}. Las cifras y el CSV incluyen los valores mayores."
  surveyed: Es la población que representa la encuesta o la muestra censal, que puede no ser la de una proyección.
  indirect: Estas tasas no se observaron. Se estiman con un modelo a partir de la participación.
  years: Años que una persona de cada edad puede esperar vivir en cada condición de ahí en adelante.
  gross: "Años brutos: no se tiene en cuenta la mortalidad."
  shares_mortality: Si una región o un grupo no tiene tabla de mortalidad propia, se usa la de una población más amplia.
  mixed_methods: Los métodos son distintos, lo que puede explicar parte de una diferencia.
  mixed_sources: Los años proceden de fuentes distintas, lo que puede explicar parte de un cambio.
  interval_lines: "Las bandas, o los trazos verticales, son intervalos del 95\u00a0% por error de muestreo."
  interval_rows: "Los trazos son intervalos del 95\u00a0% por error de muestreo."
  fan: "El intervalo del 80\u00a0% solo recoge la incertidumbre de la participación: da por conocida la población futura. En pruebas con años pasados, estos intervalos de los totales resultaron demasiado estrechos."
  borrowed: Las marcas huecas dependen en parte de tasas tomadas de otras edades o de una población más amplia.
  floats: La escala puede no empezar en cero.
  other_year: Aquí no hay resultados de {year}; se muestran los de {found}.
  widths: Los grupos de edad tienen distinta amplitud, por lo que sus barras no son directamente comparables.
  thick_line: La línea gruesa corresponde al método y al escenario seleccionados.
  scenario: El escenario modifica esos supuestos.
  other_ages: Se omiten los métodos que abarcan otras edades, porque sus tasas no son comparables.
  gross_flows: "Los ingresos y los retiros son brutos: todos los movimientos que implican las tasas del método, de modo que una persona puede contar muchas veces. Solo son comparables dentro de un mismo método. Las pérdidas son negativas."
  net_flows: "Los ingresos y los retiros son netos: solo cuenta el saldo de cada cohorte. Las pérdidas son negativas."
  components: Cada barra es la variación debida a una causa. La interacción es la de la estructura por edad con la participación.
  crude: Son tasas brutas, que también reflejan la estructura por edad de cada población.
  ends: De {count} valores, el gráfico muestra los {shown} más altos, los {shown} más bajos, el del área superior y el seleccionado. Las cifras y el CSV los incluyen todos.
  absent: "Sin mostrar, por falta de resultados para esta selección: {count}."
  links: Solo las entrevistas enlazadas dan tasas de ingreso y retiro. Se supone que las personas no enlazadas se mueven como las enlazadas. Si la encuesta no numera sus visitas, las «no encontradas» incluyen a quienes ya habían cumplido su turno en la muestra.
  backtests: Error absoluto medio de la participación por sexo y edad, en puntos porcentuales, para toda la población. Desde cada origen, el método solo contó con los datos hasta ese año; todos se comparan en los mismos orígenes. Los coeficientes de la combinación de modelos se ajustaron con datos hasta 2019, lo que la favorece antes de esa fecha.

column:
  method: Método
  horizon: "Plazo en años: {horizon}"
  origins: "orígenes: {origins}"
  coverage: "{method}: dentro de su intervalo del 80\u00a0%"
  identity: Identidad
  comparisons: Comparaciones
  largest_error: Error máximo
  tolerance: Tolerancia
  file: Archivo
  rows_read: Filas leídas
  rows_left_out: Filas excluidas
  panel: Panel
  series: Serie
  lower: Límite inferior ({level} %)
  upper: Límite superior ({level} %)
  borrowed: Tasas imputadas
  study: Estudio
  selection: Selección
  caution: Advertencia

unit:
  percent: Porcentaje
  years: Años
  per_year: Movimientos por año-persona
  persons: Personas
  thousands: Miles de personas
  millions: Millones de personas
  interviews: Entrevistas

word:
  whole: Todo el territorio
  everyone: Toda la población
  undated: Sin fecha
  age: Edad
  exact_age: Edad exacta
  year: Año
  period: Periodo
  regions: Región
  subgroups: Grupo
  range: "{start} a {end}"
  and_over: "{start} y más"
  quarter: "{year} T{quarter}"
  first_interview: Primera entrevista
  month: un mes
  months: "{n} meses"
  apart: entrevistas a {months}
  months_later: "{months} después"
  entry: Ingreso, de los inactivos
  exit: Retiro, de los activos
  from: "Origen: {status}"
  to: "Destino: {status}"
  initially: "Condición a esa edad: {status}"
  from_age: a los {age} años
  aged_from: de {start} años y más
  aged_between: de {start} a {end} años
  all_ages: de todas las edades
  population: Población {ages}
  fan: "Intervalo del 80\u00a0%"
  active_in: Activos en {year}
  cause: Causa
  change: Variación
  "yes": sí

sex:
  female: Mujeres
  male: Hombres
  both: Ambos sexos

status:
  active: Activos
  inactive: Inactivos
  employed: Ocupados
  unemployed: Desocupados
  formal: Ocupados formales
  informal: Ocupados informales

method:
  multistate: Tabla de estados múltiples
  sullivan: Método de Sullivan
  gross_years: Años brutos (sin mortalidad)
  ensemble: Combinación de modelos
  constant_rates: Tasas constantes
  multistate_overlay: Estados múltiples sobre población dada
  cohort_component: Componentes demográficos
  matrix: Matriz de proyección
  cohort_participation: Participación por cohortes
  target_interpolation: Convergencia a metas

flow:
  entries: Ingresos a la actividad
  exits: Retiros
  deaths: Defunciones
  net_loss: Defunciones y migración neta
  net_migrants: Migración neta
  adjustment: Ajuste al área superior
  net_change: Variación neta
  size: Tamaño de la población
  age_structure: Estructura por edad
  participation: Participación
  interaction: Interacción

fate:
  linked: Enlazadas
  not_found: No encontradas
  rejected: Enlace no utilizable
  rotated_out: Salieron de la muestra por diseño
  no_later_period: Sin encuesta posterior enlazable
  left_out: Fuera del estudio (edad, residencia, no respuesta)
