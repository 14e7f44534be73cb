"""Writes generated code and documents from a checked standard."""
