"""Formulas for people to read: their definitions, and their working with numbers put in."""
