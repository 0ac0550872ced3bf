spark.not_installed:
  problem: Spark necesita {programs:and}
  remedy: Instale Worklife con su extra `spark` (docs/spark.md), y Java 17 o posterior.
spark.target_without_profile:
  problem: no se indica ningún perfil
  remedy: Agregue --profiles-dir.
spark.no_exchange:
  problem: no se indica ninguna carpeta
  remedy: Indique una en la que el clúster pueda leer y escribir.
spark.no_profile:
  problem: aquí no hay ningún profiles.yml
  remedy: Escriba uno como muestra docs/spark.md.
spark.faulty_profile: "{said}\nVéase el perfil en docs/spark.md."
spark.other_target: El destino es de tipo {kind}. Indique uno de Spark con --target.
spark.unknown_name: "Spark: {said}\nVéanse las tablas y las carpetas en docs/spark.md."
spark.failed: "Spark falló: {said}"

spark.folder_not_empty:
  problem: aquí ya hay algo
  remedy: Elija una carpeta nueva.
spark.folder_shared:
  problem: los recuentos necesitan una carpeta propia
  remedy: Elija una carpeta que esté fuera de los estudios y no contenga la de resultados.
spark.question_mark:
  problem: DuckDB no puede guardar una base de datos en una ruta con un `?`
  remedy: Elija otra carpeta con --output.
spark.busy:
  problem: otro recuento está escribiendo aquí
  remedy: Espere a que termine, o elija otra carpeta de resultados.
spark.study_named_twice:
  problem: un estudio se indica dos veces
  remedy: Una sus tablas en una sola vista.
spark.no_such_study:
  problem: no existe el estudio '{study}'
  remedy: "{suggestion}"
spark.no_source:
  problem: no tiene ninguna fuente de personas
  remedy: Use microdata/ o --table, pero solo uno de los dos.
spark.two_sources:
  problem: tiene dos fuentes de personas
  remedy: Use microdata/ o --table, pero solo uno de los dos.
spark.attrition:
  problem: un estudio de recuentos no se puede corregir por el desgaste del panel
  remedy: Quite `attrition`.
spark.table_replaced:
  problem: los recuentos la sustituirían
  remedy: Sáquela de la carpeta.
spark.census_sample:
  problem: found_active no corrige las filas de personas, pero sí corregiría sus recuentos
  remedy: Sáquela de la carpeta. Para aplicar la corrección, agréguela al estudio de recuentos.
spark.counts_missing:
  problem: los recuentos de Spark no llegaron
  remedy: Compruebe que --exchange y --exchange-url sean la misma carpeta.
spark.counts_differ:
  problem: no tiene personas, o los recuentos de Spark no suman su total
  remedy: Compruebe que ningún otro proceso use el esquema y que la tabla no esté cambiando.

spark.no_rows:
  problem: no tiene filas
  remedy: Indique una tabla de personas.
spark.repeated_keys:
  problem: >-
    en {count:,} {count:one=caso|other=casos} un person_key tiene varias filas en un mismo mes, y
    contaría como varias personas
  remedy: Deje una sola fila por persona y mes.
spark.invalid_column:
  problem: "{column} no es válido en {rows:,} {rows:one=fila|other=filas}, como '{example}'"
  remedy: "{advice}"
spark.give_key: "Use texto o números enteros: una clave de coma flotante puede haber perdido dígitos."
spark.give_whole_number: Use un número entero de {lowest} a {highest}.
spark.give_label: Use {labels}.
spark.give_weight: Use 0 o más.
spark.give_region: Indique la región de cada fila.
spark.null_is_unknown: "{advice} Un valor nulo significa que se desconoce."
