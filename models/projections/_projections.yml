models:
  - name: projection_variants
    description: Each method and scenario that ran for a region and subgroup, and the default.
