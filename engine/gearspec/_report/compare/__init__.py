"""A comparison of standards as terminal tables or JSON."""
