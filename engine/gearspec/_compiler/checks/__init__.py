"""Turns entries into a sound graph: members, cycles, sizes and derivatives."""
