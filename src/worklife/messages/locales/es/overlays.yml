# Las proyecciones sobre población dada y sus pruebas retrospectivas.

# Por qué no se calculó
projection.needs_future_population: Necesita una tabla de población con años futuros.
projection.needs_population_by_sex: Necesita la tabla de población por sexo.
projection.needs_later_population: Necesita una tabla de población con años posteriores a {year}.
projection.needs_same_places: >-
  Necesita participación y población de las mismas regiones y del mismo sexo.
projection.needs_same_ages: Necesita participación y población de las mismas edades.
projection.needs_censuses: Necesita censos de ambos sexos, desde los 0 años hasta un grupo abierto.
projection.needs_two_censuses: >-
  Necesita la población de {who} en dos fechas separadas por cinco años o más.
projection.needs_two_age_groups: Necesita la participación en dos o más grupos de edad.
projection.needs_three_age_groups: Necesita la participación en tres o más grupos de edad.
projection.needs_working_ages: >-
  Necesita la participación en dos o más grupos de edad, entre los 15 y los 64 años.
projection.needs_participation_by_sex: Necesita la participación de ambos sexos.
projection.needs_recent_history: >-
  Necesita la participación de ambos sexos en {fewest} de los {years} años que terminan en el año
  base, sin contar los `unusual_years`.
projection.needs_cohort_history: >-
  Necesita la participación desde {years} años antes del año base, o un escenario propio.
projection.needs_reference: >-
  Necesita `targets` de los hombres para {flow}, o `{flow}_converges_by: null`.
projection.needs_transition_rates: >-
  Necesita tasas de transición: microdatos enlazados, transition_counts o transition_rates.
projection.needs_rates_of_places: >-
  Necesita tasas de transición de las regiones y edades de la población.

# La población sobre la que se aplica la participación
projection.population_years_lacking:
  problem: >-
    La participación solo se proyecta de {first} a {last}, porque la tabla de población no tiene
    otros años.
  remedy: Proporcione la población desde el año base hasta el horizonte, o cambie esos dos años.
projection.no_participation_fits:
  problem: >-
    Ninguna participación corresponde a {who}, así que esa población no se proyecta por separado.
  remedy: Proporcione su participación o la de un área que la contenga.
projection.only_some_ages:
  problem: "Solo se proyectan las edades de {first} a {last}: alguna tabla no cubre las demás."
  remedy: Incluya las mismas edades en todas las tablas de participación y de población.
projection.ageing_within_groups: >-
  La participación a las edades {ages} sigue la estructura por edad de cada grupo
  (docs/wide_groups.md).
projection.population_continued: >-
  Después de {last}, la población sigue las razones de cambio por cohorte de {first}-{last}
  (`cohort_ratios: {whose}`).
thin_data.small_cohorts: >-
  {count} {count:one=cohorte|other=cohortes} de menos de {fewest} personas
  {count:one=toma|other=toman}, en todo o en parte, la razón de un área más amplia.
projection.population_shared:
  problem: >-
    Las regiones {regions} conservan la proporción de cada sexo y edad que tenían en {year}
    (`share_population`).
  remedy: Si crecen a ritmos distintos, proporcione la población de cada una.
projection.scenario_population_ends:
  problem: >-
    El escenario {scenario} da la población de un área más amplia pero no la de {who}, cuyas cifras
    terminan donde él empieza.
  remedy: Si las necesita, agregue también sus filas.

# ensemble
projection.ensemble_not_run: >-
  La serie de {who} es demasiado corta para ensemble, así que la proyección principal usa otro
  método, sin intervalos. {reason}
projection.ensemble_years_left_out: ensemble excluye {years} de sus tendencias (`unusual_years`).
projection.ensemble_history_borrowed:
  problem: >-
    La serie de {who} es demasiado corta, así que ensemble usa el cambio de una población más
    amplia, con intervalos demasiado estrechos.
  remedy: Proporcione más años de su participación o no cite sus intervalos.
