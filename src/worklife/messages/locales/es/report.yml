page:
  brand: Vida activa y fuerza de trabajo
  index: Vida activa y fuerza de trabajo
  index_lead: >-
    La página de cada estudio es un solo archivo, que funciona sin conexión y puede enviarse por
    correo.
  no_studies: No hay estudios.
  no_answers: >-
    Los archivos de este estudio no permiten calcular años de vida activa ni una proyección. La lista
    de métodos, más abajo, indica qué necesita cada uno.
  no_charts: >-
    Aquí no se pueden mostrar los gráficos. Guarde este archivo y ábralo en un navegador reciente, con
    JavaScript activado.
  read_warnings: Lea las advertencias ({count}) antes de citar una cifra
  warnings: Advertencias ({count})
  more_warnings: Más advertencias ({count})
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
  footer: >-
    Elaborado con Worklife a partir del estudio «{study}». Todos los resultados, sin redondear y con
    sus demás variantes, están en worklife.duckdb.
  other_warnings: Advertencias sobre otros métodos y resultados ({count})
  other_warnings_lead: >-
    No afectan a las respuestas del principio de la página. Léalas antes de citar otro método,
    escenario o cuadro.
  see_other_warnings: >-
    Antes de citar otro método, escenario o conjunto de condiciones, lea sus advertencias
  no_one_method: Otros resultados
  warnings_in_full: Texto completo de las advertencias sobre las respuestas ({count})
  brief_examples: Otros ejemplos

answer:
  working_life: Años de vida activa
  labour_force: La fuerza de trabajo
  female: Una mujer de {age} años
  male: Un hombre de {age} años
  newborn_female: Una recién nacida
  newborn_male: Un recién nacido
  net_figure: "{years:.1f} años"
  gross_figure: "{years:.1f} años brutos"
  net: >-
    {person} puede esperar pasar {years:.1f} años en la fuerza de trabajo{interval}, de los
    {ahead:.1f} que le quedan por vivir.
  gross: >-
    {person} que viviera hasta los {end:.0f} pasaría {years:.1f} años brutos en la fuerza de
    trabajo{interval}.
  interval_95: " (intervalo del 95\u00a0%: de {lower:.1f} a {upper:.1f})"
  interval_80: " (intervalo del 80\u00a0%: de {lower} a {upper})"
  link_months: >-
    Los movimientos son los observados entre entrevistas separadas por {months:one=un
    mes|other={months} meses}.
  end_of_work: Solo se cuenta la actividad antes de los {age} años.
  mortality_year: La mortalidad es la de {year}.
  borrowed: >-
    Algunas edades tenían muy pocos casos y toman las tasas de otras edades o de una población más
    amplia.
  sampling_only: Los intervalos solo recogen el error de muestreo.
  bounds_by_status: >-
    Cada condición tiene su intervalo en los gráficos, pero su suma no. Para obtenerlo, ponga
    «activity» en primer lugar en status_sets.
  period: >-
    Las cifras son promedios para quienes vivieran todas las edades con las tasas de ese año, y
    cuentan la búsqueda de empleo como tiempo en la fuerza de trabajo.
  start: La proyección parte de {active}{is_in_millions:true= de|other=} personas activas en {year}.
  horizon: En {year} habría {active}{is_in_millions:true= de|other=} personas activas{interval}.
  change: "La variación desde {year} es de {change:+.1f}\u00a0%."
  share: "Son el {rate:.1f}\u00a0% de la población {ages}."
  no_interval: >-
    Este método no da intervalos. Sus cifras son la consecuencia de esos supuestos, no una certeza.
  persons: "{count:,.0f}"
  millions: "{count:,.2f}\u00a0millones"
  method: "Método: {method:method_label}."

