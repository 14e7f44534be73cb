"""Straight-line programs for one graph, as Python or NumPy source.

specialise (fold what is fixed) -> schedule (order and branch) -> scalar_source or array_source.
A program only has to be right where it finishes: wherever it stops, the traced run decides.
"""
