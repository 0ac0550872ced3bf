# What must be true of each kind of table, and what is assumed where it says nothing.

# Every table
tables.not_by_sex:
  problem: La tabla no distingue el sexo, así que mujeres y hombres reciben las mismas tasas.
  remedy: No cite los resultados por sexo.
  text: "{file} no distingue el sexo, así que mujeres y hombres reciben las mismas tasas. {remedy}"
tables.only_both_sexes: Todas las filas son de ambos sexos, así que la tabla no distingue el sexo.
tables.repeated_row:
  problem: una fila anterior tiene los mismos valores de {keys:and}
  remedy: Elimine una, o agregue la columna que las distingue ({usual_keys}).
tables.ages_overlap:
  problem: el grupo de edad se superpone con otro
  remedy: >-
    Un subtotal necesita todas sus partes. age_end es la última edad incluida: 15 y 19, luego 20 y
    24.
tables.ages_missing:
  problem: faltan las edades de {first:g} a {last:g}
  remedy: Agregue su fila.
tables.all_beyond_last_age:
  problem: todas las edades son de {age} años o más, donde age_groups termina la vida activa
  remedy: Aumente la última edad de age_groups en study.yml.
tables.closed_at_last_age: >-
  La vida activa termina a los {age} años (age_groups): se {rows:one=omite|other=omiten} {rows}
  {rows:one=fila|other=filas} de edades mayores, y el grupo que rebasa esa edad termina en ella.
tables.age_groups_not_poolable:
  problem: >-
    este grupo de edad no está en todos los años, regiones y sexos, así que no se pueden agrupar
    años
  remedy: Use los mismos grupos de edad en toda la tabla, o quite `pool_years` de study.yml.

# Statuses
tables.dead_as_status:
  problem: "'{status}' se entiende como muerte, y nadie vive en esa condición"
  remedy: Elimine la fila, o dé otro nombre a la condición.
statuses.whole_beside_parts:
  problem: "'{whole}' incluye {parts}, así que esas personas contarían dos veces"
  remedy: Elimine las filas de '{whole}', o las de sus partes.
statuses.not_known_if_active:
  problem: Worklife no puede saber si '{status}' es una condición activa
  remedy: Corrija el nombre, o enumere las condiciones activas en `active_statuses` de study.yml.
statuses.all_of_one_kind:
  problem: las condiciones {statuses} son todas {are_active:true=activas|false=inactivas}
  remedy: Incluya condiciones de ambas clases, y revise `active_statuses` en study.yml.

# Life tables
tables.mortality_starts_late:
  problem: >-
    faltan las edades de {wanted:g} a {last:g}: la mortalidad empieza a los {given:g} años, y la
    vida activa a los {wanted:g}
  remedy: Agregue esas edades, o haga que `age_groups` y las demás tablas empiecen en {given:g}.
tables.survival_column: Entre {columns:and}, la sobrevivencia se toma de {used}.
tables.person_years_not_used: person_years solo se usa junto con lx.
tables.all_die_early:
  problem: todos mueren antes de la última edad
  remedy: Termine la tabla aquí.
tables.rows_after_extinction: >-
  Se {rows:one=omite|other=omiten} {rows} {rows:one=fila|other=filas} después de que {column} llega
  a {value}, cuando ya nadie vive.
tables.survivors_rise:
  problem: los sobrevivientes aumentan en la edad siguiente
  remedy: Corrija una de las dos cifras.
tables.impossible_person_years:
  problem: estos años-persona no son compatibles con los sobrevivientes de esta edad y la siguiente
  remedy: Indique nLx, no Tx, con la misma raíz que lx.
tables.no_radix:
  problem: no hay sobrevivientes
  remedy: Empiece la tabla con una raíz, como 100000.
tables.all_die_in_last_group: >-
  Nadie sobrevive al último grupo de edad, así que se supone que en él se vive, en promedio, la mitad
  del intervalo.

# Counts of persons, and ratios
tables.unstated_not_shared:
  problem: >-
    nadie con estas características tiene edad declarada, así que estos casos no se pueden
    prorratear
  remedy: Asígneles una edad, o elimine la fila.
tables.unstated_shared: >-
  Los casos de edad o condición no especificada ({persons:,}) se prorratean entre los demás de su
  lugar, año y sexo.
tables.zero:
  problem: el número es cero
  remedy: Indique uno mayor que cero.
tables.open_age_group:
  problem: el grupo de edad es abierto
  remedy: Ciérrelo.
tables.more_active_than_population:
  problem: hay más activos que población
  remedy: Corrija la cifra.
tables.rate_from_counts: La tasa se calcula a partir de active y population.

# Transitions
tables.no_status:
  problem: no se indica la condición
  remedy: Indique una.
tables.impossible_sample_size:
  problem: no puede ser el número de personas en que se basa la cifra
  remedy: Indique los casos sin ponderar, con un número entero.
tables.no_stayers:
  problem: ninguna fila cuenta a quienes permanecieron en este from_status
  remedy: Agregue filas cuyo to_status sea igual a su from_status.
tables.rate_of_staying:
  problem: permanecer en una condición no tiene tasa, así que parecen probabilidades
  remedy: Indique tasas por año-persona, o llame a la tabla transition_probabilities.
