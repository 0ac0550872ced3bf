"""The benchmark: `python -m benchmarks --help`, and docs/performance.md."""
