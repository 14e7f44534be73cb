"""Proposes designs: lists candidates by a sizing spec, rates them as arrays, and ranks them."""
