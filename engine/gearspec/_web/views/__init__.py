"""What the page shows of a rating, as JSON."""
