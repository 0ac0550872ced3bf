"""Fitting the ensemble across countries, and scoring it on those left out."""
