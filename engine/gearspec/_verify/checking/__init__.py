"""The property tests of `gearspec check`. Start with `run`."""
