models:
  - name: working_life_variants
    description: One row for each working life table, and whether it is the default.
  - name: contrasts
    description: >
      The pairs of groups whose working lives are compared. They differ in one `dimension`, in which
      the other has the value `versus`.
