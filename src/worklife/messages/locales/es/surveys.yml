# What a survey's columns and codes mean, and what the built-in layouts have to say.

# The layout
survey.column_mapping: mapeo de columnas
survey.recognised: La encuesta se reconoció como {layout} por sus columnas.
survey.not_recognised:
  problem: ningún archivo {formats:or} de esta carpeta tiene las columnas de {surveys:or}
  remedy: Describa las columnas en `survey` de study.yml (docs/surveys.md).
survey.no_person_file:
  problem: no es el archivo de personas, y el estudio no tiene ninguno
  remedy: Agregue {person_file}, que tiene las columnas {columns}.
survey.person_file: el archivo de personas
survey.other_columns:
  problem: al archivo le faltan las columnas {columns} del diseño de registro ({layout})
  remedy: Revise `survey` en study.yml, o retire el archivo.
survey.missing_column:
  problem: falta la columna (se buscó {names})
  remedy: Use el archivo de personas completo, o corrija `survey` en study.yml ({layout}).
survey.other_release:
  problem: el archivo tiene {column} y no tiene {missing}
  remedy: "{advice}"
survey.no_weight: "El mapeo de columnas no tiene `weight`: cada fila es una persona."
statuses.mappings_warning: "{text}"

# Settings that the survey cannot meet
survey.breakdown_not_mapped:
  problem: "`by` incluye '{name}', que no está en el mapeo de columnas de la encuesta"
  remedy: "{advice}"
survey.map_it: Defina esa variable en `survey`.
survey.statuses_not_mapped:
  problem: el conjunto de condiciones {status_set} necesita {statuses}
  remedy: Defina esas condiciones en `survey`, o quite el conjunto de `status_sets`.
survey.impossible_link_months:
  problem: >-
    con periodos de {period} meses no hay entrevistas separadas por {months}
    {months:one=mes|other=meses}
  remedy: Indique en `link_months` múltiplos de {period}.
links.periods_too_long:
  problem: >-
    No se enlaza a nadie: con periodos de {period} meses no hay entrevistas separadas por {months}
    meses.
  remedy: Indique en `link_months` múltiplos de {period}.
survey.top_coded_ages:
  problem: >-
    La encuesta agrupa las edades desde los {age} años, así que los resultados en esas edades son
    aproximados.
  remedy: Para excluirlas, termine `age_groups` en {age}.
  text: >-
    La encuesta agrupa las edades altas: desde los {age} años una edad representa a varias, y no se
    enlaza a quienes pasan de una a otra. Los resultados desde los {age} años son aproximados; para
    excluir esas edades, termine `age_groups` en {age}.
survey.subgroup_never_known:
  problem: >-
    Ninguna fila tiene un valor conocido de {variable}, así que no hay resultados por esa variable.
  remedy: Revise su columna y sus códigos.
attrition.adds_region: Los pares de entrevistas se reponderan por región, así que `by` la incluye.
intervals.key_as_cluster: >-
  {rows:,} {rows:one=fila no tiene|other=filas no tienen} `design.cluster`, así que el remuestreo
  toma como una unidad las que coinciden en {columns:and}.
intervals.row_as_cluster: >-
  {rows:,} {rows:one=fila no tiene|other=filas no tienen} `design.cluster`, así que el remuestreo
  toma cada fila como una unidad.

# Cells
survey.not_a_period:
  problem: "'{given}' no es un periodo de la forma {form}"
  remedy: Corrija la celda o `period.format`.
survey.unlisted_code:
  problem: "{cells:spaced} no es un código de `{variable}` en el diseño de registro ({layout})"
  remedy: >-
    Corrija el archivo, o incluya el código en un mapeo de columnas en `survey` de
    study.yml.{is_null:true= Escriba allí "null" entre comillas, porque sin ellas significa un valor
    en blanco.|false=}
survey.with_cell: con {cell}
survey.likewise:
  problem: "{fault:problem}; lo mismo ocurre con {others}"
  remedy: "{fault:remedy}"
