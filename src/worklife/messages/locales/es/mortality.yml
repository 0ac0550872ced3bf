mortality.deaths_not_used: Las defunciones no se usan cuando hay una tabla de vida.
mortality.ratios_not_used: "mortality_ratios no se usa: la mortalidad ya viene dada por condición de actividad."
mortality.no_life_expectancy:
  problem: >-
    la tabla de vida de {who} no tiene esperanza de vida: nadie muere en sus últimas edades, o nadie
    llega a ellas
  remedy: Termínela con un grupo de edad abierto cuya tasa de mortalidad sea mayor que cero.
mortality.closed_by_gompertz:
  problem: >-
    La tabla de vida no da la mortalidad desde los {age} años, así que los años vividos después son
    una estimación.
  remedy: >-
    Agregue grupos de edad mayores, o un grupo abierto con una tasa de mortalidad mayor que cero.
  text: >-
    La tabla de vida no da la mortalidad desde los {age} años. Se cierra prolongando el aumento de
    la tasa de mortalidad de los {span} años anteriores (Gompertz).
mortality.rises_within: >-
  Dentro de las edades {ages}, la mortalidad aumenta hacia la del grupo siguiente, si esta es mayor.
mortality.deaths_without_year:
  problem: no se indica el año, y la población es de {years}
  remedy: Agregue la columna.
mortality.deaths_without_population:
  problem: >-
    Las defunciones de {who} no dan una tabla de vida: la tabla de población no tiene filas de la
    misma región, subgrupo, sexo y condición de actividad.
  remedy: Agregue su población, o compruebe que ambas tablas usen los mismos nombres.
mortality.no_shared_ages:
  problem: ningún grupo de edad coincide con los de la población
  remedy: Use los mismos grupos de edad.
mortality.added_to_shared_ages: >-
  Las defunciones y la población se suman en los grupos de edad que tienen en común: de {first} a
  {last}.
mortality.population_of_another_year:
  problem: Las defunciones de {years} se dividen entre la población del año más cercano.
  remedy: Agregue la población de los mismos años que las defunciones.
mortality.more_deaths_than_people:
  problem: hay muchas más defunciones que personas en {who}
  remedy: Indique las defunciones y la población en personas, no en miles.
mortality.open_group_too_young:
  problem: >-
    Las defunciones y la población terminan en el único grupo {ages}, lo que puede exagerar la
    esperanza de vida en tres años.
  remedy: Si puede, dé grupos de edad mayores.
  text: >-
    Las defunciones y la población terminan en el único grupo {ages}. Donde la población ha venido
    creciendo, eso puede exagerar la esperanza de vida en tres años. {remedy}
mortality.few_old_deaths:
  problem: >-
    Hay menos de {deaths} defunciones en el grupo {ages} de {who}, así que su tasa de mortalidad se
    estima en parte con las edades anteriores.
  remedy: Compruebe que no falten defunciones, o agrupe años o lugares.
  text: >-
    Hay menos de {deaths} defunciones en el grupo {ages} de {who}, así que su tasa de mortalidad
    prolonga el aumento de las edades anteriores, tanto más cuantas menos son. {remedy}
thin_data.death_rates_borrowed: >-
  Los grupos de edad sin defunciones o sin población toman una tasa de mortalidad de las edades
  vecinas.

mortality.needs_participation:
  problem: Sin la participación, la tabla {table} no da la mortalidad por condición de actividad.
  remedy: Agregue una tabla de participación o microdatos.
mortality.taken_as_equal: Donde no se sabe cómo difiere la mortalidad por condición de actividad, se supone igual.
mortality.statuses_lacking:
  problem: >-
    Solo se da la mortalidad de {given}, así que el conjunto de condiciones {status_set} no tiene tabla
    con mortalidad por condición de actividad.
  remedy: Dé la mortalidad de todas las condiciones, o la de activos e inactivos.

mortality.no_life_table:
  problem: Ninguna tabla de vida corresponde a {who}, así que no hay tabla de vida activa.
  remedy: Agregue una tabla de vida del mismo sexo, para esa región o para un área que la contenga.
mortality.groups_split: >-
  Los grupos de edad de la tabla de vida se dividen para que coincidan; se conserva la esperanza de
  vida.
mortality.wider_population: >-
  Para {key:region=la región|other=el subgrupo} {names}, la tabla de vida es la de una población más
  amplia (véase life_table_{key}).
mortality.nearest_year: >-
  Los años sin tabla de vida toman la del año más cercano (véase life_table_year).
mortality.distant_year:
  problem: Las tablas de vida activa de {years} usan una tabla de vida que dista hasta {gap} años.
  remedy: Agregue una tabla de vida de un año más cercano.
  text: >-
    Los años sin tabla de vida toman la del año más cercano (véase life_table_year). Para {years}
    dista hasta {gap} años.
tables.holds_for_all: "{file} no tiene la columna {key}, así que vale por igual para {values}."
