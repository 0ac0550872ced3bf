sentences:
  # Rates and intervals
  ? "`attrition: {option}` moves the years active at {age} by {mean} on average, and at most by
    {most} ({who})."
  : "`attrition: {option}` cambia los años de vida activa a los {age} en {mean:number} de media, y
    como máximo en {most:number} ({who:words})."
  ? "`attrition: {option}` would move the years active at {age} by {mean} on average, and at most by
    {most} ({who})."
  : "`attrition: {option}` cambiaría los años de vida activa a los {age} en {mean:number} de media,
    y como máximo en {most:number} ({who:words})."
  ? "{statuses}: {count} of {total} age groups are only reweighted."
  : "{statuses}: {count} de {total} grupos de edad solo se reponderan."
  ? "No raking of their moves, some of which nobody made, gives both stocks."
  : "Ningún ajuste de sus transiciones, algunas sin casos, reproduce las poblaciones de ambas
    fechas."
  ? "Nobody linked in {who} was ever {status}, so there is no multistate table for them."
  : "Ninguna persona enlazada de {who:words} estuvo en el estado {status:words}, así que no tienen
    tabla de estados múltiples."
  ? "{statuses}: in {count} of {total} cells of transition_rates, rates are occurrence-exposure
    ones, as no rates give the proportions seen ({remedy})."
  : "{statuses}: en {count} de {total} celdas de transition_rates las tasas son de
    ocurrencia-exposición, porque ninguna tasa da las proporciones observadas ({remedy})."
  ? "{statuses}: in {count} of {total} cells of transition_rates, moves that nobody made at any age
    take half an event over all ages ({remedy})."
  : "{statuses}: en {count} de {total} celdas de transition_rates, las transiciones sin casos en
    ninguna edad reciben medio evento entre todas las edades ({remedy})."
  ? "transition_counts seems to be weighted, but is taken as the size of the sample."
  : "transition_counts parece estar ponderada, pero se toma como el tamaño de la muestra."
  ? "A move that nobody made then gets too low a rate, and `smooth` smooths too little."
  : "Así, una transición sin casos recibe una tasa demasiado baja, y `smooth` suaviza muy poco."
  ? "Add the unweighted counts as a column sample_size."
  : "Añada los casos sin ponderar en una columna sample_size."
  ? "Years that include them are unsure."
  : "Los años que los incluyen son inciertos."
  ? "Nobody at all is aged {ages}, so those ages copy their neighbours."
  : "No hay nadie de {ages:words} años, así que esas edades copian a las vecinas."
  ? "If the data end earlier, shorten `age_groups`."
  : "Si los datos terminan antes, acorte `age_groups`."
  ? "{count} age groups under 65 rest on fewer than 10 interviews, such as {who} from {age}."
  : "{count} grupos de edad menores de 65 se basan en menos de 10 entrevistas, como {who:words}
    desde los {age} años."
  ? "Years that include them are unsure: see `persons` in participation_rates."
  : "Los años que los incluyen son inciertos: véase `persons` en participation_rates."
  ? "The weight of {who} is in one unit or none, so they have no interval."
  : "El peso de {who:words} está en una sola unidad de muestreo o en ninguna, así que no tienen
    intervalo."
  ? "The 95 % intervals come from {count} replicates of {units} primary units in {strata}."
  : "Los intervalos del 95 % proceden de {count} réplicas de {units} unidades primarias en
    {strata:words}."
  ? "They hold sampling error alone."
  : "Solo recogen el error de muestreo."
  # Thin samples
  ? "The {months}-month moves of {who} are too few: a table needs {pairs} linked persons, with
    {active} active, {inactive} inactive and {moves} who enter or leave the labour force."
  : "Las transiciones a {months} meses de {who:words} son muy pocas: una tabla requiere {pairs}
    personas enlazadas, con {active} activas, {inactive} inactivas y {moves} que entren en la
    actividad o salgan de ella."
  ? "In transition_counts, few of {who} enter or leave the labour force."
  : "En transition_counts, pocas personas de {who:words} entran en la actividad o salen de ella."
  ? "If these are a sample, their years can be wrong by five or more: use `pool_years` or wider
    groups, or quote sullivan."
  : "Si son una muestra, sus años pueden errar en cinco o más: use `pool_years` o grupos más amplios,
    o cite sullivan."
  ? "In transition_counts every status has about as many people at every age, as if they were
    probabilities."
  : "En transition_counts cada estado tiene casi las mismas personas en todas las edades, como si
    fueran probabilidades."
  ? "If they are, give them as transition_probabilities: as counts they give other years."
  : "Si lo son, délas como transition_probabilities: como recuentos dan otros años."
  ? "The {months}-month moves of {who} cover nobody at over {years} years of age in a row."
  : "Las transiciones a {months} meses de {who:words} no incluyen a nadie en más de {years} edades
    seguidas."
  ? "They have no multistate table from these moves, and the default is the next method that the
    study allows, such as sullivan."
  : "No tienen tabla de estados múltiples con estas transiciones, y el resultado principal es el del
    siguiente método que el estudio permita, como sullivan."
  ? "Check `link_months`, or use `pool_years` or wider groups."
  : "Revise `link_months`, o use `pool_years` o grupos más amplios."
  ? "If the data cover fewer ages, shorten `age_groups`."
  : "Si los datos abarcan menos edades, acorte `age_groups`."
  ? "Those ages take the rates of a wider population or of the nearest ages: see borrowed_years."
  : "Esas edades toman las tasas de una población más amplia o de las edades vecinas: véase
    borrowed_years."
  ? "Nobody was seen at over {years} years of age in a row in {who}."
  : "No se observó a nadie en más de {years} edades seguidas en {who:words}."
  ? "Their participation at those ages is borrowed, so do not quote their years by sullivan or by
    the traditional tables."
  : "Su participación en esas edades es prestada, así que no cite sus años según sullivan ni según
    las tablas tradicionales."
  ? "{count} populations rest on fewer than 100 interviews at all ages together, such as {who}."
  : "{count} poblaciones se basan en menos de 100 entrevistas entre todas las edades, como
    {who:words}."
  ? "Their years can be wrong by five or more, so do not quote them."
  : "Sus años pueden errar en cinco o más, así que no los cite."
  # Given moves
  ? "{file} has fewer than {count} deaths for {who}, too few for a life table."
  : "{file} tiene menos de {count} defunciones de {who:words}, muy pocas para una tabla de
    mortalidad."
  ? "Add a table life_table."
  : "Añada una tabla life_table."
  ? "In {file} nobody leaves '{status}', and years are lived there as inactive."
  : "En {file} nadie sale de '{status}', y los años en ese estado cuentan como inactivos."
  ? "If it means death, name it dead; if it means lost from the sample, remove its rows."
  : "Si significa muerte, llámelo fallecido; si significa salida de la muestra, quite sus filas."
  ? "No constant rates give the probabilities of {file} in {count} age groups."
  : "Ninguna tasa constante reproduce las probabilidades de {file} en {count} grupos de edad."
  ? "The nearest rates miss one by up to {miss} ({who})."
  : "Las tasas más cercanas se apartan de una de ellas hasta en {miss:number} ({who:words})."
  ? "Give probabilities over a shorter time if you have them."
  : "Si las tiene, dé probabilidades de un intervalo más corto."
  ? "The years active of multistate can be off by half a year or more."
  : "Los años de vida activa de multistate pueden errar en medio año o más."
