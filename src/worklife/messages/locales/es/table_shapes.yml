# How a table is laid out: its title, headers, ages and totals, and the usual downloads.

tables.key_name: >-
  {key:age=edad|sex=sexo|year=año|status=condición|from_status=condición de origen|to_status=condición de
  destino|other={key}}

# Around the table
tables.row_of_units: "La fila {row} se lee como la de las unidades: '{text}'."
tables.title_left_out: >-
  Se {rows:one=omite|other=omiten} {rows} {rows:one=fila|other=filas} encima de la tabla: '{text}'.
tables.footer_left_out: >-
  Se {rows:one=omite|other=omiten} {rows} {rows:one=fila|other=filas} debajo de la tabla: '{text}'.
tables.row_too_long:
  problem: la fila tiene {cells} celdas y el encabezado {headers}
  remedy: >-
    Dé nombre a todas las columnas y ponga entre comillas las celdas que contengan el separador.

# Columns
tables.number_without_header:
  problem: un número no tiene encabezado, como ocurre cuando una coma decimal divide una celda
  remedy: Dé nombre a su columna, o guarde la tabla con punto y coma como separador.
tables.column_without_header: >-
  La columna {column} no tiene encabezado: {cells:one=no se usa su única celda|other=no se usan sus
  {cells} celdas}.
tables.capital_lx_as_survivors: Lx se toma como los sobrevivientes lx, no como años-persona.
tables.column_twice:
  problem: la columna aparece dos veces
  remedy: Conserve solo una.
tables.misspelt_column:
  problem: no se reconoce la columna
  remedy: Llámela '{guess}' si eso es lo que contiene, o elimínela.
tables.missing_columns:
  problem: "{missing:one=falta la columna|other=faltan las columnas} {missing:and} (la tabla tiene {headers})"
  remedy: La tabla necesita {forms:semicolons}.
tables.or_columns: o bien {columns}
tables.no_age_column:
  problem: no hay ninguna columna de edades
  remedy: Agregue age, o bien age_start y age_end.
tables.columns_not_used: "No se usan estas columnas: {columns}."
tables.no_rows:
  problem: la tabla no tiene filas
  remedy: Complétela o elimínela.

# Sexes, years and ages
tables.sex_from_title: "El sexo se toma del título: {sex}."
tables.read_as: "{given} como {read}"
tables.periods_as_years: "Cada periodo se lee como su año central: {periods}."
tables.count_of_a_period:
  problem: "'{given}' es un periodo, y su cifra podría ser una suma"
  remedy: Escriba un solo año, con la cifra de ese año.
tables.no_age_stated:
  problem: no se indica ninguna edad
  remedy: Desglose la tabla por edad.
tables.dates_as_ages: >-
  Se {count:one=recupera|other=recuperan} {count} {count:one=edad|other=edades} que Excel convirtió
  en fecha: {ages}.
tables.age_group_reversed:
  problem: el grupo de edad termina antes de empezar
  remedy: Corríjalo.
tables.groups_end_at_next_age: >-
  Se supone que cada grupo de edad termina donde empieza el siguiente, y que el de {last} es
  abierto.

# Sexes, years or ages across
tables.bare_header:
  problem: el encabezado no dice qué contiene la columna
  remedy: Escríbalo como '{figure} {header}'.
tables.header_without_sex_or_year:
  problem: el encabezado no indica sexo ni año, y otros sí
  remedy: Agréguelo, o elimine la columna.
tables.read_across: Las columnas {headers} se leen como {figures} por {keys:and}.
tables.header_not_an_age:
  problem: el encabezado no es un grupo de edad
  remedy: Escríbalo como 15-19 u 85+.
tables.column_read_as: La columna {header} se lee como {figure}.
tables.units_differ:
  problem: la unidad de la columna no es la de las demás
  remedy: Indique la misma en todas.

# Totals. A table that has counts of persons has them checked against their parts.
tables.grand_totals_left_out: >-
  Se {count:one=omite|other=omiten} {count} {count:one=total|other=totales} de toda la tabla.
