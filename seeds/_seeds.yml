seeds:
  - name: ensemble_coefficients
    description: >
      The weights, interval widths and error correlations of the method `ensemble`, written by
      `python -m worklife.calibration` (docs/ensemble.md). Fitted on the OECD's labour force
      statistics by sex and age (October 2022), for 1960-2019.
  - name: labour_statuses
    description: The status that a person's finest known labour status has in each status set.
  - name: mexico_relational_coefficients
    description: >
      Table 4.13 of Partida (2019): slopes through the origin over the 32 states of Mexico, from
      ENOE 2008-2012. They describe Mexico.
  - name: sources
    description: Where shares and rates can come from, beside the methods of indirect rates.
