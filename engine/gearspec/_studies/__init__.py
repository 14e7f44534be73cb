"""Answers questions that take many ratings. It returns data and prints nothing.

One input varied: `capacity`, `sensitivity` and `solve`, built on `variants` and `crossings`. Many
rows: `many`, `frames`, `batch` and `sweep`, rated by `workers` and counted by `tally`. Several
standards: `compare` and `review`.
"""
