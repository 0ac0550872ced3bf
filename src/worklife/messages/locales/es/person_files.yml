# The files under microdata/: archives, formats, and which of them hold persons.

files.reading: "{file} ({number} de {count})"

# Damage. The phrases below are the `reason`.
files.unreadable:
  problem: no se puede leer el archivo ({reason})
  remedy: Vuelva a descargarlo o a generarlo.
files.library_says: el lector responde «{said}»
files.cut_short: está incompleto
files.cut_short_at_row: "está incompleto: tiene {found:,} de {stated:,} filas"
files.cut_short_or_damaged: está incompleto o dañado
files.not_dbf: está incompleto, o no es una tabla DBF
files.records_out_of_step: sus registros no concuerdan con su encabezado
files.more_rows_than_stated: tiene más filas que las {stated:,} que declara

# Archives
files.packing_not_read:
  problem: el archivo está comprimido de una forma que no se lee (el lector responde «{said}»)
  remedy: Descomprímalo primero, o guárdelo como CSV.
files.unpacks_to_too_much:
  problem: descomprimido ocupa más de {most:,} MiB, el límite para su tamaño
  remedy: Si de verdad contiene archivos de personas, descomprímalo primero.
files.archives_too_deep:
  problem: hay más de {deepest} niveles de archivos comprimidos, unos dentro de otros
  remedy: Descomprima los exteriores.
files.zip_with_password:
  problem: el zip tiene contraseña
  remedy: Descomprímalo primero.
files.too_many_members:
  problem: contiene más de {most:,} archivos
  remedy: Extraiga de él los archivos de personas.
files.empty_zip:
  problem: el zip está vacío
  remedy: Vuelva a descargarlo.

# Delimited text
files.servers_message:
  problem: es un mensaje de un servidor, no un archivo de datos («{said}»)
  remedy: Vuelva a descargar el archivo.
files.row_too_short:
  problem: la fila tiene {cells} {cells:one=celda|other=celdas} y el encabezado {headers}
  remedy: Si la descarga quedó incompleta, repítala; si no, corrija la fila.
files.row_too_long:
  problem: la fila tiene {cells} celdas y el encabezado {headers}
  remedy: >-
    Ponga entre comillas las celdas que contengan {delimiter}.{may_be_row_names:true= Si el archivo
    se generó con R, vuelva a generarlo con `row.names = FALSE`.|false=}

# DBF and fixed-width text
files.dbf_type_not_read:
  problem: no se lee el tipo {type} de DBF
  remedy: Guarde la tabla como CSV.
files.wrong_line_length:
  problem: la fila tiene {found} {found:one=carácter|other=caracteres} en lugar de {length}
  remedy: Si la descarga quedó incompleta, repítala; si no, corrija la fila.
files.wrong_dictionary_line:
  problem: la línea no da la posición, el nombre y el ancho de una columna nueva
  remedy: Use el diccionario tal como se publicó.
files.dictionaries_differ:
  problem: >-
    dos diccionarios sitúan de forma distinta las columnas de las líneas de {length} caracteres
  remedy: Conserve solo el que se publicó con este archivo.
files.no_positions:
  problem: >-
    es un texto de ancho fijo con líneas de {length} caracteres, y nada indica dónde están sus
    columnas
  remedy: >-
    Para la PNAD Contínua, ponga en microdata/ el input_PNADC_trimestral.txt de la misma edición;
    para otra encuesta, use CSV o indique `survey.fixed_width` en study.yml.
files.other_positions:
  problem: >-
    es un texto de ancho fijo con líneas de {length} caracteres, y las posiciones conocidas son para
    líneas de {known}
  remedy: >-
    Para la PNAD Contínua, ponga en microdata/ el input_PNADC_trimestral.txt de la misma edición;
    para otra encuesta, use CSV o indique `survey.fixed_width` en study.yml.

# Workbooks
files.sheet_too_large:
  problem: una hoja abarca más de {most:,} celdas
  remedy: Guarde el archivo de personas como CSV.
files.sheet_full:
  problem: >-
    la hoja está llena hasta la última fila de Excel, así que probablemente se perdieron las
    siguientes
  remedy: Use el archivo original, o guárdelo como CSV si está completo.
files.empty_workbook:
  problem: el libro de Excel está vacío
  remedy: Sustitúyalo o elimínelo.

# Which files hold persons
files.formats_of_persons: >-
  Use archivos de personas en {formats:or}, comprimidos o no, y retire los demás.
files.misplaced:
  problem: no es un archivo de personas, y microdata/ no admite otros
  remedy: Muévalo a la carpeta del estudio, junto a microdata/.
files.only_documents: microdata/ no tiene archivos de personas, solo {names}.
files.not_persons: "Se omite lo que no son archivos de personas: {names}."
files.not_understood:
  problem: "Se omite lo que no se reconoce: {names}."
  remedy: Si ahí hay personas, use las columnas de la encuesta y un formato que se pueda leer.
files.no_rows:
  problem: el archivo tiene encabezado pero ninguna fila
  remedy: Vuelva a descargarlo.
files.last_row_is_total:
  problem: "la última fila es un total: su ponderador es la suma de todos los demás"
  remedy: Elimínela.
files.nobody_in_universe:
  problem: Ninguna fila pertenece al universo de la encuesta.
  remedy: >-
    Compruebe que el archivo corresponda al estudio, y revise los códigos de `survey.universe`.
files.person_without_household:
  problem: >-
    el archivo es jerárquico, y ningún {key} muestra que esta persona pertenezca a la fila de hogar
    anterior ({column} {code})
  remedy: Use el archivo tal como se descargó, sin ordenar y con {key}, o solicite uno rectangular.

# A period that is given twice
files.period_twice_in_file:
  problem: >-
    {period} parece estar dos veces en el archivo: se repiten {repeated:,} de {keys:,} claves
  remedy: Elimine la segunda copia, o agregue a `person_key` lo que distingue las filas.
files.period_twice:
  problem: "{period} aparece dos veces: también está en {earlier}"
  remedy: >-
    Elimine uno de los archivos.{is_copy:true=|false= Si ambos son partes del periodo, indique
    `survey.files_are_parts: true`.}
files.added_as_parts:
  problem: >-
    {earlier} tiene otras personas de las mismas regiones en {period}, y los dos archivos se suman.
  remedy: Si cada uno es una muestra completa, elimine uno, porque la población se duplica.
