export.wrote: Se escribió {file}
export.one_study:
  problem: un libro contiene un solo estudio
  remedy: Indique el estudio, o una carpeta.
export.no_such_study:
  problem: no hay ningún estudio publicado con ese nombre
  remedy: "{suggestion}"
export.no_such_year:
  problem: el estudio no tiene resultados de {years}
  remedy: Tiene los de {known}.
export.no_years:
  problem: el estudio no tiene resultados de {years}
  remedy: "No indica ningún año: omita --year."
export.no_such_region:
  problem: el estudio no tiene la región '{region}'
  remedy: "{suggestion}"
export.several_regions:
  problem: varias regiones se llaman '{region}'
  remedy: "Indique su código: {codes}."
export.sheet: hoja {name}
export.too_large:
  problem: es más de lo que cabe en Excel
  remedy: Pida menos regiones o años, o lea los archivos Parquet.
export.not_ours:
  problem: Worklife no escribió este archivo, o después lo guardó otro programa
  remedy: Muévalo, o elija otro lugar con --to.
export.not_written:
  problem: no se pudo escribir ({cause})
  remedy: Ciérrelo si está abierto en Excel, o elija otro lugar con --to.

postgres.loaded: Se cargaron {rows:,} filas de {tables} tablas en {schema}.
postgres.schema: PostgreSQL, esquema {schema}
postgres.schema_alone:
  problem: es una opción para PostgreSQL
  remedy: Agregue --postgres URL, u omítala.
postgres.empty_url:
  problem: la URL está vacía
  remedy: Escriba postgresql://usuario@servidor/base.
postgres.malformed_url:
  problem: no se entiende la URL
  remedy: >-
    Escriba postgresql://usuario:clave@servidor:5432/base, con %40 en lugar de @, %2F en lugar de / y
    %25 en lugar de % en la clave; u omita la clave y defina PGPASSWORD.
postgres.whole_tables:
  problem: carga todas las tablas completas
  remedy: Omita el estudio, --to, --region y --year.
postgres.schema_name:
  problem: el nombre está vacío o es demasiado largo
  remedy: Use de 1 a 63 letras.
postgres.added_tables:
  problem: Worklife no escribió {tables}, y no puede cargar todas sus columnas
  remedy: Guarde sus propias tablas en otra base de datos.
postgres.foreign_tables:
  problem: contiene {tables}, que Worklife no cargó o cuyo comentario se modificó
  remedy: No se modificó ninguna tabla. Cambie el nombre de lo que hay, o cargue en otro --schema.
postgres.no_connection:
  problem: no se pudo conectar («{said}»)
  remedy: >-
    Compruebe que el servidor esté en marcha, y revise en la URL el servidor, el puerto, la base de
    datos, el usuario y la clave.
postgres.refused:
  problem: el servidor responde «{said}»
  remedy: No se modificó ninguna tabla. {advice}
postgres.ask_for_rights: >-
  Conéctese con el usuario que hizo la primera carga, o pida al administrador un esquema propio e
  indíquelo con --schema.
postgres.drop_stale_view: >-
  Esta versión ya no tiene lo que lee esa vista. Elimine la vista, o cargue en otro --schema.
postgres.drop_dependent: Elimine esa vista o clave foránea, o cargue en otro --schema.
postgres.wait: Otro programa está usando estas tablas. Espere a que termine y repita la carga.
postgres.mend: Corríjalo y repita la carga.
