sentences:
  # Surveys and tables
  ? "The survey top-codes ages: from {top} on, one age stands for several, and people who move
    between them are not linked."
  : "La encuesta agrupa las edades altas: desde los {top} años una edad representa a varias, y no se
    enlaza a quienes pasan de una a otra."
  ? "Results from {top} on are rough; to leave those ages out, end `age_groups` at {end}."
  : "Los resultados desde los {top} años son aproximados; para excluir esas edades, termine
    `age_groups` en {end}."
  ? "The code '{code}' is read as a region."
  : "El código '{code}' se lee como una región."
  ? "If it means that the region is not known, list it under `survey.region.not_disclosed`."
  : "Si significa que no se conoce la región, inclúyalo en `survey.region.not_disclosed`."
  ? "The population table has regions of {area} but not the whole, so projections leave out the
    participation of those whose region is not disclosed."
  : "La tabla de población tiene regiones de {area} pero no el conjunto, así que las
    proyecciones omiten la participación de las personas cuya región no se da a conocer."
  ? "Add the population of the whole."
  : "Añada la población del conjunto."
  ? "No row has a known {name}, so there are no results by it."
  : "Ninguna fila tiene un valor conocido de {name}, así que no hay resultados por esa variable."
  ? "Check its column and codes."
  : "Revise su columna y sus códigos."
  ? "{column} seems to have been rounded: some people share a key, and are not linked."
  : "{column} parece haberse redondeado: algunas personas comparten una clave y no se enlazan."
  ? "Use the file as downloaded, and if you must convert it, keep that column as text."
  : "Use el archivo tal como se descargó y, si debe convertirlo, conserve esa columna como texto."
  ? "{file} has other people of the same regions in {period}."
  : "{file} tiene otras personas de las mismas regiones en {period}."
  ? "The two are added as parts of one sample; if each is a whole sample, the population is
    doubled."
  : "Los dos archivos se suman como partes de una muestra; si cada uno es una muestra completa, la
    población se duplica."
  ? "Nobody is linked: no interviews are {months} months apart in periods of {length} months."
  : "No se enlaza a nadie: con periodos de {length} meses no hay entrevistas separadas por {months}
    meses."
  ? "Set `link_months` to multiples of {months}."
  : "Indique en `link_months` múltiplos de {months}."
  ? "Not understood, left out: {files}."
  : "No se reconocieron y se excluyen: {files:words}."
  ? "No row is in the survey's universe."
  : "Ninguna fila pertenece al universo de la encuesta."
  ? "{file} is not by sex, so women and men are given the same rates."
  : "{file} no distingue el sexo, así que mujeres y hombres reciben las mismas tasas."
  ? "Do not quote the results by sex."
  : "No cite los resultados por sexo."
  ? "Employees are formal when a pension contribution is deducted (PP07H)."
  : "Un asalariado es formal si tiene descuento jubilatorio (PP07H)."
  ? "That question is not put to others, so employers count as formal, and own-account and family
    workers as informal."
  : "A los demás no se les pregunta, así que los patrones cuentan como formales, y los trabajadores
    por cuenta propia y familiares como informales."
  ? "This is not INDEC's definition of informal employment."
  : "Esta no es la definición de empleo informal del INDEC."
  ? "Informal workers are private and domestic employees without a signed work card, family workers,
    and employers and own-account workers without a CNPJ (V4019)."
  : "Son informales los asalariados privados y domésticos sin contrato registrado, los trabajadores
    familiares, y los empleadores y trabajadores por cuenta propia sin CNPJ (V4019)."
  ? "Everyone in the public sector counts as formal."
  : "Todo el sector público cuenta como formal."
  ? "Where V4019 is blank, as in the first years, the formality of employers and own-account workers
    is unknown."
  : "Donde V4019 está en blanco, como en los primeros años, se desconoce la formalidad de
    empleadores y trabajadores por cuenta propia."
  ? "{count} of {total} rows are left out: {outcome}."
  : "Se excluyen {count} de {total} filas: {outcome:words}."
  ? "{count} rows with an unknown value could not be shared out: nobody in their region is like them
    in the rest."
  : "No se pudieron prorratear {count} filas con un valor desconocido: nadie en su región coincide
    con ellas en lo demás."
  ? "Persons of unknown sex, age or status ({count} weighted) are shared among the others in
    proportion, so the population includes them."
  : "Las personas de sexo, edad o condición desconocidos ({count} ponderadas) se prorratean
    entre las demás, así que la población las incluye."
  ? "No person is kept, so the microdata give no results."
  : "No queda ninguna persona, así que los microdatos no dan resultados."
  ? "See {table}."
  : "Véase {table:words}."
  ? "{count} of the {total} persons sought {months} months later are linked."
  : "Se enlaza a {count} de las {total} personas buscadas {months} meses después."
  ? "link_quality gives the reason for the others."
  : "link_quality da el motivo para las demás."
  ? "Some regions were surveyed in only part of a year, so the yearly populations of regions do not
    add up, and the whole is short of them: {regions}."
  : "Algunas regiones se encuestaron solo en parte del año, así que las poblaciones anuales de las
    regiones no suman el total, que las cuenta de menos: {regions:words}."
  ? "{count} employed persons are neither formal nor informal."
  : "{count} personas ocupadas no son formales ni informales."
  ? "They are left out of the status set formality only."
  : "Solo se excluyen del conjunto de estados formality."
  ? "The link rate at {months} months of {quarters} is far from that of the quarters around."
  : "La tasa de enlace a {months} meses de {quarters} se aleja mucho de la de los trimestres
    vecinos."
  ? "Check that those files are whole and comparable."
  : "Compruebe que esos archivos estén completos y sean comparables."
