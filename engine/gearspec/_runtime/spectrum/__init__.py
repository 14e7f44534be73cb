"""Rates a case under a load spectrum: an axis whose places are the rows of a table."""
