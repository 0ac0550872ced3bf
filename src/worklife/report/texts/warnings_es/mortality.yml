sentences:
  # Mortality
  ? "The life table gives no mortality from age {age}."
  : "La tabla de vida no da la mortalidad desde los {age} años."
  ? "It is closed by continuing the rise of the death rate over the {span} years before (Gompertz)."
  : "Se cierra prolongando el aumento de la tasa de mortalidad de los {span} años anteriores
    (Gompertz)."
  ? "There are fewer than {count} deaths at {ages} in {who}, so the death rate of that group
    continues the rise of the ages below, the more so the fewer they are."
  : "Hay menos de {count} defunciones en el grupo {ages} de {who:words}, así que su tasa de
    mortalidad prolonga el aumento de las edades anteriores, tanto más cuantas menos son."
  ? "Check that no deaths are missing, or join years or places."
  : "Compruebe que no falten defunciones, o agrupe años o lugares."
  ? "The deaths of {who} give no life table: the population table has no rows of the same region,
    subgroup, sex and status."
  : "Las defunciones de {who:words} no dan una tabla de vida: la tabla de población no tiene filas
    de la misma región, subgrupo, sexo y estado."
  ? "The deaths of {years} are divided by the population of the nearest year."
  : "Las defunciones de {years:words} se dividen entre la población del año más cercano."
  ? "No life table fits {who}, so there is no working life table."
  : "Ninguna tabla de vida corresponde a {who:words}, así que no hay tabla de vida activa."
  ? "Mortality is given for {given}, not for all of {statuses}; that set has no table by status."
  : "Se da la mortalidad de {given:words}, no la de todo {statuses}; ese conjunto no tiene tabla con
    mortalidad por estado."
  ? "Years without a life table take that of the nearest year (see life_table_year)."
  : "Los años sin tabla de vida toman la del año más cercano (véase life_table_year)."
  ? "For {years} it is up to {gap} years away."
  : "Para {years:words} dista hasta {gap} años."
  ? "The table {table} gives no mortality by status without participation."
  : "Sin la participación, la tabla {table} no da la mortalidad por estado."
  ? "Without a life table the default is gross_years, in which nobody dies."
  : "Sin tabla de vida se muestran los años brutos (gross_years), en los que nadie muere."
