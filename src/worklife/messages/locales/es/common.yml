# A space between thousands cannot be misread, whichever decimal mark the reader's country uses.
number.thousands: "\u00a0"

phrase.list: "{items}"
phrase.list_and_more: "{items} y {more} más"
phrase.words: "{words:spaced}"
phrase.term: "{word:term}"
phrase.row: fila {row}
phrase.column: columna {column}
phrase.did_you_mean: ¿Quiso decir '{guess}'?
phrase.use_one_of: "Use uno de estos valores: {choices}."

term:
  female: mujeres
  male: hombres
  both: ambos sexos
  national: todo el territorio
  active: activo
  inactive: inactivo
  employed: ocupado
  unemployed: desocupado
  age_unknown: edad desconocida
  sex_unknown: sexo desconocido
  status_unknown: condición de actividad desconocida
  microdata: microdatos

error.in_place: "{place}: {fault:problem}. {fault:remedy}"
error.several: "{faults:lines}"
error.as_given:
  problem: "{what}"
  remedy: "{how}"
error.more:
  problem: y {more} más
  remedy: Corrija los anteriores y vuelva a comprobar.
error.cause: "{name:EACCES=acceso denegado|EPERM=acceso denegado|ENOENT=no existe|ENOSPC=no queda\
  \ espacio en el disco|EFBIG=el archivo es demasiado grande|EEXIST=ya existe|ENOTDIR=no es una\
  \ carpeta|EISDIR=es una carpeta|EROFS=es de solo lectura|ENAMETOOLONG=el nombre es demasiado\
  \ largo|other=el sistema responde «{said}»}"
error.no_access:
  problem: "{cause}"
  remedy: Ciérrelo o permita el acceso.
error.disk_full:
  problem: "{cause}"
  remedy: Libere espacio en el disco.
error.not_a_folder:
  problem: "{cause}"
  remedy: "Hay un archivo donde se necesita una carpeta: indique una carpeta."
error.path_too_long:
  problem: "{cause}"
  remedy: "La ruta es más larga de lo que permite el sistema: use una carpeta con una ruta más corta."
