# Argentina: Encuesta Permanente de Hogares (INDEC), person file, from 2003.
name: eph

period: {year: ANO4, quarter: TRIMESTRE}

person_key: [CODUSU, NRO_HOGAR, COMPONENTE]
identifier_breaks: [2016Q2]

weight: PONDERA
# The public files have no primary units. Each urban area is sampled by itself.
design: {stratum: AGLOMERADO, cluster: CODUSU}

universe:
  column: ESTADO
  codes: {incomplete_interview: 0}
  otherwise: keep

sex:
  column: CH04
  codes: {male: 1, female: 2}

age:
  column: CH06
  rules:
    - {when: {CH06: 99, ANO4: 2003..2016}, then: unknown}  # later, 99 is a real age
  codes: {0: -1}

status:
  column: ESTADO
  codes: {employed: 1, unemployed: 2, inactive: 3, unknown: [0, 4]}

# INDEC's own EMPLEO starts late in the series, so one rule serves every year.
formality:
  rules:
    - {when: {CAT_OCUP: 3, PP07H: 1}, then: formal}
    - {when: {CAT_OCUP: 3, PP07H: 2}, then: informal}
    - {when: {CAT_OCUP: 3, PP07H: [0, 9, ""]}, then: unknown}
    - {when: {CAT_OCUP: 1}, then: formal}
    - {when: {CAT_OCUP: [2, 4]}, then: informal}
    - {when: {CAT_OCUP: [0, 9, ""]}, then: unknown}
warnings: {formality: statuses.eph_formality}

subgroups:
  education:
    column: NIVEL_ED
    codes:
      primary_incomplete: [1, 7]
      primary: [2, 3]
      secondary: [4, 5]
      tertiary: 6
      unknown: 9

person_file: survey.eph_person_file
person_columns: [COMPONENTE, CH04, CH06, ESTADO]

region:
  column: REGION
  names:
    1: Gran Buenos Aires
    40: Noroeste
    41: Noreste
    42: Cuyo
    43: Pampeana
    44: Patagonia
