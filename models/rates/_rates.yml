models:
  - name: rate_schedules
    description: >
      Estimated and given transition rates together. A rate is null if nothing tells it, or if its
      sample is too thin for any method to use; `estimate` has it even then.