projection.ensemble_unusual_base_year:
  problem: >-
    El año base {year} está entre los `unusual_years`, y ensemble arrastra al futuro la mayor parte
    de lo que tuvo de atípico.
  remedy: Para evitarlo, indique un año normal en `projection.base_year`.
projection.ensemble_break:
  problem: >-
    La participación da un salto en {years} ({who}), y ensemble conserva el nuevo nivel sin
    prolongar el salto.
  remedy: >-
    Compruebe si la encuesta cambió entonces y, si fue algo pasajero, anótelo en `unusual_years`.
projection.ensemble_beyond_backtests:
  problem: >-
    Después de {year}, ensemble y sus intervalos siguen una regla no contrastada con el pasado.
  remedy: Tome los años posteriores como orientativos o fije `projection.horizon` en {year}.
projection.ensemble_few_women:
  problem: >-
    Menos del {percent:.0f} % de las mujeres de 25-54 años son activas en {who}, y ensemble supone
    que acortan distancias, lo que no ha ocurrido en todos los países.
  remedy: Compare con constant_rates, pues los intervalos de sus totales son demasiado estrechos.
projection.ensemble_of_subgroups:
  problem: >-
    ensemble se estimó con países enteros, así que acerca los subgrupos a los niveles de esos
    países.
  remedy: Compare los subgrupos con constant_rates.
projection.ensemble_of_children:
  problem: >-
    ensemble no tiene un modelo para los menores de {age} años, así que su participación cambia como
    la de {ages}.
  remedy: Excluya esas edades o no las cite por separado.
projection.ensemble_with_pension_rise:
  problem: >-
    ensemble ya supone un retiro más tardío, como el que causaron reformas pasadas, y
    `pension_age_rise` se añade a eso.
  remedy: Para aislar una reforma, use constant_rates.

# multistate_overlay
projection.ages_held: >-
  multistate_overlay mantiene la participación de las edades {ages} como en {year}.
projection.monotone_cubic: >-
  Donde el spline de la participación saldría de [0, 1], se usa una cúbica monótona.
projection.regional_factor_capped: >-
  {count} {count:one=probabilidad|other=probabilidades} que un factor regional llevaría por encima
  de 1 se {count:one=queda|other=quedan} en 1.
projection.no_rates_fit:
  problem: >-
    Ninguna tasa de transición corresponde a {who}, así que quedan fuera de multistate_overlay.
  remedy: Proporcione sus tasas o las de un área que los contenga.
projection.rates_of_other_years:
  problem: "{year} no tiene tasas de transición, así que multistate_overlay toma las de {years}."
  remedy: Proporcione las tasas del año base o elija otro `projection.base_year`.
projection.no_entry_trend:
  problem: >-
    multistate_overlay, para {who}: las entradas no tienen tendencia, pues requiere {years} años de
    tasas.
  remedy: "Proporcione más años de tasas o indique `entry_trend: []`."
projection.entry_trend_stopped:
  problem: >-
    multistate_overlay, para {who}: el descenso de las tasas de entrada se detiene en una décima
    parte.
  remedy: "Revise los años que causan ese descenso o indique `entry_trend: []`."
projection.no_exit_trend:
  problem: >-
    multistate_overlay, para {who}: las salidas no tienen tendencia, pues requiere tasas en ambas
    mitades de `pool_years`.
  remedy: Proporcione tasas de años anteriores o cambie el `pool_years` de la proyección.
projection.exit_trend_stopped:
  problem: >-
    multistate_overlay, para {who}: la tendencia de las salidas se detiene en la mitad o el doble de
    su nivel; puede deberse a un año atípico.
  remedy: Revise los años agrupados o reduzca `exit_damping`.
projection.youth_trend_stopped:
  problem: "multistate_overlay, para {who}: la participación de los jóvenes se detiene en 1."
  remedy: Revise su participación reciente o reduzca `youth_damping`.
projection.no_youth_trend:
  problem: >-
    multistate_overlay, para {who}: las edades 15-19 se mantienen, porque su regla requiere dos de
    los últimos ocho años.
  remedy: Proporcione la participación de otro de esos años.

