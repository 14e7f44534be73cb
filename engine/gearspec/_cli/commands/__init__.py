"""One module per command, with `add_arguments` and `run`. Its docstring is its help.

`--help` imports them all, so each imports what is slow or optional inside `run`.
"""
