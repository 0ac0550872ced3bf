models:
  - name: python_notes
    description: The notes of every Python model, each once.
  - name: survey_notes
    description: What the counts of persons and links have to tell the user.
  - name: period_notes
    description: Warnings of quarters whose population, participation or link rate stands apart.
  - name: age_notes
    description: Warnings of a working life that is cut short, and of ages with few interviews.
  - name: sample_notes
    description: What an office with confidential files must know of the rows that are published.
