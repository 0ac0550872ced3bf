working_life.rough_percentiles:
  problem: >-
    En {who} los episodios son tan cortos que los percentiles de los años de vida activa pueden
    alejarse de la mediana hasta {years:.1f} años de más.
  remedy: Cite la media y la desviación estándar en lugar de los percentiles.
working_life.rates_held_constant:
  problem: >-
    Las tasas y la mortalidad se mantienen constantes en {ages}, así que los años de vida activa
    pueden errar en medio año o más.
  remedy: Use grupos de edad más estrechos.
  text: >-
    {problem} En working_life_prospects, la dispersión, la salida definitiva y el reparto en la edad
    de jubilación pueden errar en un año o más. {remedy}

markov.participation_differs:
  problem: >-
    Para {who}, las transiciones implican {years:.1f} años {is_more:true=más|other=menos} de vida
    activa que la participación observada ({implied:.0%} frente a {observed:.0%} a los {ages}).
  remedy: >-
    Antes de citar los años, compárelos con los de `sullivan`, que sigue la participación observada.
  text: >-
    En {count} de las {total} tablas principales de la población más amplia, la participación
    que implican las tasas no es la observada. Para {who} da {years:.1f} años
    {is_more:true=más|other=menos} de vida activa desde los {age}, y a los {ages} es del
    {implied:.0%} frente al {observed:.0%}. Puede deberse a una muestra pequeña, al cambio entre
    cohortes o a que no se cumple el supuesto de Markov (véase markov_diagnostics). {remedy}
markov.moves_differ:
  problem: >-
    Las transiciones a {months} y a {longer} meses no concuerdan, así que los años según la condición
    inicial dependen del intervalo que se use.
  remedy: Indique el intervalo junto a cualquier cifra (véase markov_diagnostics).
  text: >-
    Las transiciones a {months} {months:one=mes|other=meses} ({source:term}) implican que el
    {implied:.1%} de las personas ha pasado de la actividad a la inactividad, o al revés, tras
    {longer} meses, pero se observa el {observed:.1%}. Por tanto, la siguiente transición no depende
    solo de la edad y la condición, como suponen las tablas, y los años según la condición inicial
    dependen del intervalo.{effect:none=|other= {effect}} {remedy}
markov.effect: >-
  Los años de vida activa a los {age}, desde la condición {active} y desde la condición {inactive}, son:
  {groups:semicolons}.
markov.years_of_group: "{who}, {short} pero {long}"
markov.years_by_link: >-
  {active:.1f} y {inactive:.1f} con enlaces a {months} {months:one=mes|other=meses}
markov.one_interval: >-
  Todas las transiciones de {source:term} son a {months} {months:one=mes|other=meses}, así que con
  ellas no se contrasta el supuesto de Markov. {source:microdata=Agregue {longer} a
  `link_months`|other=Agregue recuentos a {longer} meses}, si se sigue a las personas tanto tiempo.
markov.not_a_multiple: >-
  Las transiciones a {longer} meses de {source:term} no sirven para contrastar el supuesto de
  Markov: {longer} no es múltiplo de {months}.

compare.no_such_table:
  problem: >-
    `compare` no puede comparar {one} con {other}: no hay tabla de vida activa de {key} '{absent}'.
  remedy: "{hint:none=Quite ese par de `compare`.|other={hint}}"
compare.not_alike:
  problem: >-
    `compare` no puede comparar {one} con {other}: no tienen tablas que difieran solo en {key}.
  remedy: Compare dos grupos cuyas tablas coincidan en las demás claves.
compare.not_decomposed: >-
  La diferencia entre {one} y {other} no se descompone: eso requiere tablas de estados múltiples del
  mismo tipo.
compare.some_not_decomposed: >-
  {count:,} de {total:,} diferencias no se {count:one=descompone|other=descomponen}, como en {who}:
  los dos grupos no tienen tablas de estados múltiples con la misma fuente, intervalo y grupos de
  edad.

present_value.earnings_not_used:
  problem: >-
    {file} no se usa: los valores presentes requieren una tabla de vida y transiciones
    entre condiciones de actividad, observadas o dadas.
  remedy: Agregue lo que le falte al estudio, o quite el archivo.
present_value.status_cannot_earn:
  problem: "'{status}' no es una condición activa, y solo esas tienen ingresos"
  remedy: "{hint}"
present_value.no_earnings:
  problem: >-
    {file} no tiene ingresos de la condición {status} para {who}, así que present_value queda vacío en
    las tablas con esa condición.
  remedy: Agregue sus filas, con 0 si no debe contarse nada.
present_value.ages_not_covered:
  problem: >-
    {file} no cubre las edades {ages}, en las que se trabaja, así que present_value queda vacío en
    esas edades y en las anteriores.
  remedy: Agregue sus filas, con 0 si no debe contarse nada.
present_value.earnings_borrowed:
  problem: >-
    Los ingresos de {who} son los de una población más amplia o los de otro año, a precios de ese
    año.
  remedy: Agregue sus ingresos, o indique cuáles se usaron al citar present_value.
present_value.no_limit:
  problem: >-
    En {ages}, los ingresos crecen más de lo que los reducen el descuento y la mortalidad, así que
    present_value queda vacío para {who}.
  remedy: Ponga fin a la vida activa con `age_groups`, o dé ingresos de 0 desde cierta edad.
present_value.extreme_ages:
  problem: >-
    Las tasas de {ages} rigen sin límite de edad y los ingresos crecen más de lo que se descuentan,
    así que present_value da mucho peso a las edades extremas.
  remedy: Ponga fin a la vida activa con `age_groups`, o dé ingresos de 0 desde cierta edad.
present_value.rates_assumed: >-
  present_value supone {rates:and} al año. Indique `present_value` en study.yml.
present_value.discount: una tasa de descuento del {percent:g} %
present_value.growth: una tasa de crecimiento del {percent:g} %
present_value.unemployed_earn: >-
  Cuando la condición es `active`, present_value atribuye ingresos a los desocupados. El conjunto
  de condiciones `employment` no lo hace.

reference.unknown_name_in_formula:
  problem: "'{name}', de la fórmula, no está en reference_columns o remite a la propia fórmula"
  remedy: Defínalo para el mismo table_name.
reference.unknown_result:
  problem: "'{result}' no es un resultado"
  remedy: "{hint}"
reference.unknown_number:
  problem: "'{value}' no es una columna numérica de {result}"
  remedy: "{hint}"
reference.several_results:
  problem: la celda corresponde a varios resultados
  remedy: Indique su {keys}.
reference.no_such_figure: Los resultados no tienen esa cifra.
