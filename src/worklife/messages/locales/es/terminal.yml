command.warning: "advertencia: {text}"
command.error: "error: {text}"
command.next_build: 'Siguiente paso: worklife build "{folder}"'
command.examples_copied: Se copiaron los ejemplos en {folder}.
command.examples_already_here:
  problem: los ejemplos ya están aquí
  remedy: Elija una carpeta nueva.

check.has_inputs: "tiene los datos para: {methods}"
check.needs: "necesita {needs:semicolons}: {methods}"
check.will_not_run: "{method} no se ejecutará: {reason}"
check.errors: "Errores: {count}."

show:
  warnings: Advertencias sobre estas cifras
  other_warnings: >-
    Hay {count} {count:one=advertencia|other=advertencias} sobre otros métodos o resultados: véase el
    informe, o input_notes.
  confidentiality: Confidencialidad
  by_region: El informe tiene todas las regiones y los subgrupos.
  no_answers: >-
    Los archivos de este estudio no permiten calcular años de vida activa ni una proyección.
    `worklife show {study}` indica qué necesita cada método.
  years_by_age: Años de vida activa por edad, toda la población
  labour_force_by_year: Fuerza de trabajo por año, toda la población
  years_ahead: Años por vivir
  interval_95: Intervalo del 95 %
  interval_80: Intervalo del 80 %
  not_run: Métodos que no se aplicaron
  methods_not_run: >-
    No se {count:one=aplicó 1 método|other=aplicaron {count} métodos}: `worklife show {study}` dice por
    qué.
  brief_examples: Otros ejemplos (`worklife show ESTUDIO` muestra cualquier estudio completo)
  printed_tables: >-
    {count} {count:one=estudio reproduce un cuadro publicado|other=estudios reproducen cuadros publicados}: {studies}.
  report: "Informe:"
  all_reports: "Todos los informes:"
  database: "Base de datos:"
  parquet: "Parquet:"
show.no_such_study:
  problem: no existe el estudio '{study}'
  remedy: "{suggestion}"

query.place: consulta
query.failed:
  problem: DuckDB responde «{said}»
  remedy: "`show tables` enumera las tablas."
query.empty:
  problem: está vacía o es solo un comentario
  remedy: Escriba una consulta, como `show tables`.
query.no_such_table: No existe la tabla '{table}'. {suggestion}

output.nothing_published:
  problem: aquí no hay nada publicado
  remedy: Ejecute `worklife build`, o indique su carpeta con --output.
output.backslash:
  problem: DuckDB no puede abrir una ruta con una barra invertida
  remedy: Elija otra carpeta de resultados; en este sistema las carpetas se separan con /.
output.not_utf8:
  problem: DuckDB no puede abrir una ruta con bytes que no son UTF-8
  remedy: Elija otra carpeta de resultados; en este sistema las carpetas se separan con /.
output.busy:
  problem: otro cálculo está escribiendo aquí
  remedy: Espere a que termine, o elija otra carpeta de resultados.
output.warehouse_open:
  problem: otro programa lo tiene abierto
  remedy: Cierre ese programa. Para ver los resultados, abra {database}, que no bloquea nada.
output.later_format:
  problem: >-
    estos resultados son de una versión posterior de Worklife (formato {found}; esta usa el {known})
  remedy: Actualice Worklife, o elija otra carpeta de resultados.
output.not_ours:
  problem: Worklife no escribió esto, y necesita el lugar para sus propios archivos
  remedy: Muévalo, o elija otra carpeta con --output.
