sex_label:
  male: Hombres
  female: Mujeres
  both: Ambos sexos

region_label:
  national: Todo el territorio

status_label:
  all: Toda la población
  active: Activos
  inactive: Inactivos
  employed: Ocupados
  unemployed: Desocupados
  formal: Formales
  informal: Informales
  dead: Fallecidos

mortality_label:
  equal: mortalidad igual
  by_status: mortalidad por condición de actividad

component_label:
  size: Tamaño de la población
  age_structure: Estructura por edad
  participation: Participación
  interaction: Interacción

source_label:
  microdata: microdatos
  transition_counts: transiciones dadas
  transition_rates: tasas de transición dadas
  transition_probabilities: probabilidades de transición dadas
  participation: participación dada
  population: población por condición de actividad
  relational_fitted: tasas indirectas (relación ajustada)
  synthetic_cohort: tasas indirectas (cohorte sintética)
  bounds: tasas indirectas (cotas)
  relational: tasas indirectas (relación de México)
  one_way_cohort: tasas indirectas (cohorte en un solo sentido)

method_label:
  multistate: Tabla de estados múltiples
  sullivan: Método de Sullivan
  traditional_events: Tradicional por eventos
  traditional_rates: Tradicional por tasas
  traditional_uniform: Tradicional con eventos uniformes
  traditional_unimodal: Tradicional unimodal
  multistate_linear: Tabla lineal de estados múltiples
  gross_years: Años brutos (sin mortalidad)
  relational_fitted: Relación ajustada
  synthetic_cohort: Cohorte sintética
  bounds: Cotas
  relational: Relación de México
  ensemble: Combinación de modelos
  constant_rates: Tasas constantes
  multistate_overlay: Estados múltiples sobre población dada
  cohort_component: Componentes demográficos
  matrix: Matriz de proyección
  cohort_participation: Participación por cohortes
  target_interpolation: Convergencia a metas

subgroup_label:
  education=primary_incomplete: Primaria incompleta
  education=primary: Primaria
  education=lower_secondary: Secundaria básica
  education=secondary: Secundaria
  education=upper_secondary_or_more: Media superior o más
  education=tertiary: Superior
  education=less_than_high_school: Sin secundaria completa
  education=high_school: Secundaria completa
  education=some_college: Superior incompleta
  education=bachelor_or_more: Licenciatura o más
