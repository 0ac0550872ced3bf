thin_data.too_few_moves:
  problem: >-
    Las transiciones a {months} {months:one=mes|other=meses} de {who} son muy pocas para una tabla
    de estados múltiples.
  remedy: Revise `link_months`, o use `pool_years` o grupos más amplios.
  text: >-
    Las transiciones a {months} {months:one=mes|other=meses} de {who} son muy pocas: una tabla
    requiere {pairs} personas enlazadas, con {cases} activas, {cases} inactivas y {cases} que entren
    en la actividad o salgan de ella. No tienen tabla de estados múltiples con estas transiciones, y
    el resultado principal es el del siguiente método que el estudio permita, como sullivan.
    {remedy}
thin_data.ages_without_moves:
  problem: >-
    A las transiciones a {months} {months:one=mes|other=meses} de {who} les faltan más de {gap}
    edades seguidas, así que no dan una tabla de estados múltiples.
  remedy: Si los datos abarcan menos edades, acorte `age_groups`.
  text: >-
    Las transiciones a {months} {months:one=mes|other=meses} de {who} no incluyen a nadie en más de
    {gap} edades seguidas. No tienen tabla de estados múltiples con estas transiciones, y el
    resultado principal es el del siguiente método que el estudio permita, como sullivan. {remedy}
thin_data.moves_borrowed:
  problem: >-
    A las transiciones a {months} {months:one=mes|other=meses} de {who} les faltan más de {gap}
    edades seguidas, que toman las tasas de una población más amplia o de las edades vecinas.
  remedy: Antes de citar sus años, vea en borrowed_years cuántos se basan en esas tasas.
thin_data.status_unseen:
  problem: >-
    Ninguna persona enlazada de {who} estuvo en la condición {status}, así que no tienen tabla de
    estados múltiples.
  remedy: Revise los códigos de esa condición, o use `pool_years` o grupos más amplios.
thin_data.few_given_moves:
  problem: >-
    En transition_counts, pocas personas de {who} entran en la actividad o salen de ella, así que
    sus años pueden errar en cinco o más.
  remedy: >-
    Si los recuentos son de una muestra, use `pool_years` o grupos más amplios, o cite sullivan.
thin_data.counts_seem_weighted:
  problem: transition_counts parece estar ponderada, pero se toma como el tamaño de la muestra.
  remedy: Agregue los casos sin ponderar en una columna sample_size.
  text: >-
    {problem} Así, una transición sin casos recibe una tasa demasiado baja, y `smooth` suaviza muy
    poco. {remedy}
rates.counts_like_probabilities:
  problem: >-
    Las cifras de transition_counts parecen probabilidades, que dan otros años si se leen como
    recuentos.
  remedy: Si son probabilidades, délas como transition_probabilities.
  text: >-
    En transition_counts cada condición tiene casi las mismas personas en todas las edades, como si
    fueran probabilidades. Si lo son, délas como transition_probabilities: como recuentos dan otros
    años.
tables.probabilities_missed:
  problem: >-
    La tabla de estados múltiples se aparta de las probabilidades de {file} hasta en {miss:.3f}
    ({who}, {ages}).
  remedy: Si las tiene, dé probabilidades de un intervalo más corto.
  text: >-
    Ninguna tasa constante reproduce las probabilidades de {file} en {count}
    {count:one=grupo|other=grupos} de edad. Las tasas más cercanas se apartan de una de ellas hasta
    en {miss:.3f} ({who}, {ages}). {remedy}

thin_data.smoothed: >-
  {status_set}: en {count:,} de {total:,} celdas de transition_rates, las tasas siguen una curva
  suave por edad, que se acerca a la de la población más amplia (remedy = 'smoothed').
thin_data.negative_rate: >-
  {status_set}: en {count:,} de {total:,} celdas de transition_rates, las tasas se reescalaron
  porque el logaritmo de la matriz dio una negativa (remedy = 'negative_rate').
