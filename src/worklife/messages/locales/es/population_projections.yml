# Los métodos que proyectan la población.

# Por qué no se calculó
projection.population_not_projected:
  problem: La población no se proyecta.
  remedy: "{reason}"
projection.needs_population_of_both_sexes: Necesita una tabla de población con ambos sexos.
projection.needs_population_in_year: Necesita la población de {who} en {year}.
projection.needs_year: Necesita un año en la tabla de población, o `projection.base_year`.
projection.needs_every_age: >-
  Necesita la población por edad, desde los 0 años hasta un grupo abierto como 85+.
projection.needs_participation_of: Necesita la participación de {who}.
projection.needs_mortality: Necesita la mortalidad de cada población desde los 0 años.
projection.needs_fertility_of: Necesita la fecundidad de {who}.

# Años y edades
projection.population_lacks_base_year:
  problem: >-
    La tabla de población no tiene {year}, así que las proyecciones de población parten de
    {nearest}.
  remedy: Proporcione la población de {year} o fije `projection.base_year` en {nearest}.
projection.steps: >-
  La población se proyecta hasta {last} en pasos de {step} {step:one=año|other=años}
  (`projection.horizon`, `projection.step`).
projection.population_ends_at_age: >-
  La tabla de población termina a los {age} años, y nadie vive más allá de esa edad.
projection.matrix_too_large: >-
  projection_matrix sería demasiado grande con todos los pasos; elíjalos en `matrix_years`.
projection.no_such_step:
  problem: ningún paso empieza en {years} (`matrix_years`)
  remedy: Elija entre {steps}.
projection.in_cell:
  problem: para {who}, de {ages} años, {fault:problem}
  remedy: "{fault:remedy}"

# Mortalidad y fecundidad
projection.constant: >-
  La {component:mortality=mortalidad|other=fecundidad} es constante, salvo que un escenario le dé
  una trayectoria.
projection.constant_after: >-
  La {component:mortality=mortalidad|other=fecundidad} es constante después de {year}, salvo que un
  escenario le dé una trayectoria.
projection.sex_ratio_at_birth: Nacen {boys} niños por cada niña (`projection.sex_ratio_at_birth`).
projection.fertility_without_pattern:
  problem: "`gross_reproduction_rate` no tiene un patrón por edad: todas las tasas son cero"
  remedy: Indique alguna tasa mayor que cero.

# Migración
projection.closed_population: Al no haber tabla de migración, la población es cerrada.
projection.migrants_by_standard_ages: >-
  Los migrantes se reparten por edad según las tasas estándar de Rogers y Castro.
projection.migration_period: >-
  Se supone que las probabilidades de migrar sin `years` abarcan {years} {years:one=año|other=años}.
projection.migrants_shared:
  problem: >-
    Los migrantes de {area} se reparten entre sus partes según la población base; la parte que tiene
    su propia cifra la conserva.
  remedy: Si prefiere fijar el reparto, indique una cifra para cada parte.
projection.migrants_place_unknown:
  problem: >-
    el {role:origin=origen|destination=destino|other=lugar} {region} (subgrupo {subgroup}) no se
    proyecta
  remedy: Indique una región y un subgrupo de la tabla de población.
projection.migrants_subgroup_unknown:
  problem: el subgrupo de origen {subgroup} no se proyecta en ninguna región
  remedy: Indique una región y un subgrupo de la tabla de población.
projection.migration_periods_differ:
  problem: las probabilidades abarcan periodos distintos
  remedy: Use el mismo para todas.
projection.route_twice:
  problem: una ruta que sale de {place} figura dos veces, una de ellas para una población más amplia
  remedy: Conserve solo una.
projection.route_nested:
  problem: una ruta une {region} con un área que la contiene o que forma parte de ella
  remedy: Indique regiones separadas.
projection.migration_over_one:
  problem: las probabilidades de migrar en {year} suman más de 1
  remedy: Redúzcalas.
projection.negative_population:
  problem: la emigración deja una población negativa en {year} ({scenario})
  remedy: Reduzca la emigración.

# Entradas y salidas
projection.rates_taken: "{method} ({scenario}) toma sus entradas y salidas de {source}."
projection.rates_fitted: >-
  {method} ({scenario}) toma sus entradas y salidas de tasas relacionales ajustadas a la
  participación del año base.
projection.rates_lack_ages:
  problem: >-
    Las tasas de transición no cubren las cohortes de {ages} años, que siguen la participación del
    año base.
  remedy: Proporcione tasas para todas las edades en que hay activos.
projection.probabilities_lack_ages:
  problem: >-
    La tabla activity_probabilities no cubre las cohortes de {ages} años, que siguen la
    participación del año base.
  remedy: Proporcione probabilidades para todas las edades en que hay activos.
projection.no_such_rates:
  problem: >-
    `rates: {source}` no nombra tasas de entrada y salida que cubran todas las poblaciones
    proyectadas
  remedy: "{suggestion}"
projection.probabilities_over_one:
  problem: las dos probabilidades suman más de 1, lo que no corresponde a ninguna tasa
  remedy: Use el método matrix con estas probabilidades.
projection.probabilities_incomplete:
  problem: >-
    las probabilidades deben cubrir todas las poblaciones proyectadas, en sus grupos de edad de
    {step} {step:one=año|other=años}
  remedy: Agregue las filas o fije `projection.step` en la amplitud de estos grupos.
projection.pension_rise_of_probabilities:
  problem: >-
    `pension_age_rise` no puede desplazar las activity_probabilities, que abarcan grupos de edad
    enteros
  remedy: Use exit_factor o dé al escenario sus propias probabilidades.
projection.change_of_probabilities:
  problem: >-
    `participation_change` necesita un perfil de participación, y el estudio tiene
    activity_probabilities
  remedy: Use entry_factor y exit_factor.
projection.change_out_of_range:
  problem: "`participation_change` saca la participación de [0, 1] en {year}"
  remedy: Redúzcalo en esa edad.
projection.factor_too_large:
  problem: un factor lleva la probabilidad de entrada o de salida por encima de 1 en {year}
  remedy: Redúzcalo en esa edad.
