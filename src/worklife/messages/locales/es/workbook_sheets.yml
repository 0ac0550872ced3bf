sheet:
  summary_tab: Resumen
  summary_title: Años de vida activa a la edad inicial
  summary_units: Años por persona.
  summary_note: >-
    Para toda la población de esa edad. Los activos incluyen a los desocupados. Los intervalos solo
    recogen el error de muestreo.
  participation_tab: Participación
  participation_title: Tasas de participación por edad y sexo
  participation_units: Porcentaje de la población.
  participation_note: >-
    El año de una encuesta es el promedio de los periodos leídos. Los intervalos solo recogen el error
    de muestreo.
  life_table_tab: Tabla de vida
  life_table_title: Tablas de vida
  life_table_units: Tasas por año-persona; esperanza de vida en años.
  life_table_note: >-
    En los grupos de edad de la mortalidad dada. Una tabla de vida activa puede usar la de otro año o
    la de un área mayor, que entonces también se muestra.
  rates_tab: Tasas de transición
  rates_title: Tasas de transición entre condiciones de actividad
  rates_units: Eventos por año-persona.
  rates_note: >-
    Una tasa puede superar 1. Difiere del cociente de eventos y años-persona si se suavizó, se tomó
    prestada o se estimó con el generador. Las tasas de intervalos distintos no son comparables.
  probabilities_tab: Probabilidades
  probabilities_title: Probabilidades de transición
  probabilities_units: De 0 a 1.
  probabilities_note: >-
    Condición al inicio del grupo de edad siguiente (encabezado inferior), según la condición al
    inicio de este (encabezado superior).
  working_life_table_tab: Tabla de vida activa
  working_life_table_title: Tablas de vida activa
  working_life_table_units: Personas, años y eventos de la cohorte de la tabla de vida.
  working_life_table_note: >-
    Los sobrevivientes corresponden a la edad exacta inicial del grupo. La proporción es de los años
    vividos en el grupo. Los ingresos y retiros son los de la condición del encabezado; los retiros no
    incluyen defunciones.
  expectancies_tab: Esperanzas
  expectancies_title: Esperanzas de vida activa e inactiva, por edad y condición a esa edad
  expectancies_units: Años por persona.
  expectancies_note: >-
    Si las tasas de ese año se mantuvieran toda la vida. Los intervalos solo recogen el error de
    muestreo.
  prospects_tab: Dispersión
  prospects_title: Dispersión y final de la vida activa restante
  prospects_units: Años, salvo la probabilidad y el número de periodos.
  prospects_note: >-
    La dispersión es entre personas y está subestimada, pues todas las de igual edad y condición
    tienen las mismas tasas. Los periodos y la salida definitiva dependen mucho del intervalo entre
    entrevistas; la salida definitiva no es una edad de jubilación.
  present_value_tab: Valor presente
  present_value_title: Valor presente de los ingresos futuros
  present_value_units: Por persona, en la unidad que indica cada bloque.
  present_value_note: Ingresos esperados a partir de esa edad, descontados a ella.
  methods_tab: Métodos comparados
  methods_title: Años de vida activa según cada método
  methods_units: Años por persona, a la edad inicial.
  methods_note: >-
    Para toda la población de esa edad. Las tasas indirectas se estiman a partir de la participación,
    sin observar transiciones.
  totals_tab: Proyección
  totals_title: PEA por método y escenario
  totals_units: Personas, y tasas en porcentaje.
  totals_note: >-
    Las poblaciones y las tasas abarcan las edades que indica cada bloque, y solo son comparables si
    estas coinciden. Los intervalos suponen conocida la población.
  labour_force_tab: PEA por edad
  labour_force_title: PEA proyectada por edad y sexo
  labour_force_units: Personas.
  labour_force_note: >-
    Se interpolan los años entre los de la población dada, o entre los pasos de la proyección.
  projected_rates_tab: Participación proyectada
  projected_rates_title: Tasas de participación proyectadas por edad y sexo
  projected_rates_units: Porcentaje de la población.
  projected_rates_note: Solo la combinación de modelos tiene intervalos.
  regions_tab: PEA por región
  regions_title: PEA proyectada por región
  regions_units: Personas.
  regions_note: >-
    Un área incluye las que aparecen con sangría debajo: no sume la columna. Las regiones suman el
    total de su área solo si sus poblaciones también lo hacen.
  flows_tab: Flujos
  flows_title: Ingresos y retiros de la PEA
  flows_units: Personas, en el periodo que empieza en cada año.
  flows_note: >-
    Final = inicio + ingresos - retiros - (defunciones menos migración neta) + ajuste. Los ingresos y
    retiros son brutos en los métodos de estados múltiples y de componentes, y netos en los demás.
  components_tab: Componentes
  components_title: Componentes del cambio de la PEA
  components_units: Personas.
  components_note: Los cuatro suman el cambio desde el primer año.
  backtests_tab: Pruebas retrospectivas
  backtests_title: Desempeño de cada método en el pasado, por años de horizonte
  backtests_units: Errores en puntos porcentuales de participación; cobertura en porcentaje.
  backtests_note: >-
    Promedios de los grupos de sexo y edad. Compare los métodos en las mismas filas. La combinación de
    modelos se ajustó con datos hasta 2019, lo que la favorece antes de ese año.
