models:
  - name: backtests
    description: >
      How each projection method would have done from each past year, on the data up to that year:
      its rates by sex and age against those later observed. Compare methods on the same origins.
      The coefficients of `ensemble` were fitted on years up to 2019, which flatters it before then.
    config: {meta: {idle_without: [overlay_projections__past_forecasts]}}
    data_tests:
      - unique_key:
          name: backtests_has_unique_keys
          arguments:
            columns: [study_id, region, subgroup, method, origin_year, horizon]
    columns:
      - name: study_id
        data_type: varchar
        description: '{{ doc("study_id") }}'
        constraints: [{type: not_null}]
      - {name: region, data_type: varchar, description: '{{ doc("region") }}'}
      - {name: region_level, data_type: integer, description: '{{ doc("region_level") }}'}
      - {name: subgroup, data_type: varchar, description: '{{ doc("subgroup") }}'}
      - {name: method, data_type: varchar, description: '{{ doc("method") }}'}
      - name: origin_year
        data_type: integer
        description: The last calendar year of data that the forecast saw.
      - name: horizon
        data_type: integer
        description: Years from the origin to the year forecast.
      - name: year
        data_type: integer
        description: The calendar year forecast.
      - name: cells
        data_type: integer
        description: The number of groups of sex and age that were both forecast and observed.
      - name: mean_error
        data_type: double
        description: >
          Forecast less observed rate, as a proportion (0.01 is one point): the plain mean over
          the cells.
      - name: mean_absolute_error
        data_type: double
        description: The same without its sign, as a proportion.
        constraints: [{type: not_null}]
      - name: root_mean_squared_error
        data_type: double
        description: The root of the mean squared error, as a proportion.
      - name: coverage
        data_type: double
        description: >
          Share of the cells whose observed rate lay in the 80 % interval, from 0 to 1. Null for a
          method without intervals.
      - name: interval_width
        data_type: double
        description: Mean of rate_upper - rate_lower, as a proportion.
