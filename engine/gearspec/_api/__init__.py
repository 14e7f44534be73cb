"""The public functions, which the commands and the calculator call too. None prints.

Each stands in the module of its own name, is listed in `gearspec.__all__`, and gives a `Result`.
`capacity.py` is a short one to copy.
"""
