# The identities that stop a build, and `worklife docs`.

checks.identity_fails: >-
  La identidad {identity} no se cumple en {study}, en {place}: el error es {error} y la tolerancia,
  {tolerance}.
checks.not_checked: >-
  La identidad {identity} no se comprobó en {study}: debía tener filas que comparar y no tuvo
  ninguna.
checks.not_stored:
  problem: "No se pudo escribir el resultado de las comprobaciones en {file}: {cause:problem}."
  remedy: "{cause:remedy}"

docs.wrote_catalogue: "Se escribió {path}: las tablas, sus columnas y su linaje."
docs.wrote_data_docs: "Se escribió {path}: las comprobaciones, como Data Docs."
docs.of_published: >-
  Estas son las comprobaciones de los resultados publicados. Todas las identidades se cumplen.
docs.of_failed_build: >-
  Estas comprobaciones no son las de unos resultados publicados: corresponden al último cálculo
  comprobado, que no las superó y no publicó nada.
docs.of_other_build: >-
  Estas comprobaciones no son las de unos resultados publicados: corresponden a un cálculo que las
  superó, pero que no se publicó o ya fue reemplazado. Ejecute `worklife build` y luego
  `worklife docs` de nuevo.
docs.no_stored_result: >-
  No hay comprobaciones que mostrar como Data Docs, porque estos resultados no tienen un {file}
  legible; las versiones anteriores no lo escribían. Ejecute `worklife build` y luego
  `worklife docs` de nuevo.
