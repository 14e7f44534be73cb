"""What changes from one standard to another, and what that does to results."""