# cohort_participation
projection.regional_rates_capped: >-
  cohort_participation mantiene en 0 o en 1 {count} {count:one=tasa regional que
  rebasaría|other=tasas regionales que rebasarían} ese límite.
projection.cohorts_follow_trend: >-
  cohort_participation: las cohortes cuya curva no puede estimarse siguen la tendencia de las demás
  (is_borrowed).
projection.entry_delay_without_history:
  problem: >-
    `entry_delay` no tiene efecto: requiere la participación de {years} años antes del año base.
  remedy: "Proporcione esos años anteriores o indique `entry_delay: none`."
projection.sex_ratios_held:
  problem: >-
    cohort_participation: sin {years} años anteriores, las mujeres conservan en cada edad su razón
    respecto a los hombres.
  remedy: "Proporcione esos años anteriores o indique `sex_ratios: constant`."
projection.cohorts_in_wide_group:
  problem: >-
    El grupo de {ages} años es demasiado amplio para distinguir cohortes, así que el aumento de las
    mujeres en cohort_participation puede errar en varios puntos.
  remedy: Proporcione la participación en grupos de edad más estrechos.
projection.low_above_base:
  problem: >-
    El escenario {scenario} queda un {percent:.1f} % por encima de base en {year}, porque incluso
    los supuestos low llevan a las mujeres a la participación de los hombres.
  remedy: "Para un escenario sin eso, indique `parity_cohort: null`."
projection.high_below_base:
  problem: >-
    El escenario {scenario} queda un {percent:.1f} % por debajo de base en {year}: los supuestos
    high llevan a los hombres a la referencia de `targets`, que trabaja menos.
  remedy: Elija otra referencia.
projection.reference_lacks_ages:
  problem: a la referencia de {flow} le faltan las edades {ages}
  remedy: Incluya todas las edades que se proyectan.

# target_interpolation
projection.without_target: >-
  Las edades y poblaciones sin meta conservan la participación del año base.
projection.target_beyond_ages: >-
  La meta de {ages} años rebasa las edades proyectadas. Se cumple suponiendo el perfil habitual en
  las demás edades (docs/targets.md).
projection.target_too_early:
  problem: la meta de {year} no es posterior al año base {base_year}
  remedy: Indique un año posterior.
projection.targets_missed:
  problem: >-
    Las metas de {who} se incumplen hasta en {points:.1f} puntos, porque hay lugares en su interior
    con supuestos propios.
  remedy: Para cumplirlas, cambie las metas de los demás lugares.
projection.type_without_region:
  problem: Ninguna región tiene el tipo '{type}' de las metas.
  remedy: "{suggestion}"
projection.types_without_targets:
  problem: Las metas no tienen filas para los tipos {types}.
  remedy: Agregue sus metas o corrija `type` en la tabla de regiones.
projection.types_inferred:
  problem: >-
    {count} {count:one=área sin tipo toma|other=áreas sin tipo toman} aquel cuyas metas están más
    cerca de su participación (véase projection_parameters).
  remedy: Si prefiere elegirlo, indique el `type` de cada área en la tabla de regiones.

# Pruebas retrospectivas
backtests.origins: >-
  Las pruebas retrospectivas parten de {origins}, con los supuestos predeterminados de cada método.
  cohort_component, matrix y target_interpolation no las tienen: sus tablas del futuro no dicen
  cuándo se elaboraron, así que no pueden cortarse en un año de origen.
backtests.origin_passed_over: Ninguna prueba retrospectiva parte de {origin}. {reason}
backtests.widest_places: >-
  De {places} regiones y subgrupos, las pruebas retrospectivas cubren solo los de mayor nivel
  ({kept}).
backtests.later_year_read:
  problem: >-
    `split_open_group` y census_sample actúan antes de cortar los datos en el año de origen, y
    pueden haber leído un año posterior.
  remedy: Para una prueba estricta, calcule el estudio sin ellos.
backtests.flattered:
  problem: >-
    Las pruebas retrospectivas de {method} pueden favorecerlo, porque se estimó con muchos países
    hasta 2019, quizá también con este.
  remedy: Júzguelo por los años de origen de 2019 en adelante.
