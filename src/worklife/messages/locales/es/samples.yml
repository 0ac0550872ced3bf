phrase.group: "{region:national=todo el territorio|other={region}}{subgroup:all=|other= {subgroup}}{year:none=|other= {year}} {sex:term}"
phrase.group_from_age: "{group} desde los {age} años"
phrase.year_and_quarters: "{year} ({quarters})"
phrase.region_in_year: "{region} en {year}"
phrase.rows_of_table: "{rows:,} de {total:,} en {table}"

synthetic.population:
  problem: >-
    La población es sintética, en todo o en parte, y también lo son las cifras de personas que se
    basan en ella.
  remedy: Sustitúyala antes de citarlas.
synthetic.all:
  problem: Los datos son sintéticos y no describen a personas reales.
  remedy: No cite los resultados.

universe.rows_left_out:
  problem: "Se {rows:one=excluye|other=excluyen} {rows:,} de {total:,} filas: {outcome:term}."
  remedy: Compruebe que el mapeo de columnas de la encuesta incluya todos los códigos de los archivos.
  text: "{problem}"
universe.nobody_kept:
  problem: No queda ninguna persona, así que los microdatos no dan resultados.
  remedy: Vea en survey_totals por qué se excluye cada fila.
census.unknown_shared_out:
  problem: >-
    Las personas de sexo, edad o condición desconocidos ({weighted:,} ponderadas) se prorratean entre
    las demás, así que la población las incluye.
  remedy: Compruebe que el mapeo de columnas incluya todos los códigos de sexo, edad y condición.
  text: "{problem}"
census.unknown_not_shared_out:
  problem: >-
    No se {rows:one=pudo|other=pudieron} prorratear {rows:,} {rows:one=fila|other=filas} con un valor
    desconocido: nadie en su región coincide en lo demás.
  remedy: Complete su sexo, edad o condición, o use regiones más amplias.
links.no_interviews_apart: No hay entrevistas separadas por {months} {months:one=mes|other=meses}.
links.share_linked:
  problem: >-
    Se enlaza a {linked:,} de las {sought:,} personas buscadas {months} {months:one=mes|other=meses}
    después.
  remedy: Vea en link_quality el motivo para las demás y revise las columnas de la clave de persona.
  text: "{problem} link_quality da el motivo para las demás."
periods.partial_years: >-
  Estos años tienen solo algunos trimestres, así que sus cifras son estacionales: {years}.
periods.regions_partly_surveyed:
  problem: >-
    Algunas regiones se encuestaron solo en parte del año, así que las poblaciones anuales de las
    regiones no suman el total, que las cuenta de menos: {regions}{has_more:true= y otras|other=}.
  remedy: Agregue los archivos que faltan, o cite los trimestres de esos años y no sus promedios.
periods.odd_link_rate:
  problem: >-
    La tasa de enlace a {months} {months:one=mes|other=meses} de {quarters} se aleja mucho de la de
    los trimestres vecinos.
  remedy: Compruebe que esos archivos estén completos y sean comparables.
statuses.neither_formal_nor_informal:
  problem: >-
    {persons:,} {persons:one=persona ocupada no es formal ni informal|other=personas ocupadas no son
    formales ni informales}.
  remedy: Revise los códigos de formalidad antes de citar los años de trabajo formal o informal.
  text: "{problem} La exclusión afecta solo al conjunto de condiciones formality."

thin_data.thin_age_groups:
  problem: >-
    {count:,} {count:one=grupo de edad menor de 65 años se basa|other=grupos de edad menores de 65
    años se basan} en menos de 10 entrevistas, como {example}.
  remedy: Revise `persons` en participation_rates antes de citar los años que los incluyen.
thin_data.tiny_populations:
  problem: >-
    {count:,} {count:one=población se basa|other=poblaciones se basan} en menos de 100 entrevistas
    entre todas las edades, como {example}.
  remedy: Sus años pueden errar en cinco o más, así que no los cite.

working_life.cut_short:
  problem: >-
    Solo se cuenta el trabajo anterior a los {age} años, aunque el {share:.0%} sigue activo en el
    último grupo de edad.
  remedy: Para obtener una vida activa completa, incluya edades mayores.
working_life.default_of_several_kinds:
  problem: >-
    La tabla principal no es del mismo tipo en todos los años, regiones y sexos ({kinds:semicolons}).
  remedy: Para compararlos, filtre por un solo método y un solo valor de link_months.
working_life.default_ignores_mortality:
  problem: Sin tabla de vida, el método principal es {method}, en el que nadie muere.
  remedy: Agregue una tabla de vida al estudio para obtener los años que una persona puede esperar.

confidentiality.rows_of_one_person: >-
  Algunas filas publicadas dan el ponderador de una sola persona ({tables}), y otras {of_two:,} dan el
  de dos. Si los archivos son confidenciales, indique `publish_sample_counts: false` y lea
  docs/confidentiality.md.
confidentiality.counts_left_out: >-
  Se omiten los recuentos de la muestra: transition_counts, link_quality y survey_totals no tienen
  filas, y los recuentos junto a las tasas están vacíos. La carpeta work/ aún los contiene, igual que
  las filas de personas, así que no la difunda.
confidentiality.rates_of_few_persons:
  problem: >-
    De las {total:,} tasas de participación publicadas, {few:,} se {few:one=basa|other=basan} en solo
    una o dos entrevistas.
  remedy: >-
    Antes de difundir los resultados, amplíe los grupos de `age_groups`, use menos desgloses en `by`
    o aplique su propio control de confidencialidad.
