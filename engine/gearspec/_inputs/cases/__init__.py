"""Reads case files and the values in them."""