survey.in_several_rows:
  problem: "{fault:problem} (en {rows:,} filas o más)"
  remedy: "{fault:remedy}"
survey.wrong_weight:
  problem: el ponderador está en blanco o es negativo
  remedy: Asigne a cada persona un ponderador (factor de expansión).

# Rounded keys
survey.keys_rounded_by_excel:
  problem: Excel redondeó las claves, como en '{example}'
  remedy: >-
    Use el archivo tal como se descargó y, si debe convertirlo, conserve esa columna como texto.
survey.rounded_keys_clash:
  problem: >-
    claves como '{example}' parecen haberse redondeado, en Excel o al guardarse como números
    decimales, porque las comparten personas distintas
  remedy: >-
    Use el archivo tal como se descargó y, si debe convertirlo, conserve esa columna como texto.
links.rounded_key:
  problem: >-
    {column} parece haberse redondeado: algunas personas comparten una clave y no se enlazan.
  remedy: >-
    Use el archivo tal como se descargó y, si debe convertirlo, conserve esa columna como texto.

# Regions that are not disclosed
survey.region_may_be_undisclosed:
  problem: "{fault:problem}"
  remedy: >-
    {fault:remedy} Si significa que no se conoce la región, inclúyalo en
    `survey.region.not_disclosed`.
regions.odd_code:
  problem: El código '{region}' se lee como una región.
  remedy: Si significa que no se conoce la región, inclúyalo en `survey.region.not_disclosed`.
regions.not_disclosed: >-
  En {rows:,} de {total:,} filas no se da a conocer la región dentro de {area}. Cuentan en ese
  ámbito y en ninguna de sus regiones, así que estas suman menos.
regions.undisclosed_not_projected:
  problem: >-
    La tabla de población tiene regiones de {area} pero no el conjunto, así que las proyecciones
    omiten la participación de las personas cuya región no se da a conocer.
  remedy: Agregue la población del conjunto.

# The built-in layouts, which name these codes in inputs/layouts/
survey.cps_person_file: un extracto de las muestras mensuales básicas
survey.cps_annual_supplement: >-
  Es un extracto del suplemento anual (ASEC). Solicite a IPUMS las muestras mensuales básicas.
survey.enoe_person_file: la tabla de personas, SDEM
survey.eph_person_file: el archivo de personas, usu_individual
statuses.eph_formality:
  problem: El empleo formal e informal no sigue aquí la definición del INDEC.
  remedy: No lo compare con las cifras de empleo informal del INDEC.
  text: >-
    Un asalariado es formal si tiene descuento jubilatorio (PP07H). A los demás no se les pregunta,
    así que los patrones cuentan como formales, y los trabajadores por cuenta propia y familiares
    como informales. Esta no es la definición de empleo informal del INDEC.
survey.pnadc_person_file: el archivo trimestral, como PNADC_012024.txt
survey.pnadc_annual_file: >-
  Es el archivo anual de una visita, que contiene cada hogar una sola vez. Use los archivos
  trimestrales, como PNADC_012024.txt. Para leerlo como una encuesta anual, escriba en study.yml
  `survey: {{extends: pnadc, weight: V1032, period: {{year: Ano}}}}`.
statuses.pnadc_formality:
  problem: >-
    La informalidad se basa en el contrato registrado y el CNPJ, y se desconoce para empleadores y
    trabajadores por cuenta propia donde V4019 está en blanco.
  remedy: Indique esta definición al citarla, y no compare los años que tienen V4019 con los que no.
  text: >-
    Son informales los asalariados privados y domésticos sin contrato registrado, los trabajadores
    familiares, y los empleadores y trabajadores por cuenta propia sin CNPJ (V4019). Todo el sector
    público cuenta como formal. Donde V4019 está en blanco, como en los primeros años, se desconoce
    la formalidad de empleadores y trabajadores por cuenta propia.