tables.no_moves:
  problem: en ninguna fila cambia la condición
  remedy: Agregue las transiciones.
tables.absent_rates_are_zero: >-
  {count} {count:one=tasa no tiene fila, aunque sí la tiene en otras edades, y se toma|other=tasas
  no tienen fila, aunque sí la tienen en otras edades, y se toman} como 0.
tables.wrong_sum_of_probabilities:
  problem: las probabilidades desde '{status}' a los {age} años suman {total:.4g}
  remedy: Con la permanencia y la muerte (to_status fallecido) deben sumar 1.
tables.probabilities_scaled: >-
  {count} {count:one=conjunto de probabilidades no suma 1 por redondeo, y se ajusta|other=conjuntos
  de probabilidades no suman 1 por redondeo, y se ajustan} a esa suma.
tables.remaining_probability: >-
  Lo que les falta a las probabilidades para sumar 1 se toma como la de
  {is_death:true=morir|false=permanecer}.
tables.span_not_stated:
  problem: las edades no son simples, y nada indica qué intervalo abarcan las probabilidades
  remedy: "Agregue una columna link_months: 12 para un año, 60 para cinco años."
tables.yearly_probabilities: No hay columna link_months, así que las probabilidades son anuales.
tables.status_without_rows:
  problem: >-
    hay personas que llegan a los {age:g} años en la condición '{status}', pero ninguna fila dice
    adónde pasan después
  remedy: Agregue las filas que parten de esa condición a esa edad.

# Deaths among transitions
tables.moves_from_death:
  problem: "'{status}' se entiende como muerte, de la que nadie sale"
  remedy: Corrija la fila, o dé otro nombre a la condición.
tables.statuses_of_death: >-
  Una transición a {statuses} es una defunción, y en esa condición no se viven años.
tables.no_deaths_of_the_oldest:
  problem: >-
    sus defunciones no dan una tabla de mortalidad, porque no indican la mortalidad de las edades
    más avanzadas
  remedy: >-
    Termínela con un grupo de edad abierto en el que haya defunciones, o agregue una tabla life_table.
tables.both_sexes: ambos sexos
tables.status_nobody_leaves:
  problem: En {file} nadie sale de '{status}', y los años en esa condición cuentan como inactivos.
  remedy: >-
    Si significa muerte, llámela fallecido; si significa salida de la muestra, quite sus filas.
mortality.deaths_in_moves_not_used: >-
  La mortalidad procede de {used}. No se usan las defunciones de {moves}, y sus transiciones son las
  de los sobrevivientes.
mortality.few_deaths_in_moves:
  problem: >-
    {file} tiene menos de {fewest} defunciones de {groups}, muy pocas para una tabla de mortalidad.
  remedy: Agregue una tabla life_table.
mortality.from_deaths_in_moves: >-
  La mortalidad procede de las defunciones de {file}, por condición de origen.{are_counts:true=|false=
  Una condición sin filas en una edad toma la tasa de mortalidad más alta de esa edad.}

# The assumptions of projections
tables.unknown_scenario:
  problem: "'{scenario}' no está entre los escenarios de study.yml"
  remedy: "{suggestion}"
tables.status_not_projected:
  problem: esa condición no se proyecta
  remedy: Escriba activo o inactivo, o deje la celda en blanco para ambos.
tables.fertility_of_men:
  problem: la fecundidad es la de las mujeres
  remedy: Elimine la fila.
tables.fertility_in_old_age:
  problem: las mujeres tendrían hijos hasta la vejez
  remedy: Cierre el grupo de edad, como en 45-49.
tables.fertility_of_one_status:
  problem: solo una condición tiene fecundidad
  remedy: Indique la de activas e inactivas, o una sola tasa con su fertility_ratio.
tables.total_fertility_not_used: >-
  Donde cada condición tiene su fecundidad, no se usa la del conjunto de las mujeres.
tables.row_without_figure:
  problem: la fila no tiene ninguna cifra
  remedy: Complétela.
tables.migration_above_one:
  problem: el número es mayor que 1
  remedy: Indique la cifra por persona y año, no por cien ni por mil.
tables.wrong_form_of_migration:
  problem: las filas con destino, y solo ellas, llevan una tasa o una probabilidad
  remedy: Consulte las formas de la migración en docs/population_projections.md.
tables.migrants_by_status:
  problem: el número de migrantes no se desglosa por condición de actividad
  remedy: Indique tasas por condición de actividad, o un solo número para ambas.
tables.route_with_rate_and_probability:
  problem: la corriente migratoria tiene también una probabilidad
  remedy: Conserve solo la tasa o la probabilidad.
tables.wrong_net_migration:
  problem: la cifra no es {coming} menos {going}
  remedy: Corríjala o elimínela.
tables.migrants_and_rate:
  problem: la fila tiene a la vez migrantes y su tasa
  remedy: Conserve solo una de las dos cifras.

# A publication's printed figures
tables.negative_tolerance:
  problem: la tolerancia es negativa
  remedy: Corríjala.
tables.column_defined_twice:
  problem: la columna se define dos veces
  remedy: Conserve solo una fila.
