"""Documents in no particular format, and one renderer for each format."""
