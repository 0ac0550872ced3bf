stage:
  raw: Leyendo los estudios
  panel: Enlazando las entrevistas
  life_tables: Tablas de vida, tasas e intervalos
  projections: Proyecciones
  checks: Comprobando las identidades
  spark: Enlazando y contando en Spark
  totals: Sumando

build.stage: "[{number}/{stages}] {stage:stage}"
build.notice: "Nota: {text}"
build.published: Publicado en {seconds:.0f} s.
build.nothing_published: No se publicó nada.
build.interrupted: Interrumpido. Los últimos resultados siguen completos.
build.out_of_memory: >-
  El cálculo se quedó sin memoria. Indique en WORKLIFE_MEMORY_LIMIT la que el equipo pueda ceder, por
  ejemplo 6GB.
build.disk_full: "{folder}: el disco está lleno. Libere espacio."
build.our_fault: Esto no se debe a un error en sus archivos. Por favor, notifíquelo.
build.failed: Worklife falló. Esto no se debe a un error en sus archivos. Por favor, notifíquelo.
build.wrong_python: >-
  Worklife necesita Python {supported}, y este es {found}. Instálelo de nuevo con el comando de su
  README, que trae un Python adecuado.
build.killed: El cálculo se detuvo (estado {status}), quizá por falta de memoria.
build.crashed: El cálculo se detuvo desde fuera o terminó de forma anómala (estado {status}).

publishing.studies_gone: >-
  Ya no se publica en {folder}: {studies}. Cada cálculo sustituye todos los resultados; para conservar
  los de un estudio, calcúlelo junto con los demás o asígnele su propio --output.
publishing.unreadable_database: >-
  No se pudo leer el {database} anterior, así que se conserva como {spare}.
publishing.database_with_additions: >-
  El {database} anterior contiene {tables}, que Worklife no escribió, así que se conserva como {spare}.
publishing.partly_replaced: >-
  No se pudieron sustituir los resultados de {folder} ({cause}), y ahora unos son antiguos y otros
  nuevos. Cierre los programas que los usan y repita el cálculo.
publishing.not_replaced: >-
  No se pudieron sustituir los resultados de {folder} ({cause}), y siguen como estaban. Cierre los
  programas que los usan y repita el cálculo; los nuevos están en {new}.
