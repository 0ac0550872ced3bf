# Mexico: Encuesta Nacional de Ocupación y Empleo (INEGI), table SDEM, from 2005.
name: enoe

period: {column: per, format: QYY}

# `tipo` tells the telephone sample from the main one, whose numbers it reuses from 2020Q3.
# `mes_cal` and `ca` change between a person's interviews, so they stay out of the key.
person_key: [cd_a, ent, con, v_sel, n_hog, h_mud, n_ren, tipo]
# A dwelling that leaves the sample hands its key to another; the quarter of entry separates them.
visit: {column: n_ent, months_apart: 3, last: 5}

weight: fac
design: {stratum: est_d, cluster: upm}

aliases:
  fac: [fac_tri, fac, fac_np]  # never fac_men, the monthly weight
  est_d: [est_d_tri, est_d]
  ent: [ent, cve_ent]
defaults: {tipo: 1}

universe:
  rules:
    # 2020Q2 has only ETOE: three monthly files of the same people, not comparable with ENOE.
    - {when: {per: 220}, then: not_comparable}
    - {when: {r_def: 1..15}, then: incomplete_interview}
    - {when: {r_def: 0, c_res: 2}, then: not_resident}
    - {when: {r_def: 0, c_res: [1, 3]}, then: keep}

sex:
  column: sex
  codes: {male: 1, female: 2}

age:
  column: eda
  codes: {unknown: [98, 99]}

status:
  column: clase2
  codes: {employed: 1, unemployed: 2, inactive: [3, 4], unknown: 0}

formality:
  column: emp_ppal
  codes: {informal: 1, formal: 2, unknown: 0}

subgroups:
  education:
    column: niv_ins
    codes:
      primary_incomplete: 1
      primary: 2
      lower_secondary: 3
      upper_secondary_or_more: 4
      unknown: [0, 5]

person_file: survey.enoe_person_file
person_columns: [c_res, clase1, clase2, sex]
ignore_files:
  - "*/catalogos/*"
  - "*/diccionario_de_datos/*"
  - "*/metadatos/*"
  - "*bitacora_de_cambios*"

region:
  column: ent
  names:
    1: Aguascalientes
    2: Baja California
    3: Baja California Sur
    4: Campeche
    5: Coahuila
    6: Colima
    7: Chiapas
    8: Chihuahua
    9: Ciudad de México
    10: Durango
    11: Guanajuato
    12: Guerrero
    13: Hidalgo
    14: Jalisco
    15: México
    16: Michoacán
    17: Morelos
    18: Nayarit
    19: Nuevo León
    20: Oaxaca
    21: Puebla
    22: Querétaro
    23: Quintana Roo
    24: San Luis Potosí
    25: Sinaloa
    26: Sonora
    27: Tabasco
    28: Tamaulipas
    29: Tlaxcala
    30: Veracruz
    31: Yucatán
    32: Zacatecas
