projection.partial_base_year:
  problem: >-
    La encuesta cubre solo una parte del año base {year}, así que la proyección arrastra la
    participación de esa temporada.
  remedy: Para evitarlo, indique un año completo en `projection.base_year`.
