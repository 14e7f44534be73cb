"""Many ratings: tables, sweeps, sensitivity and capacity."""
