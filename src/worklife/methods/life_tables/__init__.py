"""Ordinary life tables, and the methods that make working life tables."""
