"""Builds the standard of a case that has parts or a spectrum, and flattens it to one graph."""
