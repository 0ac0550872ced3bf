models:
  - name: status_stocks
    description: >
      People in each status by age, from every source. For a participation table the stocks are
      shares. Every source has the set `activity`.
