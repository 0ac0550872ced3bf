models:
  - name: plausibility
    description: Each measure that is outside its plausible range, with its warning.
    columns:
      - {name: study_id, data_type: varchar}
      - {name: measure, data_type: varchar}
      - {name: note, data_type: varchar}

  - name: worded_notes
    description: The words of each note, in English and in its study's language.
    columns:
      - {name: study_id, data_type: varchar}
      - {name: level, data_type: varchar}
      - {name: code, data_type: varchar}
      - {name: message_values, data_type: varchar}
      - {name: note, data_type: varchar}
      - {name: message, data_type: varchar, description: "In the study's language."}
      - {name: summary, data_type: varchar, description: "Of a warning, its problem and remedy in the study's language."}
