"""Projection mathematics: pure functions on numpy arrays, with axes as in `demography`.

The docstring of `worklife.demography` also says how to read shapes and run the examples.
"""
