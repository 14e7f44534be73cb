"""The results of capacity, sensitivity, solve, sweep and batch as text, charts and JSON."""
