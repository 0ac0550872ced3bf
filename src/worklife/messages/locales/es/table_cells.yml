# The cells of a table or a person file: labels, numbers and units.

tables.likewise:
  problem: "{fault:problem} (igual en {count:one=la fila|other=las filas} {rows})"
  remedy: "{fault:remedy}"

# Labels
tables.not_a_whole_number:
  problem: "{is_blank:true=la celda está en blanco|false='{given}' no es válido aquí}"
  remedy: Escriba un número entero de {lowest} a {highest}.
tables.not_an_age_group:
  problem: "'{given}' no es un grupo de edad"
  remedy: Escríbalo como 23, 15-19 u 85+.
tables.unknown_sex:
  problem: "'{given}' no es un sexo"
  remedy: Escriba hombre o mujer, o bien male o female.
tables.ambiguous_sex:
  problem: "'M' puede significar 'masculino' o 'mujer'"
  remedy: Escriba el sexo con la palabra completa.
tables.unknown_flow:
  problem: "'{given}' no es un flujo"
  remedy: Escriba entrada o salida, o deje la celda en blanco.
tables.age_like_a_date:
  problem: "'{given}' no es un grupo de edad"
  remedy: Si Excel lo convirtió en fecha, dé formato de texto a la columna y vuelva a escribirlo.
tables.not_a_formula:
  problem: "'{given}' no es una fórmula"
  remedy: Use columnas, números y + - * / ( ).

# Regions
regions.blank_in_table:
  problem: la región está en blanco
  remedy: Indique su código, o national para el total.
regions.not_listed:
  problem: la región '{region}' no está en la tabla regions
  remedy: Agréguela allí.
regions.blank_code:
  problem: la región está en blanco
  remedy: Indique su código.
regions.listed_twice:
  problem: la región aparece dos veces
  remedy: Conserve solo una fila.
regions.unknown_parent:
  problem: la región superior no está en la tabla
  remedy: Agregue una fila para ella.
regions.circle_of_parents:
  problem: la región figura entre sus propias regiones superiores
  remedy: Toda cadena de regiones superiores debe terminar en national.

# Numbers
tables.not_a_number:
  problem: "'{given}' no es un número con {mark:point=punto|comma=coma} decimal"
  remedy: Corrija la celda.
tables.ambiguous_number:
  problem: "'{given}' puede llevar decimales o un separador de miles"
  remedy: "Indique `decimal_mark: point` o `decimal_mark: comma` en study.yml."
tables.ambiguous_text_number:
  problem: el texto '{given}' puede llevar decimales o un separador de miles
  remedy: "Indique `decimal_mark: point` o `decimal_mark: comma` en study.yml."
tables.blank_cell:
  problem: la celda está en blanco
  remedy: Complétela.
tables.negative:
  problem: el número es negativo
  remedy: Corríjalo.
tables.not_above_zero:
  problem: el número no es mayor que cero
  remedy: Corríjalo.
tables.too_high:
  problem: el número es mayor que {highest:g}
  remedy: "{advice}"
tables.correct_it: Corríjalo.
tables.give_proportions: Indique proporciones de 0 a 1, o agregue (%) al encabezado.
tables.give_no_percentages: Indique proporciones de 0 a 1, no porcentajes.
tables.give_per_person: Indique la cifra por persona, o agregue (%) o (por mil) al encabezado.
tables.give_per_person_year: Indique tasas por año-persona.
tables.give_per_woman: Indique nacimientos por mujer y año, no por mil.

# Units. A header may state one in the words of `tables.unit`.
tables.unit: >-
  {unit:per 100000=por 100000|per thousand=por mil|percent=por
  ciento|thousands=miles|millions=millones}
tables.percent_sign_missing:
  problem: el número no lleva el signo %, y otros de su columna sí
  remedy: Escríbalos todos de la misma forma.
tables.unit_of_labels:
  problem: el encabezado indica la unidad '{unit}', pero la columna no contiene cifras
  remedy: Indíquela sobre cada columna que sí las contenga.
tables.unsuited_unit:
  problem: el encabezado indica la unidad '{unit}', que no corresponde a {column}
  remedy: Indique los números sin unidad.
tables.unit_in_footnote:
  problem: una nota al pie de la tabla menciona {unit}
  remedy: Agregue ({unit}) al encabezado si esa es la unidad de la columna, o quite la nota.
tables.taken_as_proportions: "Ningún valor de {column} es mayor que 1: se toman como proporciones."
tables.unit_in_doubt:
  problem: se indica la unidad '{unit}', pero ningún número es mayor que 1
  remedy: Guarde la tabla como CSV con la unidad en el encabezado, o quite la unidad.
tables.unit_converted: >-
  La unidad de {column} es '{unit}', así que {count:one=su valor se|other=sus {count} valores se}
  {is_multiple:true=multiplica|false=divide}{count:one=|other=n} por {factor}.
tables.two_units:
  problem: el encabezado indica la unidad '{in_header}', y esta fila '{in_row}'
  remedy: Conserve solo una.
tables.blank_unit:
  problem: la unidad está en blanco junto a la unidad '{unit}', que podría abarcarla
  remedy: Repita esa unidad, o escriba 'número' si la columna no tiene ninguna.
