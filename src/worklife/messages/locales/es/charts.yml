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
  midpoints: >-
    Cada grupo de edad se dibuja en su punto medio, y el grupo abierto, como si abarcara cinco años.
  transitions: >-
    Movimientos por cada año vivido en la condición de origen; con episodios breves, una tasa puede
    superar 1.
  ceiling: >-
    Para que se lean las edades principales, la escala termina en {top}. Las cifras y el CSV incluyen
    los valores mayores.
  surveyed: >-
    Es la población que representa la encuesta o la muestra censal, que puede no ser la de una
    proyección.
  indirect: Estas tasas no se observaron. Se estiman con un modelo a partir de la participación.
  years: Años que una persona de cada edad puede esperar vivir en cada condición de ahí en adelante.
  gross: "Años brutos: no se tiene en cuenta la mortalidad."
  shares_mortality: >-
    Si una región o un grupo no tiene tabla de mortalidad propia, se usa la de una población más
    amplia.
  mixed_methods: Los métodos son distintos, lo que puede explicar parte de una diferencia.
  mixed_sources: Los años proceden de fuentes distintas, lo que puede explicar parte de un cambio.
  interval_lines: "Las bandas, o los trazos verticales, son intervalos del 95\u00a0% por error de muestreo."
  interval_rows: "Los trazos son intervalos del 95\u00a0% por error de muestreo."
  fan: "El intervalo del 80\u00a0% solo recoge la incertidumbre de la participación: da por conocida la población futura. En pruebas con años pasados, estos intervalos de los totales resultaron demasiado estrechos."
  borrowed: >-
    Las marcas huecas dependen en parte de tasas tomadas de otras edades o de una población más
    amplia.
  floats: La escala puede no empezar en cero.
  other_year: Aquí no hay resultados de {year}; se muestran los de {found}.
  widths: >-
    Los grupos de edad tienen distinta amplitud, por lo que sus barras no son directamente
    comparables.
  thick_line: La línea gruesa corresponde al método y al escenario seleccionados.
  scenario: El escenario modifica esos supuestos.
  other_ages: Se omiten los métodos que abarcan otras edades, porque sus tasas no son comparables.
  gross_flows: >-
    Los ingresos y los retiros son brutos: todos los movimientos que implican las tasas del método, de
    modo que una persona puede contar muchas veces. Solo son comparables dentro de un mismo método.
    Las pérdidas son negativas.
  net_flows: >-
    Los ingresos y los retiros son netos: solo cuenta el saldo de cada cohorte. Las pérdidas son
    negativas.
  components: >-
    Cada barra es la variación debida a una causa. La interacción es la de la estructura por edad con
    la participación.
  crude: Son tasas brutas, que también reflejan la estructura por edad de cada población.
  ends: >-
    De {count} valores, el gráfico muestra los {shown} más altos, los {shown} más bajos, el del área
    superior y el seleccionado. Las cifras y el CSV los incluyen todos.
  absent: "Sin mostrar, por falta de resultados para esta selección: {count}."
  links: >-
    Solo las entrevistas enlazadas dan tasas de ingreso y retiro. Se supone que las personas no
    enlazadas se mueven como las enlazadas. Si la encuesta no numera sus visitas, las «no encontradas»
    incluyen a quienes ya habían cumplido su turno en la muestra.
  backtests: >-
    Error absoluto medio de la participación por sexo y edad, en puntos porcentuales, para toda la
    población. Desde cada origen, el método solo contó con los datos hasta ese año; todos se comparan
    en los mismos orígenes. Los coeficientes de la combinación de modelos se ajustaron con datos hasta
    2019, lo que la favorece antes de esa fecha.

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
  yes: sí

flow:
  entries: Ingresos a la actividad
  exits: Retiros
  deaths: Defunciones
  net_loss: Defunciones y migración neta
  net_migrants: Migración neta
  adjustment: Ajuste al área superior
  net_change: Variación neta

fate:
  linked: Enlazadas
  not_found: No encontradas
  rejected: Enlace no utilizable
  rotated_out: Salieron de la muestra por diseño
  no_later_period: Sin encuesta posterior enlazable
  left_out: Fuera del estudio (edad, residencia, no respuesta)
