models:
  - name: regions
    description: >
      The regions of each study, with their names.
    data_tests:
      - unique_key:
          name: regions_has_unique_keys
          arguments:
            columns: [study_id, region]
    columns:
      - name: study_id
        data_type: varchar
        description: '{{ doc("study_id") }}'
        constraints: [{type: not_null}]
      - {name: region, data_type: varchar, description: '{{ doc("region") }}'}
      - name: region_level
        data_type: integer
        description: '{{ doc("region_level") }}'
        constraints: [{type: not_null}]
      - name: name
        data_type: varchar
        description: The region's name, or its code if none was given.
      - name: parent
        data_type: varchar
        description: The code of the area above. Null for `national`.
      - name: type
        data_type: varchar
        description: The kind of region, as given.
