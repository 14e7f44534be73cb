"""Checks a standard as a whole: per-member values, cycles and the size of formulas."""
