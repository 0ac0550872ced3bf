# On the Spanish side of the sentences in this folder (report/translation.py), `{name:number}` takes
# the decimal comma and `{name:words}` has these words replaced, in this order.
words:
  and more: y otras
  and ([0-9]+) more: y \1 más
  by ([0-9]+)-month links: con enlaces a \1 meses
  with assumptions: con supuestos
  and: "y"
  but: pero
  female: mujeres
  male: hombres
  both: ambos sexos
  national: total
  active: activo
  inactive: inactivo
  employed: ocupado
  unemployed: desocupado
  age_unknown: edad desconocida
  sex_unknown: sexo desconocido
  status_unknown: condición de actividad desconocida
  microdata: microdatos
  stratum: estrato
  strata: estratos
  transition rates: tasas de transición
