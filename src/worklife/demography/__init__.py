"""Life table mathematics: pure functions on numpy arrays.

Leading axes stack any number of tables. Age comes next, then status. In a matrix of statuses
the row is the origin and the column the destination, the transpose of Partida (2019). Rates are
per person-year, and equation numbers are that book's unless another source is named.

Shapes are written as `(..., age, k)`, where k is the number of statuses. To run an example, import
numpy as `np`, `AgeGrid` from `worklife.demography.ages` and `*` from the example's module. If that
module's docstring has an example, run it first.
"""
