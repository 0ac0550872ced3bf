need:
  participation: participación
  participation_by_age: participación en dos o más grupos de edad
  moves: transiciones entre condiciones de actividad
  moves_or_participation: participación o transiciones
  mortality: mortalidad
  two_dates: participación en dos fechas separadas por 5 a 15 años
  recent_history: participación en 6 de los últimos 11 años
  cohort_history: diez años de participación, o un escenario
  future_population: población de años futuros
  population: población
  fertility: fecundidad
  targets: metas

needs:
  listed: Necesita {needs:and}.
  participation: Necesita la participación (microdatos, participation, o population por condición de actividad).
  participation_and_mortality: >-
    Necesita la mortalidad (life_table, o deaths y population) y la participación (microdatos,
    participation, o population por condición de actividad).
  moves_or_participation_and_mortality: >-
    Necesita la mortalidad (life_table, o deaths y population) y transiciones entre condiciones de actividad
    (microdatos que se enlacen, transition_counts, transition_rates o transition_probabilities), o
    la participación para estimarlas.
  moves_and_mortality: >-
    Necesita la mortalidad y transiciones observadas entre condiciones de actividad (microdatos que se enlacen,
    transition_counts, transition_rates o transition_probabilities).
  participation_by_age: Necesita la participación en dos o más grupos de edad.
  participation_by_age_and_mortality: >-
    Necesita la mortalidad, y la participación en dos o más grupos de edad.
  two_dates: >-
    Necesita la participación en dos fechas separadas por 5 a 15 años, con los mismos grupos de
    edad, de 5 años o de 1.
  recent_history_and_future_population: >-
    Necesita la participación en 6 de los últimos 11 años y una tabla de población con años futuros.
  participation_and_future_population: >-
    Necesita la participación y una tabla de población con años futuros.
  participation_and_moves_and_future_population: >-
    Necesita la participación, tasas de transición y una tabla de población con años futuros.
  participation_and_population_and_mortality_and_fertility: >-
    Necesita la fecundidad, junto con la población, la mortalidad desde los 0 años y la participación.
  cohort_history_and_future_population: >-
    Necesita la participación de diez años o más y una tabla de población con años futuros.
  participation_and_population_and_targets: >-
    Necesita una tabla de metas (targets), la participación, y una proyección de población o dos
    censos.
