"""What a report carries for `verify`: how it is made, read back and compared."""