tables.total_without_parts:
  problem: la fila es un total o no tiene condición, pero no hay filas con sus partes
  remedy: Agréguelas, o elimine la fila. En una tabla por condición de actividad, los niños son inactivos.
tables.totals_left_out: >-
  Se {count:one=omite|other=omiten} {count} {count:one=total|other=totales} de
  {keys:or}.{has_counts:true= Sus cifras coinciden con la suma de sus partes.|false=}
tables.subtotals_left_out: >-
  Se {count:one=omite|other=omiten} {count} {count:one=subtotal|other=subtotales}:
  {names}.{has_counts:true= Sus cifras coinciden con la suma de sus partes.|false=}
tables.wrong_total:
  problem: el total es {total:.12g}, pero sus partes suman {parts:.12g}
  remedy: Busque una fila que falte o esté repetida, o elimine el total.

# The Human Mortality Database and CONAPO
tables.population_of_january: La población es la del 1 de enero, y no se lleva a mitad de año.
tables.sex_from_file_name: "El sexo se toma del nombre del archivo: {sex}."
tables.hmd_both_sexes: La tabla no indica el sexo, así que vale para ambos.
tables.hmd_rows_joined: >-
  {rows} {rows:one=fila|other=filas} sin años vividos se {rows:one=une|other=unen} al grupo de edad
  abierto.
tables.read_as_hmd: >-
  Se lee como una tabla de mortalidad de la Human Mortality Database, a partir de lx y Lx.
tables.hmd_cohort_table:
  problem: es una tabla de mortalidad de generación
  remedy: Descargue la tabla de periodo.
tables.hmd_sexes_differ:
  problem: el nombre y el título indican sexos distintos
  remedy: Vuelva a descargarla.
tables.read_as_conapo: >-
  Se lee como la tabla del CONAPO: la región es CVE_GEO, y 0 es el total nacional.
tables.read_as_conapo_municipalities: >-
  Se lee como la tabla de municipios del CONAPO: la región es CLAVE, en la entidad CLAVE_ENT.
tables.parts_differ:
  problem: la tabla difiere de {first} en sus columnas, como la de sexo o la de región
  remedy: Conserve solo uno de los archivos.
tables.parts_overlap:
  problem: otro archivo tiene los mismos valores de {keys:and}
  remedy: Conserve solo uno de los archivos.
tables.parts_equal:
  problem: otro archivo tiene la misma tabla
  remedy: Conserve solo uno de los archivos.

# The UN's World Population Prospects
tables.wpp_several_locations:
  problem: "el archivo contiene varios países o áreas: {locations}"
  remedy: "Elija uno en study.yml, como `wpp_location: Mexico`."
tables.wpp_unknown_location:
  problem: ninguna fila corresponde a '{location}', el valor de `wpp_location`
  remedy: >-
    {guess:none=Indique su nombre en inglés, su código ISO o su LocID.|other=¿Quiso decir
    '{guess}'?}
tables.wpp_too_many_rows:
  problem: el archivo tiene más de {most:,} filas
  remedy: Use uno más pequeño.
tables.wpp_no_rows:
  problem: la tabla no tiene filas
  remedy: Vuelva a descargarla.
tables.wpp_other_table:
  problem: este archivo de WPP no contiene la tabla {table}
  remedy: >-
    Use el de población, defunciones, tabla de mortalidad o fecundidad por edad, con el nombre de
    esa tabla.
tables.read_as_wpp: >-
  Se lee como un archivo de WPP de las Naciones Unidas ({chosen}), a partir de {columns:and}. Se
  {rows:one=omite|other=omiten} {rows} {rows:one=fila|other=filas} de otros lugares o variantes.
tables.wpp_shared_name:
  problem: varios lugares tienen este nombre, con LocID {codes}
  remedy: Indique uno de ellos como `wpp_location` en study.yml.
tables.wpp_several_variants:
  problem: "el archivo contiene varias variantes: {variants}"
  remedy: Use el archivo de la variante media (Medium), o conserve solo una.
tables.wpp_percentages:
  problem: las cifras son porcentajes
  remedy: Descargue el archivo con el número de personas.
