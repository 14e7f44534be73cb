"""Proves claims about formulas with a solver. docs/checking.md says what a proof covers."""