thin_data.no_logarithm:
  problem: >-
    Ninguna tasa reproduce las transiciones observadas en {count:,} de {total:,} celdas
    ({status_set}), así que se usan las de ocurrencia-exposición.
  remedy: Use un `link_months` más corto, `pool_years` o grupos más amplios.
  text: >-
    {status_set}: en {count:,} de {total:,} celdas de transition_rates, las tasas son de
    ocurrencia-exposición, porque ninguna tasa da las proporciones observadas (remedy =
    'no_logarithm').
thin_data.parent: >-
  {status_set}: en {count:,} de {total:,} celdas de transition_rates, las transiciones sin casos
  toman una tasa de la población más amplia (remedy = 'parent').
thin_data.neighbouring_ages: >-
  {status_set}: en {count:,} de {total:,} celdas de transition_rates, las transiciones sin casos
  toman una tasa de las edades vecinas (remedy = 'neighbouring_ages').
thin_data.never_observed:
  problem: >-
    Algunas transiciones no se observaron en ninguna edad, así que {count:,} de {total:,} tasas
    ({status_set}) son supuestas y no estimadas.
  remedy: Revise los códigos de las condiciones, o use `pool_years` o menos condiciones.
  text: >-
    {status_set}: en {count:,} de {total:,} celdas de transition_rates, las transiciones sin casos
    en ninguna edad reciben medio evento entre todas las edades (remedy = 'never_observed').
thin_data.smoothing_would_help: >-
  Muchas celdas tienen pocos casos. `smooth: true` las estabilizaría.

attrition.only_reweighted:
  problem: >-
    Las transiciones de {count:,} de {total:,} grupos de edad ({status_set}) no pueden ajustarse a
    las poblaciones de ambas fechas, así que solo se reponderan.
  remedy: "Use `pool_years` o grupos más amplios, o indique `attrition: reweight`."
attrition.effect:
  problem: >-
    Corregir por las personas que la encuesta pierde (`attrition: {treatment}`)
    {is_chosen:true=cambia|other=cambiaría} los años de vida activa a los {age} en {mean:.2f}
    en promedio.
  remedy: Compare los tratamientos en attrition_effects y elija uno con `attrition`.
  text: >-
    `attrition: {treatment}` {is_chosen:true=cambia|other=cambiaría} los años de vida activa a los
    {age} en {mean:.2f} en promedio, y como máximo en {largest:+.2f} ({who}). Véase attrition_effects.
intervals.design:
  problem: >-
    Los intervalos del 95 % se basan en solo {units} {units:one=unidad primaria|other=unidades
    primarias} de muestreo, así que son inciertos.
  remedy: Revise la columna de la unidad primaria en el mapeo de la encuesta.
  text: >-
    Los intervalos del 95 % proceden de {replicates:,} réplicas de {units:,} {units:one=unidad
    primaria|other=unidades primarias} en {strata:,} {strata:one=estrato|other=estratos}. Solo
    recogen el error de muestreo.
intervals.lone_units: >-
  Los estratos con una sola unidad primaria ({count:,}) se agrupan en uno; si es único, se une al
  mayor. Eso solo puede ampliar los intervalos.
intervals.single_unit:
  problem: >-
    El peso de {who} está en una sola unidad de muestreo o en ninguna, así que no tienen intervalo.
  remedy: Revise la columna de la unidad primaria, o use grupos más amplios.

indirect.moved_from_limits: >-
  Para las tasas indirectas, {count:,} {count:one=tasa de participación de 0 o 1 se
  desplaza|other=tasas de participación de 0 o 1 se desplazan} una millonésima: ninguna tasa finita
  alcanza esos valores.
indirect.mexican_coefficients: >-
  Las fuentes relational, relational_fitted y synthetic_cohort usan coeficientes que describen a
  México en 2008-2012. relational no se ajusta a la participación de este estudio, y en otros
  lugares puede errar en muchos años (docs/indirect.md).
indirect.earlier_date_interpolated: >-
  Si no se observó la participación {years} {years:one=año|other=años} antes del año de una cohorte
  sintética, se interpola a partir de un año anterior.
indirect.coefficients_lacking:
  problem: deben cubrir a {sexes} en todas las regiones, con los mismos grupos de edad
  remedy: Agregue las filas, o quite las columnas region y subgroup.
