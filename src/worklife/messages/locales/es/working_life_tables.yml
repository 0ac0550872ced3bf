methods.left_out: "{method} se omite para {who} (de {source:term}): {reason}."
methods.reason: "{reason:capital}."
methods.rates_too_high: >-
  las tasas son demasiado altas para grupos de edad tan amplios: una probabilidad quedaría fuera de
  [0, 1]
methods.rates_too_low: las tasas relacionales son demasiado bajas para ajustarlas a la participación
methods.death_rates_too_high: >-
  las tasas de mortalidad son tan altas que su probabilidad de morir llegaría a 1
methods.no_single_peak: la participación no tiene un solo máximo
methods.no_rates: >-
  Se enlazó a muy pocas personas, o ninguna de ellas estaba en alguna de las condiciones.

working_life.counted_up_to: "{method} cuenta los años hasta la edad de {age} (1.15)."
working_life.ends_at: La vida activa termina a los {age} años.
working_life.ends_without_entries: >-
  La vida activa termina a los {age} años, y nadie entra en la actividad a los {ages}
  (`entries_in_last_group`).
working_life.exits_too_low: >-
  Las tasas de salida de {who} son demasiado bajas para que todos se retiren dentro del último grupo
  de edad.
working_life.start_borrowed: >-
  A los {age} años, la participación de {who} es la de una población más amplia o la de otro año.
working_life.start_unknown:
  problem: No se conoce la participación a los {age} años, así que todos empiezan inactivos.
  remedy: "Agregue una tabla de participación, o indique `starts_inactive: true` si es lo correcto."
working_life.start_in_one_status:
  problem: >-
    En la tabla de estados múltiples todos empiezan en la condición {status}, aunque hay varias
    condiciones inactivas.
  remedy: Agregue una tabla de población por condición de actividad para repartirlos.
working_life.group_too_wide:
  problem: >-
    El grupo de edad {ages} es tan amplio que las tablas tradicionales y las tasas indirectas pueden
    errar en muchos años.
  remedy: Cite sullivan, o dé la participación en grupos más estrechos.
working_life.several_peaks:
  problem: >-
    En {who}, la participación no sube hasta un solo máximo para luego bajar, como suponen las
    tablas tradicionales.
  remedy: En esos casos no confíe en los años según la condición inicial de esas tablas.
  text: >-
    En {count:,} de {total:,} curvas por edad de {source:term}, la participación no sube hasta un
    solo máximo para luego bajar ({who}). Las tablas tradicionales suponen que ninguna edad tiene a
    la vez entradas y salidas, lo que contradicen dos máximos. {remedy}

working_life.moved_to_life_table_ages: >-
  La participación del grupo {ages} se traslada de la estructura por edad de la población a la de la
  tabla de vida (docs/wide_groups.md).
working_life.ages_within_unknown:
  problem: >-
    La participación es una sola cifra para las edades {ages}, así que los años de trabajo de {who}
    pueden ser demasiados.
  remedy: >-
    Dé la participación en grupos más estrechos, o una tabla de población que divida esas edades,
    hasta 80+ o más.
  text: >-
    La participación es una sola cifra para las edades {ages} y ninguna población dice qué edad
    tienen esas personas en {who}, así que los años de trabajo pueden ser demasiados. {remedy}
working_life.may_stop_at_74: >-
  Algunas encuestas terminan a los 74 años, y su tasa de 65-74 se publica como 65+. Si es su caso,
  indíquela como 65-74: leída como 65+ puede añadir más de un año de trabajo.
thin_data.empty_age_groups: >-
  No hay nadie en {count:,} de {total:,} grupos de edad, en {who}. Su participación se toma de la
  población más amplia o, si no, de las edades vecinas.
thin_data.nobody_of_age:
  problem: No hay nadie de {ages} años, así que esas edades copian a las vecinas.
  remedy: Si los datos terminan antes, acorte `age_groups`.
thin_data.ages_without_people:
  problem: >-
    No se observó a nadie en más de {gap} edades seguidas en {who}, así que su participación en esas
    edades es prestada.
  remedy: No cite sus años según sullivan ni según las tablas tradicionales.

census.open_group_without_population:
  problem: "`split_open_group` necesita la población de {age} años y más, por sexo y edad"
  remedy: Agregue esos grupos de edad a la tabla de población.
census.too_few_groups:
  problem: hay muy pocos grupos de edad para prolongarlos en el grupo abierto
  remedy: Agregue una tabla census_sample.
census.fall_continued: >-
  Sin census_sample, el grupo abierto prolonga el descenso de los dos grupos anteriores.
census.open_group_split: >-
  La participación del grupo {ages} se desagrega por ajuste proporcional iterativo (IPF).
census.verified_above_one:
  problem: found_active eleva la participación de {who} por encima de 1
  remedy: >-
    Dé los activos del censo tal como se declararon, antes de cualquier corrección de ese tipo.
census.verified: found_active, de la muestra, eleva la participación hasta en un {percent:.1f} %.
