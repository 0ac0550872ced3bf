seeds:
  - name: labour_statuses
    description: The status that a person's finest known labour status has in each status set.
  - name: methods
    description: Every method, its rank for `is_default` within its kind, and the inputs it needs.
  - name: sources
    description: Where shares and rates can come from, the preferred first.
