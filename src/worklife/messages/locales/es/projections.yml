# Lo que puede decir cualquier proyección. Lo propio de cada familia está en overlays.yml y
# population_projections.yml.

# El año base y el horizonte
projection.base_year: El año base es {year} (`projection.base_year`).
projection.participation_without_year:
  problem: >-
    La participación no tiene año, así que la proyección parte del primero de la población, {year}.
  remedy: Indique `projection.base_year`.
projection.partial_base_year:
  problem: >-
    La encuesta cubre solo una parte del año base {year}, así que la proyección arrastra la
    participación de esa temporada.
  remedy: Para evitarlo, indique un año completo en `projection.base_year`.
projection.base_year_not_observed:
  problem: "`projection.base_year` es {year}, año en que no se observó la participación"
  remedy: "Elija uno de estos años: {observed}."
projection.horizon_too_far:
  problem: "`projection.horizon` está a más de {most} años del año base {base_year}"
  remedy: Elija un año anterior.
projection.horizon_too_early:
  problem: "`projection.horizon` es {horizon}, anterior al año base {base_year}"
  remedy: Elija un año posterior.
projection.too_many_cells:
  problem: una proyección tendría {cells:,} celdas de lugar, sexo, edad y año
  remedy: "El límite es {most:,}: acerque `projection.horizon` o divida el estudio."

# La participación y la población
projection.needs_participation: >-
  Necesita la participación: microdatos o una tabla de participación.
projection.participation_borrowed:
  problem: >-
    No se conoce la participación de {who}, así que la proyección usa la de una población más amplia
    o la de otro año.
  remedy: Proporcione su participación en el año base o elija otro `projection.base_year`.
projection.regions_without_population: >-
  Las regiones {regions} no se proyectan: no figuran en la tabla de población.
projection.population_interpolated: Entre los años dados, la población se interpola linealmente.
projection.age_groups_split: >-
  Los grupos de edad de la población se desagregan con una curva suave que conserva los totales.
projection.open_group_split:
  problem: La población de {ages} años se reparte por edad con un descenso exponencial.
  remedy: Si puede, desagregue la población hasta edades más avanzadas.
projection.open_group_ages:
  problem: >-
    La población de {who} tiene un solo grupo de {ages} años, así que la proyección no recoge el
    envejecimiento dentro de él y puede contar demasiados activos.
  remedy: Si puede, desagregue la población hasta edades más avanzadas.
projection.population_without_ages:
  problem: el único grupo de edad es {ages}
  remedy: Proporcione la población por edad.

# Los escenarios y sus supuestos
projection.scenario_not_run:
  problem: El escenario {scenario} no se calculó con {method}.
  remedy: "{reason}"
projection.ages_not_projected:
  problem: "ninguna de las edades proyectadas está dentro de `ages: {ages}`"
  remedy: Elija otras edades.
projection.place_not_projected:
  problem: un supuesto nombra {key:region=la región|other=el subgrupo} '{name}', que no se proyecta
  remedy: "{suggestion}"
projection.method_with_assumptions: "{method} con supuestos"
projection.first_step_jumps:
  problem: >-
    {method} cambia la participación hasta en {points:.0f} puntos en su primer paso, de {step}
    {step:one=año|other=años} ({who}).
  remedy: >-
    No lea ese salto como una tendencia: el método se acomoda al nivel que implican sus tasas.
  text: >-
    {problem} No es una tendencia: el método se acomoda al nivel que implican sus tasas
    (docs/projections.md).

# La edad de jubilación
projection.pension_rise_in_base:
  problem: >-
    `pension_age_rise` se indicó para toda la proyección, así que `base` también lo incluye.
  remedy: Para ver su efecto, páselo a un escenario.
projection.pension_rise_in_wide_group:
  problem: >-
    El efecto de `pension_age_rise` es incierto: la participación es una sola cifra para las edades
    {ages}, así que las edades de retiro son un supuesto.
  remedy: Proporcione la participación en grupos de edad más estrechos.
projection.pension_rise_understated:
  problem: >-
    Se subestima el efecto de `pension_age_rise`: muchos aún trabajan en la última edad de las
    tablas, y no se proyecta que nadie trabaje después.
  remedy: Proporcione la participación de edades más avanzadas.
projection.pension_rise_without_ages:
  problem: "`pension_age_rise` necesita grupos de edad antes y después de los {age} años"
  remedy: Proporcione la participación en grupos más estrechos o cambie `exits_shift_from`.

# Regiones y subgrupos
regions.sum_of_subgroups: La población total es la suma de {subgroups}.
regions.sum_of_regions: Un área sin población propia es la suma de sus regiones.
regions.projected_as_sum: >-
  La proyección de {areas} es la suma de sus regiones, que tienen migración o supuestos propios.
regions.populations_do_not_add_up:
  problem: >-
    Las poblaciones de las regiones de {areas} no suman la del conjunto, así que su fuerza de
    trabajo tampoco.
  remedy: >-
    Si deberían sumarla, incluya todas las regiones en la tabla de población y revise sus totales.
regions.fitted_to_area:
  problem: >-
    En {method} ({scenario}), hacer que las regiones sumen el área que las contiene cambia una
    población en un {percent:.1f} % ({population_of}).
  remedy: >-
    Compruebe que las tablas de las regiones concuerdan con las del área y compare con
    unadjusted_population.
  text: >-
    {method} ({scenario}): ajustar las regiones al área que las contiene cambia una tasa en
    {points:.2f} puntos como máximo ({rate_of}) y una población en un {percent:.1f} %
    ({population_of}). Véanse unadjusted_rate y unadjusted_population.
regions.part_exceeds_whole:
  problem: >-
    Un supuesto para una parte de {who} mueve a más personas de las que tiene el conjunto, así que
    el conjunto muestra un cambio menor.
  remedy: Compruebe que la población y la participación de la parte caben en las del conjunto.

# Errores en la sección `projection` de study.yml
scenarios.ages_reversed:
  problem: "'{ages}' termina antes de empezar"
  remedy: Escriba primero la edad menor, como en 15-24.
scenarios.out_of_range:
  problem: indique valores de {low:g} a {high:g}
  remedy: Consulte los supuestos en docs/scenarios.md.
scenarios.cannot_differ:
  problem: no puede variar según `{key}`
  remedy: Quite `{key}` de este supuesto.
scenarios.unknown_method:
  problem: "'{name}' no es un método de proyección"
  remedy: "{suggestion}"
scenarios.not_taken:
  problem: "{method} no admite {keys}"
  remedy: Consulte en docs/scenarios.md qué admite cada método.
scenarios.preset_of_another:
  problem: los valores de `preset` para {method} son {presets}
  remedy: Elija uno de ellos u otro método.
