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
