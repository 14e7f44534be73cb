"""Cases beyond one pair: stages that are rated as several, gearboxes, and load spectra."""
