projection.partial_base_year:
  problem: >-
    The survey covers only part of the base year {year}, so the projection carries that season's
    participation.
  remedy: Set `projection.base_year` to a whole year to avoid it.
