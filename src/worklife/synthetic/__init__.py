"""Synthetic data whose truth is known, for the example study, the tests and the benchmarks."""
