"""Reads users' files (cases, tables and REXS models) into inputs bound to a standard."""
