# Faults in study.yml: its YAML, its keys and values, and a column mapping.

# The text of the file
settings.too_many_values:
  problem: "no es YAML válido: equivale a más de {most:,} valores"
  remedy: Escriba los valores, sin alias de otros alias.
settings.repeated_key:
  problem: "no es YAML válido: '{key}' aparece dos veces"
  remedy: Deje la clave una sola vez.
settings.tabs_and_spaces:
  problem: >-
    la sangría mezcla tabuladores y espacios, así que no está claro a qué clave pertenece una línea
  remedy: Use solo espacios en la sangría.
settings.control_character:
  problem: hay un carácter de control (U+{number})
  remedy: Vuelva a escribir la línea y guarde el archivo como texto sin formato.

# `slip` is stray_colon, no_colon, open_quote, open_bracket, indentation or none.
settings.not_yaml:
  problem: >-
    no es YAML válido: {slip:stray_colon=hay dos puntos donde no puede ir una clave|no_colon=faltan
    los dos puntos de una clave|open_quote=hay unas comillas sin cerrar|open_bracket=falta una coma,
    o cerrar un corchete o una llave|indentation=la línea no encaja con las anteriores|other=el
    lector responde «{said}»}
  remedy: >-
    Revise la sangría, ponga un espacio tras los dos puntos de cada clave y escriba entre comillas
    el texto que lleve dos puntos o llaves.
settings.not_settings:
  problem: el archivo no es una lista de opciones
  remedy: "Escriba líneas como `survey: eph`."

# Keys
settings.given_twice:
  problem: "`{key}` aparece dos veces"
  remedy: Deje la clave una sola vez.
settings.unknown_key:
  problem: "`{key}` no es una opción"
  remedy: "{suggestion}"
settings.no_space_after_colon:
  problem: "`{key}` no es una opción"
  remedy: Ponga un espacio tras los dos puntos.

# Values. A fault that has no remedy of its own gets that of `settings.wrong_value`.
settings.wrong_value:
  problem: "`{key}`: {fault}"
  remedy: Consulte las opciones en docs/studies.md.
settings.wrong_value_with_remedy:
  problem: "`{key}`: {fault:problem}"
  remedy: "{fault:remedy}"
settings.expected_but_given: "{expected}, no '{given}'"
settings.required: falta esta clave, que es obligatoria
settings.expected_choice: debe ser {choices:or}
settings.expected_integer: debe ser un número entero
settings.expected_number: debe ser un número, con punto si lleva decimales
settings.expected_finite: debe ser un número finito
settings.expected_boolean: debe ser true o false
settings.expected_text: debe ser un texto
settings.expected_text_key: las claves deben ser textos
settings.expected_list: debe ser una lista entre corchetes
settings.expected_keys: debe constar de claves con sus valores
settings.expected_pattern: debe ajustarse al patrón '{pattern}'
settings.expected_above: debe ser mayor que {limit}
settings.expected_at_least: debe ser mayor o igual que {limit}
settings.expected_below: debe ser menor que {limit}
settings.expected_at_most: debe ser menor o igual que {limit}
settings.too_few_items: debe tener al menos {fewest} {fewest:one=elemento|other=elementos}
settings.too_many_items: debe tener como máximo {most} {most:one=elemento|other=elementos}
settings.not_valid: el valor no es válido («{said}»)
settings.unknown_survey: >-
  '{given}' no es una encuesta incorporada; use {known} o un mapeo de columnas
settings.ages_not_increasing: indique dos o más edades crecientes, o `single`
settings.one_replicate: una sola réplica no tiene dispersión; indique 0, o 50 o más
settings.not_one_pair: >-
  indique dos valores distintos de una sola de las claves `region`, `subgroup` y `year`
settings.unknown_active_status:
  problem: "`active_statuses` incluye '{status}', que no es una condición activa de ninguna tabla"
  remedy: "{suggestion}"

study.two_pension_ages:
  problem: >-
    Los años de trabajo se dividen en una edad de jubilación de {age} años, pero las proyecciones
    usan una de {projected}.
  remedy: Si no es lo que buscaba, deje solo el `pension_age` del primer nivel de study.yml.

# A user's own warning
study.users_warning: "{text}"

# A column mapping
mapping.reads_nothing: indique en `column` la columna que se lee, o escriba `rules`
mapping.code_twice: el código '{code}' figura bajo dos etiquetas
mapping.undisclosed_without_column: >-
  indique en `column` la columna a la que pertenecen los códigos de `not_disclosed`
mapping.blank_with_name: >-
  un valor en blanco no puede tener nombre; escriba el código "null" entre comillas
mapping.unclear_period: >-
  indique `year`, solo o con una de las claves `quarter` y `month`, o bien `column` y `format`
mapping.decimals_without_column: "{column} tiene decimales, pero no es una de las columnas"
mapping.column_beyond_line: la columna {column} no queda dentro de 1..{length}
mapping.unknown_label: "`{variable}` tiene la etiqueta '{label}'; use {known:or}"
mapping.keeps_nobody: "`universe` necesita la etiqueta `keep` para las filas que cuentan"
mapping.yearly_weight: >-
  {weight} suma la población a lo largo de todo un año, así que cada trimestre tendría solo una
  parte; deje en `period` solo `year`
