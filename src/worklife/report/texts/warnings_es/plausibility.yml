sentences:
  ? "It is not the only case ({cases})."
  : "No es el único caso ({cases:words})."
  ? "In the age group {ages} of {who}, life expectancy is {figure}, where {low} to {high} is
    plausible."
  : "En el grupo de edad {ages} de {who:words}, la esperanza de vida es {figure:number}, cuando lo
    verosímil es de {low:number} a {high:number}."
  ? "Check the mortality of that group and the older ones, and its unit."
  : "Revise la mortalidad de ese grupo y de los mayores, y su unidad."
  ? "The death rate at {ages} of {who} is {figure} times that of the ages beside it."
  : "La tasa de mortalidad del grupo {ages} de {who:words} es {figure:number} veces la de las edades
    vecinas."
  ? "Check that death rates (mx) are not headed as probabilities (qx)."
  : "Compruebe que las tasas de mortalidad (mx) no lleven el encabezado de probabilidades (qx)."
  ? "Check that cell for a misplaced digit."
  : "Compruebe que en esa celda no sobre ni falte un dígito."
  ? "In {who}, men's life expectancy less women's is {figure}, where {low} to {high} is plausible."
  : "En {who:words}, la esperanza de vida de los hombres menos la de las mujeres es {figure:number},
    cuando lo verosímil es de {low:number} a {high:number}."
  ? "Check that the sexes are not swapped."
  : "Compruebe que los sexos no estén intercambiados."
  ? "The life expectancy at {age} of {series} jumps: {path}."
  : "La esperanza de vida a los {age} años de {series:words} da un salto: {path:number}."
  ? "Check that those dates are whole, and have the same units and definitions."
  : "Compruebe que los datos de esas fechas estén completos y tengan las mismas unidades y
    definiciones."
  ? "The population of {series} jumps: {path}."
  : "La población de {series:words} da un salto: {path}."
  ? "The population of {who} is {figure}, where {low} to {high} is plausible."
  : "La población de {who:words} es {figure:number}, cuando lo verosímil es de {low:number} a
    {high:number}."
  ? "Check its unit, or the decimals of the weights."
  : "Revise su unidad, o los decimales de los ponderadores."
  ? "The people behind the participation of {who} are {figure} times those of the population table."
  : "Las personas en que se basa la participación de {who:words} son {figure:number} veces las de la
    tabla de población."
  ? "Check that both are in persons, not in thousands, and of the same area."
  : "Compruebe que ambas estén en personas, no en miles, y sean del mismo territorio."
  ? "In {who}, the number of men for each woman is {figure}, where {low} to {high} is plausible."
  : "En {who:words}, el número de hombres por mujer es {figure:number}, cuando lo verosímil es de
    {low:number} a {high:number}."
  ? "Check that both sexes are whole and in the same unit."
  : "Compruebe que ambos sexos estén completos y en la misma unidad."
  ? "In {who}, men of 75 and over are {figure} times as many as the women and the younger ages
    suggest."
  : "En {who:words}, los hombres de 75 años y más son {figure:number} veces los que cabe esperar por
    las mujeres y las edades menores."
  ? "The population aged {ages} of {who} is {figure} times that of the ages beside it."
  : "La población del grupo {ages} de {who:words} es {figure:number} veces la de las edades
    vecinas."
  ? "The population of {series} lacks {when}, unlike that of the others."
  : "A la población de {series:words} le falta {when:words}, a diferencia de las demás."
  ? "Add those rows, or check that the name is the same in every year."
  : "Añada esas filas, o compruebe que el nombre sea el mismo en todos los años."
  ? "In {who}, the number of children a woman bears is {figure}, where {low} to {high} is
    plausible."
  : "En {who:words}, el número de hijos por mujer es {figure:number}, cuando lo verosímil es de
    {low:number} a {high:number}."
  ? "Give births per woman and year, not per age group."
  : "Indique los nacimientos por mujer y año, no por grupo de edad."
  ? "In {who}, women of 25-54 are more active than men by {figure} points."
  : "En {who:words}, la participación de las mujeres de 25-54 años supera en {figure} puntos a la de
    los hombres."
  ? "Check that the sexes are not swapped, and that these are the active."
  : "Compruebe que los sexos no estén intercambiados y que se trate de los activos."
  ? "The participation at 25-54 of {who} is {figure}, where {low} to {high} is plausible."
  : "La participación a los 25-54 años de {who:words} es {figure:number}, cuando lo verosímil es de
    {low:number} a {high:number}."
  ? "Check that these are the active, and that no share was divided by 100 twice."
  : "Compruebe que se trate de los activos y que ninguna proporción se haya dividido dos veces entre
    100."
  ? "The participation at {ages} of {who} is {figure} points from that of the ages beside it."
  : "La participación del grupo {ages} de {who:words} dista {figure} puntos de la de las edades
    vecinas."
  ? "The participation at 25-54 of {series} jumps: {path}."
  : "La participación a los 25-54 años de {series:words} da un salto: {path:number}."
  ? "The share active in {series} jumps: {path}."
  : "La proporción de activos de {series:words} da un salto: {path:number}."
  ? "From age {age}, the number of years active of {who} is {figure}, where {low} to {high} is
    plausible."
  : "Desde los {age} años, el número de años de actividad de {who:words} es {figure:number}, cuando
    lo verosímil es de {low:number} a {high:number}."
  ? "Check the units of the rates, and which statuses count as active."
  : "Revise las unidades de las tasas y qué estados cuentan como activos."
  ? "The years active from age {age} of {series} jump: {path}."
  : "Los años de actividad desde los {age} de {series:words} dan un salto: {path:number}."
  ? "The projected population of {series} changes too fast: {path}."
  : "La población proyectada de {series:words} cambia demasiado rápido: {path}."
  ? "Check the units of migration, fertility and the scenario's assumptions."
  : "Revise las unidades de la migración, de la fecundidad y de los supuestos del escenario."
  ? "The projected share active in {series} changes too fast: {path}."
  : "La proporción proyectada de activos de {series:words} cambia demasiado rápido: {path:number}."
  ? "Check the rates, the targets and the scenario's assumptions."
  : "Revise las tasas, las metas y los supuestos del escenario."
  ? "The projected labour force of {series} jumps: {path}."
  : "La fuerza de trabajo proyectada de {series:words} da un salto: {path}."
  ? "Check the population, the targets and the scenario's assumptions for those years."
  : "Revise la población, las metas y los supuestos del escenario en esos años."
