"""Turns a gearbox model in REXS, the exchange format of the FVA, into a case file."""
