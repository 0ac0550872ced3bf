models:
  - name: statuses
    description: >
      The statuses of each status set of a study. Join it to add up the years that are active.
    data_tests:
      - unique_key:
          name: statuses_has_unique_keys
          arguments:
            columns: [study_id, status_set, status]
    columns:
      - name: study_id
        data_type: varchar
        description: '{{ doc("study_id") }}'
        constraints: [{type: not_null}]
      - {name: status_set, data_type: varchar, description: '{{ doc("status_set") }}'}
      - {name: status, data_type: varchar, description: '{{ doc("status") }}'}
      - name: is_active
        data_type: boolean
        description: True if people in this status are in the labour force.
      - name: position
        data_type: integer
        description: The status's place in its set, from 0.
