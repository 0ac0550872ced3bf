models:
  - name: working_life_differences
    description: >
      Differences in the whole population's years ahead between two groups that differ in one thing,
      by `multistate`, `sullivan` and `gross_years`.
    config: {meta: {idle_without: [contrasts]}}
    data_tests:
      - unique_key:
          name: working_life_differences_has_unique_keys
          arguments:
            columns: [study_id, region, subgroup, year, sex, dimension, versus, age, method, source,
              mortality, link_months, status_set, status]
    columns:
      - {name: study_id, data_type: varchar, description: '{{ doc("study_id") }}'}
      - {name: region, data_type: varchar, description: '{{ doc("region") }}'}
      - {name: region_level, data_type: integer, description: '{{ doc("region_level") }}'}
      - {name: subgroup, data_type: varchar, description: '{{ doc("subgroup") }}'}
      - {name: year, data_type: integer, description: '{{ doc("year") }}'}
      - {name: sex, data_type: varchar, description: '{{ doc("sex") }}'}
      - name: dimension
        data_type: varchar
        description: >
          What the groups differ in: `sex`, `region`, `subgroup` or `year`.
      - name: versus
        data_type: varchar
        description: The other group's value in that dimension.
      - name: age
        data_type: integer
        description: Exact age, in years.
      - {name: method, data_type: varchar, description: '{{ doc("method") }}'}
      - {name: source, data_type: varchar, description: '{{ doc("source") }}'}
      - {name: mortality, data_type: varchar, description: '{{ doc("mortality") }}'}
      - {name: link_months, data_type: integer, description: '{{ doc("link_months") }}'}
      - {name: status_set, data_type: varchar, description: '{{ doc("status_set") }}'}
      - name: is_default
        data_type: boolean
        description: Whether the variant is the default of both groups.
      - name: status
        data_type: varchar
        description: The status in which the years are lived.
      - name: years
        data_type: double
        description: Expected years in the status, of this row's group.
      - name: other_years
        data_type: double
        description: Expected years of the other group, by the same variant.
      - name: difference
        data_type: double
        description: years - other_years, in years.
      - name: difference_lower
        data_type: double
        description: Lower end of the 95 % interval, in years. Only microdata have one.
      - name: difference_upper
        data_type: double
        description: Upper end of the 95 % interval, in years.
      - name: standard_error
        data_type: double
        description: >
          The standard deviation of the difference over the bootstrap's replicates, in years.
      - name: is_borrowed
        data_type: boolean
        description: Whether either group's years rest in part on a borrowed rate or share.
