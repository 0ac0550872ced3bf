sentences:
  ? "Participation is one figure for ages {ages}, and no population says how old those people are in
    {who}, so the years of work may be too many."
  : "La participación es una sola cifra para las edades {ages} y ninguna población dice qué edad
    tienen esas personas en {who:words}, así que los años de trabajo pueden ser demasiados."
  ? "Give participation in narrower groups, or a population table that divides those ages."
  : "Dé la participación en grupos más estrechos, o una tabla de población que divida esas edades."
