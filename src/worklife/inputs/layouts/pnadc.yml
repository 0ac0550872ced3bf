# Brazil: PNAD Contínua (IBGE), quarterly microdata, from 2012.
name: pnadc

period: {year: Ano, quarter: Trimestre}

# The panel, V1014, is part of the key, so no dwelling inherits one and no visit number is needed.
# V2003 is a place in the household's list: the link rule's sex and age guard against a reordering.
person_key: [UPA, V1008, V1014, V2003]

weight: V1028  # calibrated; V1027 is not
yearly_weights: [V1031, V1032]
design: {stratum: Estrato, cluster: UPA}

sex:
  column: V2007
  codes: {male: 1, female: 2}

age: V2009

# Both columns are blank for children.
status:
  rules:
    - {when: {VD4001: 1, VD4002: 1}, then: employed}
    - {when: {VD4001: 1, VD4002: 2}, then: unemployed}
    - {when: {VD4001: 2}, then: inactive}

formality:
  column: VD4009
  rules:
    - {when: {VD4009: [8, 9], V4019: 1}, then: formal}
    - {when: {VD4009: [8, 9], V4019: 2}, then: informal}
    - {when: {VD4009: [8, 9], V4019: ""}, then: unknown}
  codes: {formal: [1, 3, 5, 6, 7], informal: [2, 4, 10]}
warnings: {formality: statuses.pnadc_formality}

subgroups:
  education:
    column: VD3004
    codes:
      primary_incomplete: [1, 2]
      primary: [3, 4]
      secondary: [5, 6]
      tertiary: 7

person_file: survey.pnadc_person_file
person_columns: [V2003, V2007, V2009, VD4001]
other_releases: {V1032: survey.pnadc_annual_file}
recognised_by: [V1014, V1028, V2007, VD4001]
# Columns move between releases, so their positions come from IBGE's own dictionary.
position_files: ["*/input_pnadc*.txt", "*/input_pnadc*.sas"]
ignore_files: ["*/dicionario_e_input*.zip/*", "*/dicionario_pnadc*.xls*"]

region:
  column: UF
  names:
    11: Rondônia
    12: Acre
    13: Amazonas
    14: Roraima
    15: Pará
    16: Amapá
    17: Tocantins
    21: Maranhão
    22: Piauí
    23: Ceará
    24: Rio Grande do Norte
    25: Paraíba
    26: Pernambuco
    27: Alagoas
    28: Sergipe
    29: Bahia
    31: Minas Gerais
    32: Espírito Santo
    33: Rio de Janeiro
    35: São Paulo
    41: Paraná
    42: Santa Catarina
    43: Rio Grande do Sul
    50: Mato Grosso do Sul
    51: Mato Grosso
    52: Goiás
    53: Distrito Federal
