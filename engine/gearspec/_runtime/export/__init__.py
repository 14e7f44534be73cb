"""Writes a standard as one Python module that needs no engine."""
