"""Drawings to scale, from the curves and shapes in spec/drawing/."""
