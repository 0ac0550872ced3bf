# Which folders are studies, and what is wrong with a file as a whole.

# Folders
folder.not_found:
  problem: no existe esa carpeta
  remedy: Indique un estudio, o una carpeta de estudios.
folder.file_in_no_study:
  problem: el archivo no está en ningún estudio
  remedy: Muévalo a la carpeta de un estudio, o ejecute `worklife init` en esta.
folder.no_study:
  problem: aquí no hay ningún estudio
  remedy: Agregue una carpeta para cada estudio.
folder.only_hidden_studies:
  problem: aquí no hay ningún estudio
  remedy: "No se calcula un estudio cuyo nombre empieza por un punto: {names}."
folder.study_in_study:
  problem: es un estudio dentro de otro estudio
  remedy: >-
    Colóquelo junto al otro. Si la carpeta exterior no debe ser un estudio, saque de ella study.yml,
    microdata/ y las tablas.
folder.not_studies: "Se omite lo que no es un estudio: {names}."
folder.hidden_studies: "No se calcula un estudio cuyo nombre empieza por un punto: {names}."

# Names and formats
files.not_data: "Se omite lo que no son datos: {names}."
files.unknown_name:
  problem: no se reconoce este nombre
  remedy: "{advice}"
files.where_files_go: >-
  Los archivos de personas van en microdata/, y las tablas junto a study.yml, sin subcarpeta.
files.names_of_tables: >-
  Los archivos de personas van en microdata/, y las tablas se llaman {tables:or}.
files.same_table:
  problem: "{first} es la misma tabla"
  remedy: Conserve solo una.
files.unfinished_download:
  problem: la descarga no ha terminado
  remedy: Espere a que termine, o elimine el archivo.
files.archive_not_opened:
  problem: Worklife no abre archivos comprimidos {suffix}
  remedy: Descomprímalo primero.
files.format_not_read:
  problem: Worklife no lee el formato {suffix}
  remedy: "{advice}"
files.no_suffix:
  problem: el nombre no tiene extensión
  remedy: "{advice}"
files.save_as_table: Guarde la tabla como {table}.csv o {table}.xlsx, y retire este archivo.

# Contents
files.mixed_encodings:
  problem: hay un carácter que no está en la codificación del resto del archivo
  remedy: Vuelva a escribirlo y guarde el archivo como CSV en UTF-8.
files.empty:
  problem: el archivo está vacío
  remedy: Sustitúyalo o elimínelo.
files.web_page:
  problem: >-
    es una página web, no {expected:zip=un zip|gzip=un archivo gzip|workbook=un libro de
    Excel|other=un archivo de datos}
  remedy: Vuelva a descargar el archivo.
files.not_text:
  problem: no es un archivo de texto
  remedy: Guárdelo como CSV en UTF-8.
files.damaged:
  problem: el archivo está dañado (el lector responde «{said}»)
  remedy: Vuelva a descargarlo.
files.not_csv:
  problem: el texto no se puede dividir en celdas (el lector responde «{said}»)
  remedy: Busque unas comillas sin cerrar.
files.open_quote:
  problem: una celda se extiende hasta el final del archivo
  remedy: Busque unas comillas sin cerrar.
files.not_parquet:
  problem: no es una tabla Parquet legible (el lector responde «{said}»)
  remedy: Vuelva a generarla.
files.not_a_workbook:
  problem: no es un libro de Excel legible (el lector responde «{said}»)
  remedy: Ábralo en Excel y guárdelo como .xlsx, sin contraseña.
files.several_sheets:
  problem: "varias hojas tienen datos: {sheets}"
  remedy: Conserve solo una.
files.too_many_cells:
  problem: la tabla abarca más de {most:,} celdas
  remedy: Conserve solo las filas y columnas que el estudio necesita.
files.too_many_bytes:
  problem: la tabla descomprimida ocupa más de {most:,} bytes
  remedy: Conserve solo las filas y columnas que el estudio necesita.
