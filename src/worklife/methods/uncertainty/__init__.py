"""Sampling error and attrition in a survey's results."""
