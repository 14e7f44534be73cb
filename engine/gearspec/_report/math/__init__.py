"""Printed formulas: from expression trees to boxes, and from boxes to each notation."""
