"""The form of a case: its rows from the spec, and the text that each field holds."""
