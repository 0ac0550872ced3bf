"""Life table mathematics: pure functions on numpy arrays.

Leading axes stack any number of tables. Age comes next, then status. In a matrix of statuses
the row is the origin and the column the destination, the transpose of Partida (2019). Rates are
per person-year, and equation numbers are that book's unless another source is named.
"""
