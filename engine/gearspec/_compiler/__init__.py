"""Turns a spec into programs: parse, check, flatten, lower, and emit code."""
