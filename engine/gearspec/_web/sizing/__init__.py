"""The sizing view: its form, its search, and the loading of a design into the case."""
