"""Reads spec files into entries, and checks their names, kinds and units."""