explanation:
  multistate: >-
    Método: tabla de vida de estados múltiples, que sigue los ingresos a la actividad, los retiros y
    las muertes.
  sullivan: >-
    Método: el de Sullivan, que aplica la participación de cada edad a una tabla de mortalidad.
  gross_years: >-
    Son años brutos: la suma de las tasas de participación, como si nadie muriera. Sobrestiman la vida
    activa que cabe esperar.
  ensemble: >-
    Método: combinación de modelos en la que las tendencias, las cohortes y la convergencia actúan
    como lo hicieron en otros países.
  constant_rates: >-
    Método: cada edad conserva la participación del año base, salvo que el estudio suponga un cambio.
  multistate_overlay: >-
    Método: cada cohorte de una proyección de población dada entra en la actividad y sale de ella
    según las tasas del estudio.
  cohort_component: >-
    Método: componentes demográficos, en el que las personas nacen, entran en la actividad, salen de
    ella y mueren.
  matrix: "Método: matriz de proyección, cuyos movimientos siguen un perfil de participación por edad."
  cohort_participation: "Método: la participación se prolonga cohorte por cohorte."
  target_interpolation: "Método: la participación avanza en línea recta hacia unas metas dadas."

missing:
  life_table: Este estudio no tiene una tabla de mortalidad aplicable
  life_table_adds: >-
    Sin ella, los años de vida activa solo pueden ser brutos, como si nadie muriera. Una tabla de
    mortalidad daría los años que una persona realmente puede esperar vivir en actividad y fuera de
    ella. Si se conocen los ingresos y los retiros, los daría también para quienes son activos, o
    inactivos, a cada edad, con su dispersión y su valor presente.
  life_table_how: >-
    Para agregarla, ponga en la carpeta del estudio un archivo life_table.csv con las tasas de
    mortalidad por sexo y edad, hasta un último grupo abierto, y repita el cálculo. Las tablas de
    World Population Prospects (ONU) y de la Human Mortality Database también se leen tal como se
    descargan. El archivo empieza así, con sus propias cifras:
  life_table_example: "sex,age,mx\nfemale,0,0.0080\nfemale,1-4,0.0003"
  population: Este estudio no tiene una población que proyectar
  population_adds: >-
    Una población por sexo y edad para años futuros daría la fuerza de trabajo de cada uno de esos
    años, su pirámide, sus ingresos y retiros, y las causas de su variación.
  population_how: >-
    Para agregarla, ponga en la carpeta del estudio un archivo population.csv que vaya del año base al
    horizonte, y repita el cálculo. Los archivos de World Population Prospects (ONU) y del CONAPO
    también se leen tal como se descargan. El archivo empieza así, con sus propias cifras:
  population_example: "year,sex,age,population\n2030,female,15-19,1750000\n2030,female,20-24,1790000"

synthetic_tag:
  population: población sintética
  all: datos sintéticos

agreement:
  title: Comparación con cifras publicadas
  sentence: >-
    Cifras publicadas que se comparan: {count:,} ({parts:semicolons}). Véase published_comparison.
  as_printed: "iguales hasta el último dígito impreso: {count:,}"
  zero: "iguales, pero ceros: {count:,}"
  within_tolerance: "dentro de una tolerancia declarada: {count:,}"
  differs: "distintas: {count:,}"

thinned:
  title: Lo que esta página omite
  why: >-
    Para que pueda enviarse por correo, la página contiene solo una parte de estos resultados. La base
    de datos los tiene todos.
  here: Para aligerar la página, aquí solo hay una parte de los resultados.
  level: regiones de nivel {level}
  main_ends: Del resultado principal solo están el primer año y el último.
  main_fifth: Del resultado principal solo están el primer año, el último y uno de cada cinco.
  other_none: Se omiten los demás escenarios y condiciones de actividad.
  other_ends: De los demás escenarios y condiciones de actividad solo están el primer año y el último.
  other_fifth: >-
    De los demás escenarios y condiciones de actividad solo están el primer año, el último y uno de
    cada cinco.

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
