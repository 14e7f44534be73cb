"""Rates rows of inputs as arrays, for studies and for the bins of a spectrum."""
