# What `worklife init` prints, and the comments of the study.yml that it writes.

init.already_a_study:
  problem: esta carpeta ya es un estudio
  remedy: Edite su study.yml.
init.moved: "Se trasladó a microdata/: {names}."
init.not_understood: >-
  No se reconoce: {names}. Mueva los archivos de personas a microdata/ y describa sus columnas en
  study.yml, dé a las tablas sus nombres y retire el resto.
init.found_survey: Se encontró la encuesta {survey}.
init.wrote_settings: Se escribió {file}.
init.to_mend: "Por corregir: {error}"
init.add_files: Ponga los archivos de la encuesta en {folder}, o las tablas junto a study.yml.

# Each takes the place of its $name in commands/study_template.yml, and must stay on one line.
study_template:
  heading: >-
    Las opciones de un estudio de Worklife. Ninguna es obligatoria: quite su # para cambiarla.
  beside: "Junto a este archivo:"
  microdata: los archivos de personas de la encuesta, tal como se descargaron
  life_table: da los años de vida activa netos de mortalidad
  population: con años futuros, da proyecciones
  title: Mi estudio
  language: de los mensajes y del informe
  survey: enoe, eph, pnadc, cps, o un mapeo de columnas como el del final
  link_months: meses entre entrevistas enlazadas; el primero es el principal
  by: desgloses además del total
  age_groups: o las edades iniciales y, al final, la de retiro de todos
  smooth: para edades simples y regiones pequeñas
  pool_years: años en que se basan las tasas de cada año
  attrition: o rake
  replicates: réplicas de los intervalos del 95 %; con 0 no se calculan
  publish_sample_counts: "para archivos confidenciales: véase docs/confidentiality.md"
  synthetic: "o all: señala los resultados de cifras inventadas"
  mapping: "Cualquier otra encuesta o censo se describe por sus columnas y códigos:"
