"""Projection mathematics: pure functions on numpy arrays, with axes as in `demography`."""
