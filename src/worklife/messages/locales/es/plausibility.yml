plausibility.other_cases: No es el único caso ({cases}).
plausibility.variant: "({words:spaced})"
plausibility.dated: "{figure} ({when})"
plausibility.decimal: "{figure:.1f}"
plausibility.two_digits: "{figure:.2g}"
plausibility.whole_number: "{figure:.0f}"
plausibility.percent: "{figure:.1f}\u00a0%"

plausibility.life_expectancy:
  problem: >-
    En el grupo de edad {ages} de {who}, la esperanza de vida es {figure}, cuando lo verosímil es de
    {low} a {high}.
  remedy: Revise la mortalidad de ese grupo y de los mayores, y su unidad.
  text: &with_other_cases "{problem}{others:none=|other= {others}} {remedy}"
plausibility.death_rate_of_one_age:
  problem: >-
    La tasa de mortalidad del grupo {ages} de {who} es {figure} veces la de las edades vecinas.
  remedy: &one_cell Compruebe que en esa celda no sobre ni falte un dígito.
  text: *with_other_cases
plausibility.mortality_of_the_sexes:
  problem: >-
    En {who}, la esperanza de vida de los hombres menos la de las mujeres es {figure}, cuando lo
    verosímil es de {low} a {high}.
  remedy: &swapped Compruebe que los sexos no estén intercambiados.
  text: *with_other_cases
plausibility.life_expectancy_change:
  problem: "La esperanza de vida a los {age} años de {series} da un salto: {path}."
  remedy: &same_definitions >-
    Compruebe que los datos de esas fechas estén completos y tengan las mismas unidades y
    definiciones.
  text: *with_other_cases
plausibility.life_expectancy_so_far:
  problem: >-
    En el grupo de edad {ages} de {who}, la esperanza de vida es {figure}, cuando lo verosímil es de
    {low} a {high}.
  remedy: Compruebe que las tasas de mortalidad (mx) no lleven el encabezado de probabilidades (qx).
  text: *with_other_cases

plausibility.population_lacks_years:
  problem: A la población de {series} le falta {when}, a diferencia de las demás.
  remedy: Agregue esas filas, o compruebe que el nombre sea el mismo en todos los años.
  text: *with_other_cases
plausibility.population_change:
  problem: "La población de {series} da un salto: {path}."
  remedy: *same_definitions
  text: *with_other_cases
plausibility.population:
  problem: La población de {who} es {figure}, cuando lo verosímil es de {low} a {high}.
  remedy: Revise su unidad, o los decimales de los ponderadores.
  text: *with_other_cases
plausibility.population_beside_table:
  problem: >-
    Las personas en que se basa la participación de {who} son {figure} veces las de la tabla de
    población.
  remedy: Compruebe que ambas estén en personas, no en miles, y sean del mismo territorio.
  text: *with_other_cases
plausibility.sex_ratio:
  problem: >-
    En {who}, el número de hombres por mujer es {figure}, cuando lo verosímil es de {low} a {high}.
  remedy: Compruebe que ambos sexos estén completos y en la misma unidad.
  text: *with_other_cases
plausibility.sex_ratio_of_the_old:
  problem: >-
    En {who}, los hombres de 75 años y más son {figure} veces los que cabe esperar por las mujeres y
    las edades menores.
  remedy: *swapped
  text: *with_other_cases
plausibility.population_of_one_age:
  problem: La población del grupo {ages} de {who} es {figure} veces la de las edades vecinas.
  remedy: *one_cell
  text: *with_other_cases
plausibility.total_fertility:
  problem: >-
    En {who}, el número de hijos por mujer es {figure}, cuando lo verosímil es de {low} a {high}.
  remedy: Indique los nacimientos por mujer y año, no por grupo de edad.
  text: *with_other_cases

plausibility.participation_of_the_sexes:
  problem: >-
    En {who}, la participación de las mujeres de 25-54 años supera en {figure} puntos a la de los
    hombres.
  remedy: Compruebe que los sexos no estén intercambiados y que se trate de los activos.
  text: *with_other_cases
plausibility.participation:
  problem: >-
    La participación a los 25-54 años de {who} es {figure}, cuando lo verosímil es de {low} a
    {high}.
  remedy: >-
    Compruebe que se trate de los activos y que ninguna proporción se haya dividido dos veces entre
    100.
  text: *with_other_cases
plausibility.participation_of_one_age:
  problem: >-
    La participación del grupo {ages} de {who} dista {figure} puntos de la de las edades vecinas.
  remedy: *one_cell
  text: *with_other_cases
plausibility.participation_change:
  problem: "La participación a los 25-54 años de {series} da un salto: {path}."
  remedy: *same_definitions
  text: *with_other_cases
plausibility.survey_participation:
  problem: "La proporción de activos de {series} da un salto: {path}."
  remedy: *same_definitions
  text: *with_other_cases

plausibility.working_years:
  problem: >-
    Desde los {age} años, el número de años de actividad de {who} es {figure}, cuando lo verosímil
    es de {low} a {high}.
  remedy: Revise las unidades de las tasas y qué condiciones cuentan como activas.
  text: *with_other_cases
plausibility.working_years_change:
  problem: "Los años de actividad desde los {age} de {series} dan un salto: {path}."
  remedy: *same_definitions
  text: *with_other_cases
plausibility.projected_population:
  problem: "La población proyectada de {series} cambia demasiado rápido: {path}."
  remedy: Revise las unidades de la migración, de la fecundidad y de los supuestos del escenario.
  text: *with_other_cases
plausibility.projected_participation:
  problem: "La proporción proyectada de activos de {series} cambia demasiado rápido: {path}."
  remedy: Revise las tasas, las metas y los supuestos del escenario.
  text: *with_other_cases
plausibility.projected_active:
  problem: "La fuerza de trabajo proyectada de {series} da un salto: {path}."
  remedy: Revise la población, las metas y los supuestos del escenario en esos años.
  text: *with_other_cases
